import { outerOf } from './frames';
import {
  CONTROL,
  GROUP,
  controlsIn,
  groupsAround,
  isElement,
  nameOf,
  parentOf,
  scopeOf,
  squash,
  textOf,
} from './wiring';

export function selectorOf(element: Element): string {
  const isUnique = (selector: string): boolean => scopeOf(element).querySelectorAll(selector).length === 1;
  const steps: string[] = [];
  for (let each: Element | null = element; each; each = each.parentElement) {
    const id = each.getAttribute('id');
    if (id && isUnique(`#${CSS.escape(id)}`)) {
      steps.unshift(`#${CSS.escape(id)}`);
      break;
    }
    const { localName } = each;
    // Not `children`: a form's field may have that name.
    const twins = Array.from(each.parentNode?.childNodes ?? []).filter(
      (sibling) => isElement(sibling) && sibling.localName === localName,
    );
    steps.unshift(CSS.escape(localName) + (twins.length > 1 ? `:nth-of-type(${twins.indexOf(each) + 1})` : ''));
    if (steps.length > 1 && isUnique(steps.join(' > '))) break;
  }
  const outer = outerOf(element);
  return (outer ? `${selectorOf(outer)} >>> ` : '') + steps.join(' > ');
}

/** An id or name that a person wrote: words, with none of the digits or symbols that generators use. */
function written(value: string | null): string {
  const words = value?.split(/[-_.[\]]+|(?<=[a-z])(?=[A-Z])/).filter(Boolean) ?? [];
  const isWord = (word: string): boolean => /^[A-Z]?[a-z]+$/.test(word) && !/[^aeiouy]{5}|^[a-f]{6,}$/i.test(word);
  return words.every(isWord) ? (value ?? '') : '';
}

function wordsOf(element: Element): string {
  if (element.matches('html, body')) return '';
  if (element.matches(CONTROL)) return nameOf(element) || written(element.getAttribute('name'));
  if (element.matches(`${GROUP}, form`)) {
    return nameOf(element) || controlsIn(element).slice(0, 1).map(wordsOf).join();
  }
  return textOf(element);
}

function textBefore(element: Element): string {
  for (let each: Element | null = element; each && !each.matches('body'); each = parentOf(each)) {
    const text = squash(each.previousSibling?.nodeType === 3 ? each.previousSibling.nodeValue : '');
    const before = text || (each.previousElementSibling ? textOf(each.previousElementSibling) : '');
    if (before || each.previousElementSibling) return before;
  }
  return '';
}

/**
 * Says what the element is, for the baseline, and not where it is or which id it got in this build.
 * Version 1 baselines hold these keys: any change to their wording needs a new version.
 */
export function keyOf(element: Element): string {
  const kind = element.getAttribute('role') ?? element.getAttribute('type');
  const words =
    wordsOf(element) || written(element.getAttribute('id')) || (element.matches(CONTROL) ? textBefore(element) : '');
  const group = groupsAround(element).map(nameOf).find(Boolean);
  const blur = (text: string): string => JSON.stringify(text.replace(/\S*\d\S*/g, '#').slice(0, 60));
  return [element.localName + (kind ? `[${kind}]` : ''), words && blur(words), group && `in ${blur(group)}`]
    .filter(Boolean)
    .join(' ');
}
