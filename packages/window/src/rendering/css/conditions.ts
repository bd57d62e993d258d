import { DEFAULT_UNITS, expand } from './declarations';
import { canonicalUnits, type Units } from './lengths';
import { parseSelectors } from './selector';
import { parseBlock, parseCall, split } from './syntax';

type Size = Units['viewport'];

/** Evaluates `not`, `and`, `or` and brackets, and leaves the rest to `test`. */
function evaluate(condition: string, test: (term: string, call?: string) => boolean): boolean {
  const terms = split(condition.replace(/\)(?=and|or)/g, ') '), ' ');
  if (terms[0] === 'not') return !evaluate(terms.slice(1).join(' '), test);
  const results = terms
    .filter((term) => term !== 'and' && term !== 'or' && term !== 'only')
    .map((term) => {
      const call = parseCall(term);
      if (!call) return test(term);
      return !call.name && /^(\(|not\s|\w+\()/.test(call.inner)
        ? evaluate(call.inner, test)
        : test(call.inner, call.name);
    });
  return terms.includes('or') ? results.includes(true) : !results.includes(false);
}

/** A desktop with a mouse and no preferences, as Playwright's Chromium reports itself. */
const DEVICE = new Map(
  Object.entries({
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    'prefers-color-scheme': 'light',
    'prefers-reduced-motion': 'no-preference',
    'prefers-contrast': 'no-preference',
    'forced-colors': 'none',
    'display-mode': 'browser',
    'color-gamut': 'srgb',
    scripting: 'enabled',
    update: 'fast',
  }),
);

function quantity(text: string, viewport: Size): number {
  const name = text.replace(/^(-webkit-)?device-/, '');
  if (name === 'width' || name === 'inline-size') return viewport.width;
  if (name === 'height' || name === 'block-size') return viewport.height;
  if (name === 'aspect-ratio') return viewport.width / viewport.height;
  if (name === 'resolution' || name === 'pixel-ratio') return 1;
  if (name === 'color') return 8;
  const [top = '', bottom = '1'] = split(canonicalUnits(text, { ...DEFAULT_UNITS, viewport }), '/');
  return parseFloat(top) / parseFloat(bottom) / (top.endsWith('dpi') ? 96 : 1);
}

function compare(left: number, operator: string, right: number): boolean {
  if (left === right) return operator.includes('=');
  return operator.includes('<') ? left < right : operator.includes('>') && left > right;
}

function hasFeature(feature: string, size: Size): boolean {
  const [name = '', value] = feature.split(':').map((part) => part.trim());
  const keyword = name === 'orientation' ? (size.height >= size.width ? 'portrait' : 'landscape') : DEVICE.get(name);
  if (keyword) return value === undefined ? !keyword.startsWith('no') : value === keyword;
  const operator = name.includes('min-') ? '>=' : name.includes('max-') ? '<=' : '=';
  const range = value === undefined ? name : `${name.replace(/(min|max)-/, '')}${operator}${value}`;
  const parts = range.split(/\s*([<>]=?|=)\s*/);
  const at = (index: number): number => quantity(parts[index] ?? '', size);
  if (parts.length === 1) return at(0) > 0;
  return parts.every((part, index) => index % 2 === 0 || compare(at(index - 1), part, at(index + 1)));
}

/** Evaluates a media query list against a viewport, or a container query against a container's size. */
export function matchesMedia(queries: string, size: Size): boolean {
  return split(queries.toLowerCase(), ',').some((query) =>
    evaluate(query, (term, call) =>
      call === undefined ? term === 'all' || term === 'screen' : !call && hasFeature(term, size),
    ),
  );
}

/** `@supports` and `CSS.supports`. A property with no model here is taken to be one that Chromium has. */
export function supports(condition: string): boolean {
  return evaluate(condition, (term, call) => {
    if (call === 'selector') return parseSelectors(term).length > 0;
    const [declaration] = call === '' ? parseBlock(term).declarations : [];
    if (!declaration || /^-(moz|ms|o|apple)-|^-webkit-(touch|overflow|hyphens|backdrop)|^margin-trim/.test(term)) {
      return false;
    }
    return expand(declaration).length > 0;
  });
}
