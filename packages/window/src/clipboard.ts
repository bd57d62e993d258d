// A window's clipboard, which its keyboard and `navigator.clipboard` share. It is never the machine's.
import { stateFor } from './dom/members';

export type Content = string | Blob;

/** What was last copied, by type. */
export const clipboardOf = stateFor((_window: object) => new Map<string, Content>());

export function copyTo(window: object, entries: Iterable<readonly [string, Content]>): void {
  const clipboard = clipboardOf(window);
  clipboard.clear();
  for (const [type, content] of entries) clipboard.set(type, content);
}
