import { parseCall, split, unquote } from '../css/syntax';

const QUOTES = new Map(Object.entries({ 'open-quote': '\u201c', 'close-quote': '\u201d' }));

/** The text that a `content` value draws, or undefined when it makes no box. A counter is drawn as 1. */
export function generatedText(content: string, element: Element): string | undefined {
  if (content === 'none' || content === 'normal') return undefined;
  return split(split(content, '/')[0] ?? '', ' ')
    .map((part) => {
      if (/^["']/.test(part)) return unquote(part);
      const call = parseCall(part);
      if (call?.name === 'attr') return element.getAttribute(call.inner) ?? '';
      return call?.name.startsWith('counter') ? '1' : (QUOTES.get(part) ?? '');
    })
    .join('');
}
