import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'pt';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# caractere', many: '# de caracteres', other: '# caracteres' });
const words: Counted = (n) => plural(TAG, n, { one: '# palavra', many: '# de palavras', other: '# palavras' });
const digits: Counted = (n) => plural(TAG, n, { one: '# dígito', many: '# de dígitos', other: '# dígitos' });
const decimals: Counted = (n) =>
  plural(TAG, n, { one: '# casa decimal', many: '# de casas decimais', other: '# casas decimais' });
const files: Counted = (n) => plural(TAG, n, { one: '# arquivo', many: '# de arquivos', other: '# arquivos' });
const results: Counted = (n) => plural(TAG, n, { one: '# resultado', many: '# de resultados', other: '# resultados' });

/** Brazilian Portuguese. */
export const NT_MESSAGES_PT: NtMessages = {
  errorPrefix: 'Erro:',
  optional: '(opcional)',
  clear: (_, label) => `Limpar ${label}`,
  invalid: 'Verifique este valor',
  required: 'Este campo é obrigatório',
  email: 'Informe um endereço de e-mail, como nome@example.com',
  url: 'Informe um endereço da web, como https://example.com',
  pattern: 'Informe o valor no formato esperado',
  parse: 'Informe um valor completo e válido',
  min: (error) => `Informe ${limitOf(TAG, error)} ou mais`,
  max: (error) => `Informe ${limitOf(TAG, error)} ou menos`,
  step: (error) => `Informe um múltiplo de ${limitOf(TAG, error)}`,
  minDate: (error) => `Informe ${limitOf(TAG, error)} ou uma data posterior`,
  maxDate: (error) => `Informe ${limitOf(TAG, error)} ou uma data anterior`,
  minLength: ({ requiredLength, items }) =>
    items ? `Escolha pelo menos ${numeral(TAG, requiredLength)}` : `Digite pelo menos ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items ? `Escolha no máximo ${numeral(TAG, requiredLength)}` : `Digite no máximo ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Há um problema',

  textareaCharactersAllowed: ({ limit }) => `Você pode digitar até ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Você pode digitar até ${words(limit)}`,
  textareaCharactersLeft: ({ count }) => `Caracteres restantes: ${numeral(TAG, count)}`,
  textareaWordsLeft: ({ count }) => `Palavras restantes: ${numeral(TAG, count)}`,
  textareaCharactersOver: ({ count }) => `Você excedeu o limite em ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Você excedeu o limite em ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Digite no máximo ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Digite no máximo ${words(limit)}`,

  passwordShow: 'Mostrar',
  passwordHide: 'Ocultar',
  passwordShowLabel: 'Mostrar senha',
  passwordHideLabel: 'Ocultar senha',
  passwordShown: 'Sua senha está visível',
  passwordHidden: 'Sua senha está oculta',

  otpDigitsHint: ({ length }) => `O código tem ${digits(length)}`,
  otpCharactersHint: ({ length }) => `O código tem ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Digite exatamente ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Digite exatamente ${characters(length)}`,
  otpDigitsOnly: 'Digite o código usando apenas números',
  otpCharactersOnly: 'Digite o código usando apenas letras de A a Z e números',

  numberUnreadable: ({ example }) => `Informe um número, como ${example}`,
  numberSeparators: ({ example }) =>
    `Verifique as vírgulas, os pontos e os espaços. Escreva o número assim: ${example}`,
  numberSeveral: 'Há mais de um número. Informe apenas um',
  numberCurrency: ({ currency, entered }) => `Informe o valor em ${currency}, não em ${entered}`,
  numberPrecision: 'Informe um número com menos dígitos',
  numberWhole: 'Informe um número inteiro',
  numberDecimals: ({ count }) => `Informe um número com no máximo ${decimals(count)}`,
  numberTooLong: ({ count }) => `O texto é longo demais para um número. Digite no máximo ${characters(count)}`,
  numberStored: 'Não é possível usar o valor salvo. Informe o número novamente',
  numberIncrease: (_, label) => `Aumentar ${label}`,
  numberDecrease: (_, label) => `Diminuir ${label}`,

  dateDayLabel: 'Dia',
  dateMonthLabel: 'Mês',
  dateYearLabel: 'Ano',
  dateDayMissing: 'Informe o dia',
  dateMonthMissing: 'Informe o mês',
  dateYearMissing: 'Informe o ano',
  dateDay: ({ count }) => `O dia deve ser um número de 1 a ${numeral(TAG, count)}`,
  dateMonth: 'O mês deve ser um número de 1 a 12 ou o nome de um mês',
  dateYear: 'O ano deve ter 4 dígitos, como 1990',
  dateCalendar: 'Informe a data no calendário gregoriano',
  dateUnreadable: 'Informe o dia, o mês e o ano nos respectivos campos',
  dateTooLong: ({ count }) => `O texto é longo demais para uma data. Digite no máximo ${characters(count)}`,
  dateStored: 'Não é possível usar o valor salvo. Informe a data novamente',
  dateUnavailable: ({ dayText }) => `Este dia não está disponível: ${dayText}. Escolha outro dia`,

  datePickerFormat: ({ pattern }) => `Formato: ${inLetters(pattern, 'DD', 'MM', 'AAAA')}`,
  datePickerUnreadable: ({ example }) => `Informe uma data, como ${example}`,
  datePickerOpen: (_, label) => `Abrir calendário: ${label}`,
  datePickerClose: 'Fechar',
  calendarPrevious: 'Mês anterior',
  calendarNext: 'Próximo mês',
  calendarToday: 'hoje',
  calendarSelected: 'selecionado',
  calendarUnavailable: 'indisponível',
  dateRangeStart: 'Data de início',
  dateRangeEnd: 'Data de término',
  dateRangeChooseStart: 'Escolha a data de início',
  dateRangeChooseEnd: 'Escolha a data de término',
  dateRangeStartMissing: 'Informe a data de início',
  dateRangeEndMissing: 'Informe a data de término',
  dateRangeOrder: 'A data de término não pode ser anterior à data de início',

  sliderEmpty: 'Não definido',
  sliderStart: (_, label) => `${label}, mínimo`,
  sliderEnd: (_, label) => `${label}, máximo`,
  sliderStep: ({ example }) => `Escolha um valor em que o controle deslizante pare, como ${example}`,
  sliderStored: 'Não é possível usar o valor salvo. Escolha o valor novamente',

  colorSwatch: (_, label) => `Seletor de cores para ${label}`,
  colorUnreadable: ({ example }) => `Informe uma cor, como ${example}`,
  colorTransparent: 'Informe uma cor sem transparência',
  colorStored: 'Não é possível usar o valor salvo. Informe a cor novamente',

  fileDrop: ({ multiple }) => (multiple ? 'Ou arraste arquivos para cá' : 'Ou arraste um arquivo para cá'),
  fileList: 'Arquivos escolhidos',
  fileRemove: 'Remover',
  fileRemoveNamed: ({ name }) => `Remover ${name}`,
  fileDismiss: 'Ignorar erro',
  fileAdded: ({ names }) => `Você adicionou ${names}`,
  fileRemoved: ({ name }) => `Você removeu ${name}`,
  fileType: ({ names, types }) => `Tipo de arquivo não aceito: ${names}. Escolha ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `O tamanho excede o limite de ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Escolha no máximo ${files(maxFiles)}. Não foi possível adicionar ${names}`,
  fileFolder: ({ names }) => `Não é possível adicionar pastas: ${names}. Escolha os arquivos dentro delas`,

  optionsLoading: 'Carregando opções',
  optionUnknown: ({ name }) => `Opção desconhecida (${name})`,
  optionNone: 'Nenhuma seleção',

  comboboxToggle: 'Mostrar opções',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'Nenhum resultado',
  comboboxLoading: 'Carregando resultados',
  comboboxPrompt: 'Digite para pesquisar',
  comboboxSelected: ({ count }) =>
    plural(TAG, count, {
      one: '# opção selecionada',
      many: '# de opções selecionadas',
      other: '# opções selecionadas',
    }),
  comboboxRemove: ({ name }) => `Remover ${name}`,
  comboboxAdded: ({ name }) => `Você adicionou ${name}`,
  comboboxRemoved: ({ name }) => `Você removeu ${name}`,
  comboboxSelectAll: 'Selecionar tudo (Ctrl+A)',
  comboboxDeselectAll: 'Desmarcar tudo (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Itens adicionados: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Itens removidos: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'Indisponível',
  comboboxRepeat: ({ name }) => `${name} já está na seleção`,
  comboboxTagsHint: 'Pressione Enter ou digite uma vírgula após cada item',
  comboboxRefused: ({ name }) => `Não é possível escolher ${name}. Altere ou apague o que você digitou`,
  comboboxTooMany: ({ limit }) => `A lista é longa demais. Adicione no máximo ${numeral(TAG, limit)} itens por vez`,
  comboboxNoMatch: 'Escolha uma opção da lista ou apague o que você digitou',
  comboboxTooLong: ({ limit }) => `Pesquise com no máximo ${characters(limit)}`,
} satisfies Locale;
