import { computeColor } from './colors';
import { BORDER_STYLES, CORNERS, SIDES } from './properties';
import { split } from './syntax';

export interface Shorthand {
  readonly longhands: readonly string[];
  /** Gives the longhands' values in order. One left undefined is reset. */
  expand(value: string): readonly (string | undefined)[];
  /** Writes the longhands' computed values as one. */
  join(values: readonly string[]): string;
}

const words = (value: string): string[] => split(value, ' ');
const isNumber = (word: string): boolean => Number.isFinite(Number(word));
const isTime = (word: string): boolean => /^-?[\d.]+m?s$|^calc\(/.test(word);
const isEasing = (word: string): boolean => /^(ease(-in|-out|-in-out)?|linear|step-.*)$|^(?!calc)[\w-]+\(/.test(word);
const isColor = (word: string): boolean => computeColor(word.toLowerCase()) !== undefined;
const among = (keywords: string) => (word: string) => keywords.split(' ').includes(word);

function shorthand(longhands: string, expand: Shorthand['expand'], join?: Shorthand['join']): Shorthand {
  return { longhands: longhands.split(' '), expand, join: join ?? ((values) => values.join(' ')) };
}

/** One to four values, where a missing one copies its opposite. */
function repeating(longhands: readonly string[], parts = words): Shorthand {
  const opposite = (index: number): number => Math.max(0, index - 2);
  return {
    longhands,
    expand(value) {
      const values = parts(value);
      while (values.length < longhands.length) values.push(values[opposite(values.length)] ?? '');
      return values;
    },
    join(values) {
      const kept = [...values];
      while (kept.length > 1 && kept.at(-1) === kept[opposite(kept.length - 1)]) kept.pop();
      return kept.join(' ');
    },
  };
}

/** Gives each word to the first test that accepts it and has no word yet. */
function anyOrder(value: string, tests: readonly ((word: string) => boolean)[]): (string | undefined)[] {
  const values = tests.map((): string | undefined => undefined);
  for (const word of words(value)) {
    const index = tests.findIndex((test, at) => values[at] === undefined && test(word));
    if (index >= 0) values[index] = word;
  }
  return values;
}

/** A comma-separated list, each of whose items has its parts in any order. */
function layered(prefix: string, parts: Record<string, [initial: string, test: (word: string) => boolean]>): Shorthand {
  const specs = Object.values(parts);
  const tests = specs.map(([, test]) => test);
  return shorthand(
    Object.keys(parts)
      .map((part) => `${prefix}-${part}`)
      .join(' '),
    (value) => {
      const items = split(value, ',').map((item) => anyOrder(item, tests));
      return specs.map(([initial], index) => items.map((item) => item[index] ?? initial).join(', '));
    },
  );
}

function border(sides: readonly string[]): Shorthand {
  const tests = [(word: string) => /^(thin|medium|thick)$|^[\d.]|^(calc|min|max)\(/.test(word), among(BORDER_STYLES)];
  return shorthand(
    sides.map((side) => `border-${side}-width border-${side}-style border-${side}-color`).join(' '),
    (value) => sides.flatMap(() => anyOrder(value, [...tests, isColor])),
    (values) => (values.every((value, index) => value === values[index % 3]) ? values.slice(0, 3).join(' ') : ''),
  );
}

function flex(value: string): (string | undefined)[] {
  if (value === 'none') return ['0', '0', 'auto'];
  const [grow = '1', shrink = '1', basis = '0%'] = anyOrder(value, [isNumber, isNumber, () => true]);
  return [grow, shrink, basis];
}

function font(value: string): (string | undefined)[] {
  const parts = words(split(value, '/').join(' / '));
  const at = parts.findIndex((word) => !isNumber(word) && /^[\d.]|\(|^(x*-?(small|large)(e?r)?|medium)$/.test(word));
  const hasLineHeight = parts[at + 1] === '/';
  const [style, weight] = anyOrder(parts.slice(0, at).join(' '), [
    among('italic oblique'),
    (word) => isNumber(word) || among('bold bolder lighter')(word),
  ]);
  const family = parts.slice(at + (hasLineHeight ? 3 : 1)).join(' ');
  return [style, weight, parts[at], hasLineHeight ? parts[at + 2] : undefined, family];
}

/** Grid lines between slashes. A missing end repeats its start when that is a name. */
function gridLines(longhands: string): Shorthand {
  const count = longhands.split(' ').length;
  const expand = (value: string): (string | undefined)[] => {
    const lines: (string | undefined)[] = split(value, '/');
    while (lines.length < count) {
      const start = lines[Math.max(0, lines.length - count / 2)];
      lines.push(start && /^[a-z_][\w-]*$/i.test(start) ? start : undefined);
    }
    return lines;
  };
  return shorthand(longhands, expand, (values) => values.join(' / '));
}

function gridTemplate(value: string): (string | undefined)[] {
  const [rows = '', columns = 'none'] = split(value, '/');
  const [flowRows, flowColumns] = [rows, columns].map((side) =>
    side.includes('auto-flow') ? side.replace(/auto-flow|dense/g, '').trim() || 'auto' : undefined,
  );
  const dense = value.includes('dense') ? ' dense' : '';
  if (flowRows) return [undefined, columns, undefined, `row${dense}`, flowRows];
  if (flowColumns) return [rows, undefined, undefined, `column${dense}`, undefined, flowColumns];
  const parts = words(rows).filter((part) => !part.startsWith('['));
  const isArea = (part = '"'): boolean => /^["']/.test(part);
  if (!parts.some((part) => isArea(part))) return [rows, columns];
  const sizes = parts.flatMap((part, index) => (isArea(part) ? (isArea(parts[index + 1]) ? 'auto' : []) : part));
  return [sizes.join(' '), columns, parts.filter((part) => isArea(part)).join(' ')];
}

const WHITE_SPACES = new Map(
  Object.entries({
    normal: 'collapse wrap',
    nowrap: 'collapse nowrap',
    pre: 'preserve nowrap',
    'pre-wrap': 'preserve wrap',
    'pre-line': 'preserve-breaks wrap',
    'break-spaces': 'break-spaces wrap',
  }),
);

const TEMPLATE = 'grid-template-rows grid-template-columns grid-template-areas';
const AXES = ['inline', 'block'];
const SIDED = 'margin-* padding-* scroll-margin-* scroll-padding-* border-*-width border-*-style border-*-color';
const ends = (axis: string): string[] => [`${axis}-start`, `${axis}-end`];
const alignments = (value: string): string[] => value.match(/((un)?safe |first |last )?\S+/g) ?? [];
const sided = (pattern: string, sides: readonly string[]): Shorthand =>
  repeating(sides.map((side) => pattern.replace('*', side)));

export const SHORTHANDS: ReadonlyMap<string, Shorthand> = new Map([
  ...SIDED.split(' ').flatMap((pattern): [string, Shorthand][] => [
    [pattern.replace('-*', ''), sided(pattern, SIDES)],
    ...AXES.map((axis): [string, Shorthand] => [pattern.replace('*', axis), sided(pattern, ends(axis))]),
  ]),
  ...AXES.flatMap((axis): [string, Shorthand][] => [
    [`inset-${axis}`, sided('inset-*', ends(axis))],
    [`border-${axis}`, border(ends(axis))],
  ]),
  ...[...SIDES, ...AXES.flatMap(ends)].map((side): [string, Shorthand] => [`border-${side}`, border([side])]),
  ...['items', 'content', 'self'].map((what): [string, Shorthand] => [
    `place-${what}`,
    repeating([`align-${what}`, `justify-${what}`], alignments),
  ]),
  ...Object.entries({
    inset: repeating(SIDES),
    border: border(SIDES),
    'border-radius': repeating(
      CORNERS.map((corner) => `border-${corner}-radius`),
      (value) => words(split(value, '/')[0] ?? ''),
    ),
    overflow: sided('overflow-*', ['x', 'y']),
    'overscroll-behavior': sided('overscroll-behavior-*', ['x', 'y']),
    gap: sided('*-gap', ['row', 'column']),
    'grid-gap': sided('*-gap', ['row', 'column']),
    flex: shorthand('flex-grow flex-shrink flex-basis', flex),
    'flex-flow': shorthand('flex-direction flex-wrap', (value) =>
      anyOrder(value, [(word) => !word.includes('wrap'), () => true]),
    ),
    font: shorthand('font-style font-weight font-size line-height font-family', font),
    'grid-row': gridLines('grid-row-start grid-row-end'),
    'grid-column': gridLines('grid-column-start grid-column-end'),
    'grid-area': gridLines('grid-row-start grid-column-start grid-row-end grid-column-end'),
    'grid-template': shorthand(TEMPLATE, gridTemplate),
    grid: shorthand(`${TEMPLATE} grid-auto-flow grid-auto-rows grid-auto-columns`, gridTemplate),
    columns: shorthand('column-count column-width', (value) => anyOrder(value, [isNumber, () => true])),
    container: shorthand('container-name container-type', (value) => split(value, '/')),
    background: shorthand('background-color background-image', (value) =>
      anyOrder(value.replace(/\)\s*,(?![^(]*\))/g, ') '), [isColor, (word) => /^(url|[\w-]*gradient)\(/.test(word)]),
    ),
    'text-decoration': shorthand(
      'text-decoration-line text-decoration-color',
      (value) => anyOrder(value, [among('underline overline line-through'), isColor]),
      ([line = '']) => line,
    ),
    'list-style': shorthand('list-style-type', (value) => anyOrder(value, [(word) => !/side$|\(/.test(word)])),
    'text-wrap': shorthand('text-wrap-mode', (value) => [value === 'nowrap' ? value : 'wrap']),
    'white-space': shorthand(
      'white-space-collapse text-wrap-mode',
      (value) => words(WHITE_SPACES.get(value) ?? value),
      (values) => [...WHITE_SPACES].find(([, pair]) => pair === values.join(' '))?.[0] ?? values.join(' '),
    ),
    transition: layered('transition', {
      duration: ['0s', isTime],
      delay: ['0s', isTime],
      'timing-function': ['ease', isEasing],
      property: ['all', (word) => word !== 'allow-discrete'],
    }),
    animation: layered('animation', {
      duration: ['0s', isTime],
      delay: ['0s', isTime],
      'timing-function': ['ease', isEasing],
      'iteration-count': ['1', (word) => word === 'infinite' || isNumber(word)],
      direction: ['normal', among('normal reverse alternate alternate-reverse')],
      'fill-mode': ['none', among('none forwards backwards both')],
      'play-state': ['running', among('running paused')],
      name: ['none', () => true],
    }),
  }),
]);
