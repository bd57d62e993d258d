import type { Intent, IntentMatcher, PageSettings } from '../../protocol/device';
import type { ValueMatcher } from '../../protocol/matcher';
import { testValue } from '../matching/values';

/** The absolute form of an address, or the address itself if it has none, as on `about:blank`. */
export function resolveUrl(address: string, base: string): string {
  return URL.canParse(address, base) ? new URL(address, base).href : address;
}

/** A whole address, or a beginning such as `/items/`, may be written as it would be in a link on the page. */
export function matchesUrl(matcher: ValueMatcher, intent: Pick<Intent, 'url' | 'from'>): boolean {
  const { url, from } = intent;
  if (matcher.$match === 'notValue') return !matchesUrl(matcher.matcher, intent);
  if ('matchers' in matcher) {
    return matcher.matchers[matcher.$match === 'anyValue' ? 'some' : 'every']((inner) => matchesUrl(inner, intent));
  }
  if (testValue(matcher, url)) return true;
  if (matcher.$match === 'startsWith')
    return matcher.value.startsWith('/') && url.startsWith(resolveUrl(matcher.value, from));
  return matcher.$match === 'equalTo' && url === resolveUrl(String(matcher.value), from);
}

export function matchesIntent(
  intent: Intent,
  { url, kind = intent.kind, target = intent.target }: IntentMatcher,
): boolean {
  return kind === intent.kind && target === intent.target && (url === undefined || matchesUrl(url, intent));
}

function leavesDocument({ kind, url, from, target }: Intent): boolean {
  const isToFragment = target === '_self' && url.includes('#') && url.split('#')[0] === from.split('#')[0];
  return kind !== 'history' && !isToFragment;
}

export function isStubbed(intent: Intent, stubs: PageSettings['stubs']): boolean {
  return stubs.some((stub) => (stub === 'leaving' ? leavesDocument(intent) : matchesIntent(intent, stub)));
}
