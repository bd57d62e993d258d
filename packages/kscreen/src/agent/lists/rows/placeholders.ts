import type { ListSpec } from '../../../protocol/lists';
import { dom } from '../../dom/standard';
import type { Look } from '../../matching/look';
import { isSkeleton, saysLoading } from '../../settling/loaders';
import { outermost } from './kinds';
import { contentOf } from './markup';

/** Whether the slot stands in for a row that has not come yet. */
export function isPlaceholder(slot: Element, spec: ListSpec, look: Look, content?: string): boolean {
  if (spec.placeholder) return outermost([slot], [spec.placeholder], look).length > 0;
  return (
    isSkeleton(slot) ||
    isSkeleton(dom.firstElementChild(slot) ?? slot) ||
    saysLoading(content ?? contentOf(slot).trim())
  );
}
