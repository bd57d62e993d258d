import type { Query } from '../../protocol/query';
import type { Context } from '../context';
import type { Look } from '../matching/look';
import { resolve, type Resolved } from '../resolve';
import { type Control, controlOf } from './reading';

/** The widget that a query leads to, and its one real control. */
export async function findControl(query: Query, context: Context): Promise<Control & { target: Resolved; look: Look }> {
  const target = await resolve(query, context);
  const look = target.look();
  return { ...controlOf(look), target, look };
}
