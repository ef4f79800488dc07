import { report } from 'ngx-nametag/helpers';
import { OptionList } from './option-list';
import { Selection } from './selection';

/** Tells a developer whose options would all read "[object Object]". */
export function checkOptionText<T>(options: OptionList<T>, selection: Selection<T>, element: Element): void {
  const texts = [
    selection.choices()[0]?.text,
    ...options
      .all()
      .slice(0, 1)
      .map((option) => options.text(option)),
  ];
  if (!texts.includes('[object Object]')) return;
  report(511, element, "These options are objects with no text. Set displayWith to a property's name or a function.");
}
