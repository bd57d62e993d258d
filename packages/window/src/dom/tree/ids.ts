// Each document's connected elements by id, those in shadow trees included. A script's every unknown global is looked up here.
import { stateFor } from '../members';
import { documentOf } from '../page';

const idsOf = stateFor((_: Document) => new Map<string, Set<Element>>());

/** Call when a connected element's id changes, or when an element that has one is connected or disconnected. */
export function idChanged(element: Element, old: string | null, id: string | null): void {
  const ids = idsOf(documentOf(element));
  const former = old === null ? undefined : ids.get(old);
  if (former?.delete(element) && former.size === 0) ids.delete(old!);
  if (id) ids.set(id, (ids.get(id) ?? new Set()).add(element));
}

export const connectedWithId = (node: Node, id: string): ReadonlySet<Element> | undefined =>
  idsOf(documentOf(node)).get(id);
