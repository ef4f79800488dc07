import { inputsIn, isGroupElement } from 'ngx-nametag/helpers';
import { hasEntry } from '../wiring/hydration';

/** What a native element holds, as far as `required` is concerned. */
export function nativeValue(element: HTMLElement): unknown {
  const { type, checked, value } = element as HTMLInputElement;
  const inputs = value === undefined && isGroupElement(element) ? inputsIn(element) : [];
  if (inputs.length) return inputs.some(nativeValue);
  // A third party's element has no value that we can read, and so is never judged empty.
  return type === 'checkbox' || type === 'radio' ? checked : (value ?? true);
}

/** Whether any kind of native control holds something other than what the server put in it. */
export function hasNativeEntry(element: HTMLElement): boolean {
  if (element.tagName === 'SELECT') {
    const { options, multiple, selectedIndex } = element as HTMLSelectElement;
    const all = Array.from(options);
    if (multiple || all.some((option) => option.defaultSelected))
      return all.some((o) => o.selected !== o.defaultSelected);
    return selectedIndex !== all.findIndex((option) => !option.disabled);
  }
  if (element.tagName === 'TEXTAREA') return hasEntry(element as HTMLInputElement);
  if (element.tagName !== 'INPUT') return false;
  // A range or a colour is never empty, so it is compared with a fresh copy rather than with its attribute.
  const input = element as HTMLInputElement;
  if (input.type !== 'range' && input.type !== 'color') return hasEntry(input);
  const fresh = input.cloneNode() as HTMLInputElement;
  fresh.value = input.defaultValue;
  return fresh.value !== input.value;
}

/** Returns a function that puts back what the element holds now. */
export function rememberEntry(element: HTMLElement): () => void {
  if (element.tagName === 'SELECT') {
    const options = Array.from((element as HTMLSelectElement).options);
    const selected = options.filter((option) => option.selected);
    return () => {
      for (const option of options) option.selected = selected.includes(option);
    };
  }
  const input = element as HTMLInputElement;
  const { type, value, checked, files } = input;
  const transfer = type === 'file' && files?.length ? new DataTransfer() : undefined;
  for (const file of transfer && files ? Array.from(files) : []) transfer?.items.add(file);
  return () => {
    if (transfer) input.files = transfer.files;
    else if (type === 'checkbox' || type === 'radio') input.checked = checked;
    else if (input.value !== value) input.value = value;
  };
}

/** Forms directives choose options through properties, which the server's DOM leaves out of its HTML. */
export function writeSelection(select: HTMLSelectElement): void {
  // There, each property is undefined until something has set it.
  const value: unknown = select.value;
  for (const option of Array.from(select.options)) {
    const selected =
      value === undefined ? option.selected : `${value}` === (option.getAttribute('value') ?? option.text);
    if (selected !== undefined) option.toggleAttribute('selected', selected);
  }
}
