import { Choice, OptionList, groupOptions } from 'ngx-nametag/internal';

/** One `option` element for one of the app's options. */
export interface Row<T> extends Choice {
  readonly option: T;
}

/** Rows under one heading, or under none. */
export interface RowGroup<T> {
  readonly heading: string;
  readonly rows: readonly Row<T>[];
}

/** The options in the order in which a select lists them. */
export function toRowGroups<T>(options: OptionList<T>): RowGroup<T>[] {
  const groups = groupOptions(options.all(), (option) => options.group(option));
  return Array.from(groups, ([heading, members]) => ({
    heading,
    rows: members.map((option) => ({ ...options.choice(option), option })),
  }));
}
