/** Brings each group's options together. The groups come in the order of their first options. */
export function groupOptions<T>(options: readonly T[], groupOf: (option: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const option of options) {
    const name = groupOf(option);
    const group = groups.get(name);
    if (group) group.push(option);
    else groups.set(name, [option]);
  }
  return groups;
}
