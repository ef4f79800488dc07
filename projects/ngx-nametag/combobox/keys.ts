import { isReplayed } from 'ngx-nametag/internal';
import { ListState } from './list-state';

/** What keys can do to a combobox. */
export interface KeyTarget<T> {
  readonly list: ListState<T>;
  readonly open: boolean;
  readonly multiple: boolean;
  show(): void;
  pick(option: T): void;
  /** Takes the typed text if it spells out an option. */
  pickTyped(): void;
  /** Removes the last chip if there is no text to delete. */
  backspace(): void;
}

export function handleKey<T>(event: KeyboardEvent, target: KeyTarget<T>): void {
  // Safari ends a composition before the keydown of the Enter that ends it, which only the code 229 gives away.
  if (event.isComposing || event.keyCode === 229 || isReplayed(event)) return;
  if (event.key === 'Backspace' && !event.repeat) target.backspace();
  if (target.open ? handleWhileOpen(event, target) : handleWhileClosed(event, target)) {
    // Cancelling keeps Enter from submitting and Escape from closing a native dialog. Other dialogs listen further up.
    event.preventDefault();
    event.stopPropagation();
  }
}

const hasModifier = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey || event.shiftKey;

function handleWhileClosed<T>(event: KeyboardEvent, { list, show }: KeyTarget<T>): boolean {
  if ((event.key !== 'ArrowDown' && event.key !== 'ArrowUp') || hasModifier(event)) return false;
  show();
  if (event.altKey) list.activate(-1);
  else if (list.active() < 0) list.move(event.key);
  return true;
}

function handleWhileOpen<T>(event: KeyboardEvent, target: KeyTarget<T>): boolean {
  const { list } = target;
  const active = list.active();
  if (event.key === 'Escape' || (event.key === 'ArrowUp' && event.altKey)) {
    list.open.set(false);
    return true;
  }
  switch (event.key) {
    case 'Enter':
      if (active < 0) target.pickTyped();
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
