import { Field } from 'ngx-nametag/internal';

/** By form, then by name: the group that has that name. */
const owners = new WeakMap<Node, Map<string, Field>>();

/**
 * The `name` for a group's radios. The browser joins all radios of one name in a form into one
 * choice, so the first group to ask for a name has it, and any other, such as the next row of a
 * form array, adds its id to it. A reactive caller runs again when the owner lets go.
 */
export function nativeName(group: Field): string {
  const name = group.control?.name?.();
  if (!name) return group.id;
  const form = (group.host as Element).closest('form') ?? group.host.ownerDocument;
  const byName = owners.get(form) ?? new Map<string, Field>();
  const owner = byName.get(name);
  if (owner && owner !== group && owner.control?.name?.() === name) {
    return `${name}-${group.id}`;
  }
  owners.set(form, byName.set(name, group));
  return name;
}
