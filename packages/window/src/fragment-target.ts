import { unescape } from 'node:querystring';

/** The element that the fragment of a document's address names, as written or decoded. */
export function fragmentTargetOf(document: Document): Element | undefined {
  const fragment = document.URL.split('#').slice(1).join('#');
  if (fragment === '') return undefined;
  for (const name of new Set([fragment, unescape(fragment)])) {
    const target =
      document.getElementById(name) ?? [...document.getElementsByName(name)].find((it) => it.localName === 'a');
    if (target) return target;
  }
  return undefined;
}
