import { FormGroup } from '@angular/forms';
import { pageOrder, rootOf } from 'ngx-nametag/helpers';
import { Model } from '../binding/binding';
import { isTree } from '../binding/models';
import { isInForm } from '../binding/signal-binding';
import { ProblemSource } from './source';

/** The index of each key on the way from the form's model to another. */
type Position = readonly number[];

interface Ordering {
  readonly form: HTMLFormElement;
  /** Whether a control that has not been made can be reached all the same. */
  readonly canAsk: boolean;
  /** The groups around a model, from the form's own inwards. */
  groupsAround(model: Model): readonly Model[];
}

/**
 * Puts what is on the page in its order, and fits what is off it in by the order of the model, so that
 * the summary stays the same whichever tab is open. What leads to no one control comes last.
 */
export function inFormOrder(sources: readonly ProblemSource[], ordering: Ordering): ProblemSource[] {
  const onPage: { source: ProblemSource; node: Node }[] = [];
  const offPage: ProblemSource[] = [];
  const general: ProblemSource[] = [];
  for (const source of sources) {
    const kind = source.kind();
    const element = kind === 'general' ? undefined : source.place()?.element;
    if (element?.isConnected) onPage.push({ source, node: outsideShadows(element, ordering.form) });
    else if (kind === 'general' || (kind === 'absent' && !ordering.canAsk)) general.push(source);
    else offPage.push(source);
  }
  const ordered = onPage.sort((a, b) => pageOrder(a.node, b.node)).map(({ source }) => source);
  return [...(offPage.length ? fitIn(offPage, ordered, ordering) : ordered), ...general];
}

function fitIn(offPage: readonly ProblemSource[], onPage: ProblemSource[], ordering: Ordering): ProblemSource[] {
  const positions = new Map([...offPage, ...onPage].map((source) => [source, positionOf(source, ordering)]));
  const ordered = [...onPage];
  for (const source of offPage) {
    const position = positions.get(source);
    const next = ordered.findIndex((other) => isBefore(position, positions.get(other)));
    ordered.splice(next < 0 ? ordered.length : next, 0, source);
  }
  return ordered;
}

function positionOf(source: ProblemSource, ordering: Ordering): Position | undefined {
  const [model] = source.models();
  if (!model) return undefined;
  const line = [...ordering.groupsAround(model), model];
  return line.slice(1).map((child, i) => indexIn(line[i], child));
}

function indexIn(group: Model, child: Model): number {
  if (!isTree(group) || !isTree(child)) return Object.values<unknown>((group as FormGroup).controls).indexOf(child);
  return isInForm(child()) ? Object.keys(group().value() as object).indexOf(`${child().keyInParent()}`) : -1;
}

/** A group comes before what is inside it. */
function isBefore(a: Position | undefined, b: Position | undefined): boolean {
  if (!a?.length || !b) return false;
  const level = a.findIndex((index, i) => index !== b[i]);
  return level < 0 ? a.length < b.length : a[level] < b[level];
}

/** Nodes of different trees have no order, so one behind a shadow root takes the place of its host. */
function outsideShadows(element: Node, form: Node): Node {
  const root = rootOf(element);
  return root !== rootOf(form) && 'host' in root ? outsideShadows(root.host, form) : element;
}
