import { isReplayed } from 'ngx-nametag/helpers';
import { ListState } from './list-state';

/** What keys can do to a combobox. */
export interface KeyTarget<T> {
  readonly list: ListState<T>;
  /** Whether the popup shows. */
  readonly open: boolean;
  readonly multiple: boolean;
  /** Whether there is text that Enter would make a tag of. */
  readonly hasTag: boolean;
  show(): void;
  pick(option: T): void;
  pickAll(): void;
  /** Takes the typed text. */
  accept(): void;
  /** Brings back the choice that typing has replaced, and says whether there was one. */
  revert(): boolean;
  /** Removes the last choice if there is no text to delete. */
  backspace(): void;
}

/** Safari ends a composition before the keydown of the Enter that ends it, which only this code gives away. */
const COMPOSITION_KEY_CODE = 229;

export function handleKey<T>(event: KeyboardEvent, target: KeyTarget<T>): void {
  if (event.isComposing || event.keyCode === COMPOSITION_KEY_CODE || isReplayed(event)) return;
  if (event.key === 'Backspace' && !event.repeat) target.backspace();
  if (target.open ? handleWhileOpen(event, target) : handleWhileClosed(event, target)) {
    // Cancelling keeps Enter from submitting and Escape from closing a native dialog. Other dialogs listen further up.
    event.preventDefault();
    event.stopPropagation();
  }
}

function handleWhileClosed<T>(event: KeyboardEvent, target: KeyTarget<T>): boolean {
  const { list } = target;
  switch (event.key) {
    case 'Escape':
      return target.revert();
    case 'Enter':
      if (target.hasTag) target.accept();
      return target.hasTag;
    case 'ArrowDown':
    case 'ArrowUp':
      if (hasModifier(event)) return false;
      target.show();
      if (event.altKey) list.activate(-1);
      else if (list.active() < 0) list.move(event.key);
      return true;
    default:
      return false;
  }
}

function handleWhileOpen<T>(event: KeyboardEvent, target: KeyTarget<T>): boolean {
  const { list } = target;
  const active = list.active();
  if (event.key === 'ArrowUp' && event.altKey) {
    list.open.set(false);
    return true;
  }
  if (target.multiple && list.matches().length && asksForAll(event, active)) {
    target.pickAll();
    return true;
  }
  switch (event.key) {
    case 'Escape':
      target.revert();
      list.open.set(false);
      return true;
    case 'Enter':
      if (active < 0) target.accept();
      else target.pick(list.matches()[active]);
      return true;
    case 'Tab':
      if (active >= 0 && !target.multiple) target.pick(list.matches()[active]);
      return false;
    case 'ArrowLeft':
    case 'ArrowRight':
      // A screen reader only follows the caret while no option is active.
      list.active.set(-1);
      return false;
    default:
      return !hasModifier(event) && !event.altKey && list.move(event.key);
  }
}

function hasModifier(event: KeyboardEvent): boolean {
  return event.ctrlKey || event.metaKey || event.shiftKey;
}

/** Ctrl+A belongs to the text for as long as there is some to select, and no option is active. */
function asksForAll(event: KeyboardEvent, active: number): boolean {
  // On a keyboard of another script, the shortcut is on the key where A would be.
  const isA = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() === 'a' : event.code === 'KeyA';
  if (!isA || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey || event.repeat) return false;
  const { selectionStart, selectionEnd, value } = event.target as HTMLInputElement;
  return active >= 0 || (selectionStart === 0 && selectionEnd === value.length);
}
