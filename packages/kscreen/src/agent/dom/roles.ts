import { getRole } from 'dom-accessibility-api';
import { dom, unshadowed } from './standard';

/** The implied roles that the library lacks. Without them, no view could ever have one of these. */
const IMPLIED: Readonly<Record<string, string>> = {
  blockquote: 'blockquote',
  caption: 'caption',
  code: 'code',
  del: 'deletion',
  em: 'emphasis',
  ins: 'insertion',
  mark: 'mark',
  meter: 'meter',
  p: 'paragraph',
  search: 'search',
  strong: 'strong',
  sub: 'subscript',
  sup: 'superscript',
  time: 'time',
};

const SYNONYMS: Readonly<Record<string, string>> = { image: 'img', none: 'presentation' };

/** One name for a role that ARIA has two for. */
export const canonicalRole = (role: string): string =>
  Object.hasOwn(SYNONYMS, role) ? (SYNONYMS[role] as string) : role;

/** The ARIA role, given or implied. */
export function roleOf(element: Element): string | null {
  if (dom.localName(element) === 'th' && dom.matches(element, '[scope^=row i]:not([role])')) return 'rowheader';
  return (
    getRole(unshadowed(element)) ??
    (Object.hasOwn(IMPLIED, dom.localName(element)) ? (IMPLIED[dom.localName(element)] as string) : null)
  );
}
