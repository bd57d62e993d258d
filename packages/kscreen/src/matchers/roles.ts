import type { roles } from 'aria-query';
import { closest } from 'fastest-levenshtein';
import { misuse } from '../errors/call-site';
import { quote } from '../protocol/text';

/** Roles that pages have and the library does not list: those of ARIA 1.3, WebKit's `text`, and that of `<legend>`. */
const UNLISTED = ['comment', 'image', 'sectionfooter', 'sectionheader', 'suggestion', 'text', 'legend'];

let known: string[] | undefined;

function knownRoles(): string[] {
  // The library's main module builds more tables than this one, and most tests would wait for them in vain.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { default: all } = require('aria-query/lib/rolesMap') as { default: typeof roles };
  return [...all.keys().filter((role) => !all.get(role)?.abstract), ...UNLISTED];
}

/** Refuses a role that no element is meant to have, because a check that it is absent could never fail. */
export function demandRole(role: string): void {
  known ??= knownRoles();
  if (known.includes(role)) return;
  throw misuse(
    'INVALID_MATCHER',
    `withRole needs an ARIA role, but got ${quote(role)}. The nearest is ${quote(closest(role.toLowerCase(), known))}. ` +
      "For a role of the app's own, use withAttribute('role', …).",
  );
}
