import type { NtMessages } from 'ngx-nametag';
import { anyOf, inLetters, limitOf, numeral, plural } from '../format';
import type { Counted, Locale } from '../locale';

const TAG = 'es';

const characters: Counted = (n) =>
  plural(TAG, n, { one: '# carácter', many: '# de caracteres', other: '# caracteres' });
const words: Counted = (n) => plural(TAG, n, { one: '# palabra', many: '# de palabras', other: '# palabras' });
const digits: Counted = (n) => plural(TAG, n, { one: '# dígito', many: '# de dígitos', other: '# dígitos' });
const decimals: Counted = (n) => plural(TAG, n, { one: '# decimal', many: '# de decimales', other: '# decimales' });
const files: Counted = (n) => plural(TAG, n, { one: '# archivo', many: '# de archivos', other: '# archivos' });
const results: Counted = (n) => plural(TAG, n, { one: '# resultado', many: '# de resultados', other: '# resultados' });

/** Spanish, with the formal "usted". */
export const NT_MESSAGES_ES: NtMessages = {
  errorPrefix: 'Error:',
  optional: '(opcional)',
  clear: (_, label) => `Borrar ${label}`,
  invalid: 'Revise este valor',
  required: 'Este campo es obligatorio',
  email: 'Introduzca una dirección de correo electrónico, como nombre@example.com',
  url: 'Introduzca una dirección web, como https://example.com',
  pattern: 'Introduzca el valor en el formato requerido',
  parse: 'Introduzca un valor completo y válido',
  min: (error) => `Introduzca ${limitOf(TAG, error)} o más`,
  max: (error) => `Introduzca ${limitOf(TAG, error)} o menos`,
  step: (error) => `Introduzca un múltiplo de ${limitOf(TAG, error)}`,
  minDate: (error) => `Introduzca el ${limitOf(TAG, error)} o una fecha posterior`,
  maxDate: (error) => `Introduzca el ${limitOf(TAG, error)} o una fecha anterior`,
  minLength: ({ requiredLength, items }) =>
    items ? `Elija al menos ${numeral(TAG, requiredLength)}` : `Introduzca al menos ${characters(requiredLength)}`,
  maxLength: ({ requiredLength, items }) =>
    items
      ? `Elija como máximo ${numeral(TAG, requiredLength)}`
      : `Introduzca como máximo ${characters(requiredLength)}`,
  labelled: ({ message }, label) => `${label}: ${message}`,
  summaryTitle: 'Hay un problema',

  textareaCharactersAllowed: ({ limit }) => `Puede escribir hasta ${characters(limit)}`,
  textareaWordsAllowed: ({ limit }) => `Puede escribir hasta ${words(limit)}`,
  textareaCharactersLeft: ({ count }) =>
    `Le ${plural(TAG, count, { one: 'queda', many: 'quedan', other: 'quedan' })} ${characters(count)}`,
  textareaWordsLeft: ({ count }) =>
    `Le ${plural(TAG, count, { one: 'queda', many: 'quedan', other: 'quedan' })} ${words(count)}`,
  textareaCharactersOver: ({ count }) => `Ha superado el límite en ${characters(count)}`,
  textareaWordsOver: ({ count }) => `Ha superado el límite en ${words(count)}`,
  textareaMaxCharacters: ({ limit }) => `Introduzca como máximo ${characters(limit)}`,
  textareaMaxWords: ({ limit }) => `Introduzca como máximo ${words(limit)}`,

  passwordShow: 'Mostrar',
  passwordHide: 'Ocultar',
  passwordShowLabel: 'Mostrar contraseña',
  passwordHideLabel: 'Ocultar contraseña',
  passwordShown: 'Su contraseña está visible',
  passwordHidden: 'Su contraseña está oculta',

  otpDigitsHint: ({ length }) => `El código tiene ${digits(length)}`,
  otpCharactersHint: ({ length }) => `El código tiene ${characters(length)}`,
  otpDigitsLength: ({ length }) => `Introduzca exactamente ${digits(length)}`,
  otpCharactersLength: ({ length }) => `Introduzca exactamente ${characters(length)}`,
  otpDigitsOnly: 'Introduzca el código solo con dígitos',
  otpCharactersOnly: 'Introduzca el código solo con dígitos y letras de la A a la Z, sin ñ ni tildes',

  numberUnreadable: ({ example }) => `Introduzca un número, como ${example}`,
  numberSeparators: ({ example }) => `Revise las comas, los puntos y los espacios. Escriba el número así: ${example}`,
  numberSeveral: 'Hay más de un número. Introduzca solo uno',
  numberCurrency: ({ currency, entered }) => `Introduzca el importe en ${currency}, no en ${entered}`,
  numberPrecision: 'Introduzca un número con menos dígitos',
  numberWhole: 'Introduzca un número entero',
  numberDecimals: ({ count }) => `Introduzca un número con ${decimals(count)} como máximo`,
  numberTooLong: ({ count }) =>
    `El texto es demasiado largo para un número. Introduzca como máximo ${characters(count)}`,
  numberStored: 'No se puede usar el valor guardado. Vuelva a introducir el número',
  numberIncrease: (_, label) => `Aumentar ${label}`,
  numberDecrease: (_, label) => `Disminuir ${label}`,

  dateDayLabel: 'Día',
  dateMonthLabel: 'Mes',
  dateYearLabel: 'Año',
  dateDayMissing: 'Introduzca el día',
  dateMonthMissing: 'Introduzca el mes',
  dateYearMissing: 'Introduzca el año',
  dateDay: ({ count }) => `El día debe ser un número del 1 al ${numeral(TAG, count)}`,
  dateMonth: 'El mes debe ser un número del 1 al 12 o el nombre de un mes',
  dateYear: 'El año debe tener 4 dígitos, como 1990',
  dateCalendar: 'Introduzca la fecha según el calendario gregoriano',
  dateUnreadable: 'Introduzca el día, el mes y el año en sus respectivas casillas',
  dateTooLong: ({ count }) => `El texto es demasiado largo para una fecha. Introduzca como máximo ${characters(count)}`,
  dateStored: 'No se puede usar el valor guardado. Vuelva a introducir la fecha',
  dateUnavailable: ({ dayText }) => `El ${dayText} no está disponible. Elija otro día`,

  datePickerFormat: ({ pattern }) => `Formato: ${inLetters(pattern, 'DD', 'MM', 'AAAA')}`,
  datePickerUnreadable: ({ example }) => `Introduzca una fecha, como ${example}`,
  datePickerOpen: (_, label) => `Abrir el calendario: ${label}`,
  datePickerClose: 'Cerrar',
  calendarPrevious: 'Mes anterior',
  calendarNext: 'Mes siguiente',
  calendarToday: 'hoy',
  calendarSelected: 'seleccionado',
  calendarUnavailable: 'no disponible',
  dateRangeStart: 'Fecha de inicio',
  dateRangeEnd: 'Fecha de fin',
  dateRangeChooseStart: 'Elija la fecha de inicio',
  dateRangeChooseEnd: 'Elija la fecha de fin',
  dateRangeStartMissing: 'Introduzca la fecha de inicio',
  dateRangeEndMissing: 'Introduzca la fecha de fin',
  dateRangeOrder: 'La fecha de fin no puede ser anterior a la de inicio',

  sliderEmpty: 'Sin definir',
  sliderStart: (_, label) => `${label}, mínimo`,
  sliderEnd: (_, label) => `${label}, máximo`,
  sliderStep: ({ example }) => `Elija un valor en el que se detenga el control deslizante, como ${example}`,
  sliderStored: 'No se puede usar el valor guardado. Vuelva a elegir el valor',

  colorSwatch: (_, label) => `Selector de color para ${label}`,
  colorUnreadable: ({ example }) => `Introduzca un color, como ${example}`,
  colorTransparent: 'Introduzca un color sin transparencia',
  colorStored: 'No se puede usar el valor guardado. Vuelva a introducir el color',

  fileDrop: ({ multiple }) => (multiple ? 'O arrastre archivos aquí' : 'O arrastre un archivo aquí'),
  fileList: 'Archivos seleccionados',
  fileRemove: 'Quitar',
  fileRemoveNamed: ({ name }) => `Quitar ${name}`,
  fileDismiss: 'Descartar error',
  fileAdded: ({ names }) => `Se ha añadido: ${names}`,
  fileRemoved: ({ name }) => `Se ha quitado: ${name}`,
  fileType: ({ names, types }) => `Tipo de archivo no admitido: ${names}. Elija ${anyOf(TAG, types)}`,
  fileSize: ({ limit, names }) => `El tamaño supera el límite de ${limit}: ${names}`,
  fileCount: ({ maxFiles, names }) => `Elija como máximo ${files(maxFiles)}. No hay espacio para ${names}`,
  fileFolder: ({ names }) => `No se pueden añadir carpetas: ${names}. Elija los archivos que contienen`,

  optionsLoading: 'Cargando opciones',
  optionUnknown: ({ name }) => `Opción desconocida (${name})`,
  optionNone: 'Sin selección',

  comboboxToggle: 'Mostrar opciones',
  comboboxResults: ({ count }) => results(count),
  comboboxEmpty: 'No hay resultados',
  comboboxLoading: 'Cargando resultados',
  comboboxPrompt: 'Escriba para buscar',
  comboboxSelected: ({ count }) =>
    plural(TAG, count, {
      one: '# opción seleccionada',
      many: '# de opciones seleccionadas',
      other: '# opciones seleccionadas',
    }),
  comboboxRemove: ({ name }) => `Quitar ${name}`,
  comboboxAdded: ({ name }) => `Se ha añadido: ${name}`,
  comboboxRemoved: ({ name }) => `Se ha quitado: ${name}`,
  comboboxSelectAll: 'Seleccionar todo (Ctrl+A)',
  comboboxDeselectAll: 'Deseleccionar todo (Ctrl+A)',
  comboboxAddedMany: ({ count }) => `Elementos añadidos: ${numeral(TAG, count)}`,
  comboboxRemovedMany: ({ count }) => `Elementos quitados: ${numeral(TAG, count)}`,
  comboboxUnavailable: 'No disponible',
  comboboxRepeat: ({ name }) => `Ya se ha añadido ${name}`,
  comboboxTagsHint: 'Pulse Intro o escriba una coma después de cada elemento',
  comboboxRefused: ({ name }) => `No se puede elegir ${name}. Cambie o borre lo que ha escrito`,
  comboboxTooMany: ({ limit }) =>
    `La lista es demasiado larga. Añada como máximo ${numeral(TAG, limit)} elementos a la vez`,
  comboboxNoMatch: 'Elija una opción de la lista o borre lo que ha escrito',
  comboboxTooLong: ({ limit }) => `Busque con ${characters(limit)} como máximo`,
} satisfies Locale;
