import { computeColor } from './colors';
import { parseLength } from './lengths';
import { HORIZONTAL, screenName } from './writing-modes';

/** Turns a value with canonical units into its computed form, or into undefined when the property refuses it. */
type Grammar = (value: string) => string | undefined;

export interface Property {
  readonly initial: string;
  /** Absent when the value is kept as it was written. */
  readonly grammar: Grammar | undefined;
  readonly inherited: boolean;
  /** Whether the value bears on the size of a box or on its place in the flow. */
  readonly laysOut: boolean;
}

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;
export const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'] as const;
/** Not a real property: the `display` that an out-of-flow element had before it was made a block. */
export const STATIC_DISPLAY = '(static-display)';
/** Not a real property: the measures of the document's own font that the text is set in, if it is. */
export const FONT_MEASURES = '(font-measures)';
export const BORDER_STYLES = 'none hidden dotted dashed solid double groove ridge inset outset';

/** Accepts any of the space-separated keywords. `a=b` accepts `a` as another spelling of `b`; `_` is a space. */
function oneOf(keywords: string, otherwise?: Grammar): Grammar {
  const spellings = new Map(
    keywords.split(' ').map((keyword) => {
      const [written = '', meaning = written] = keyword.replaceAll('_', ' ').split('=');
      return [written, meaning];
    }),
  );
  return (value) => spellings.get(value) ?? otherwise?.(value);
}

const anything: Grammar = (value) => value;
const number: Grammar = (value) => (Number.isFinite(Number(value)) ? String(Number(value)) : undefined);
const length: Grammar = (value) => {
  const parsed = parseLength(value);
  return typeof parsed === 'number' ? `${parsed}px` : parsed && value;
};
const positive: Grammar = (value) => (value.startsWith('-') ? undefined : length(value));
const opacity: Grammar = (value) =>
  number(String(Math.min(1, Math.max(0, parseFloat(value) / (value.endsWith('%') ? 100 : 1)))));
const borderWidth = oneOf('thin=1px medium=3px thick=5px', (value) => {
  const pixels = parseLength(value);
  if (typeof pixels !== 'number' || pixels < 0) return undefined;
  return `${pixels > 0 ? Math.max(1, Math.floor(pixels)) : 0}px`;
});

const INTRINSIC = 'min-content max-content fit-content stretch -webkit-fill-available=stretch';
const DISPLAYS =
  'none contents block inline inline-block flow-root list-item flex inline-flex grid inline-grid table inline-table ' +
  'table-row table-cell table-row-group table-header-group table-footer-group table-caption table-column ' +
  'table-column-group ruby ruby-text -webkit-box -webkit-inline-box -webkit-flex=flex ' +
  '-webkit-inline-flex=inline-flex block_flow=block block_flex=flex block_grid=grid inline_flex=inline-flex ' +
  'inline_grid=inline-grid inline_flow-root=inline-block';
const FONT_SIZES =
  'xx-small=9px x-small=10px small=13px medium=16px large=18px x-large=24px xx-large=32px xxx-large=48px ' +
  'smaller=83.3333% larger=120%';

/** Each row holds names, their initial value and their grammar. `*` stands for each side. */
type Row = readonly [names: string, initial: string, grammar?: Grammar];

const LAYOUT: readonly Row[] = [
  ['display', 'inline', oneOf(DISPLAYS)],
  [STATIC_DISPLAY, 'block'],
  ['position', 'static', oneOf('static relative absolute fixed sticky')],
  ['float', 'none', oneOf('none left right inline-start inline-end')],
  ['clear', 'none', oneOf('none left right both inline-start inline-end')],
  ['box-sizing', 'content-box', oneOf('content-box border-box')],
  ['overflow-x overflow-y', 'visible', oneOf('visible hidden clip scroll auto overlay=auto')],
  ['width height min-width min-height', 'auto', oneOf(`auto ${INTRINSIC}`, positive)],
  ['max-width max-height', 'none', oneOf(`none ${INTRINSIC}`, positive)],
  ['margin-*', '0px', oneOf('auto', length)],
  ['padding-*', '0px', positive],
  ['border-*-width', '3px', borderWidth],
  ['border-*-style', 'none', oneOf(BORDER_STYLES)],
  ['flex-direction', 'row', oneOf('row row-reverse column column-reverse')],
  ['flex-wrap', 'nowrap', oneOf('nowrap wrap wrap-reverse')],
  ['flex-grow order', '0', number],
  ['flex-shrink', '1', number],
  ['flex-basis', 'auto', oneOf(`auto content ${INTRINSIC}`, positive)],
  ['row-gap column-gap', 'normal', oneOf('normal', positive)],
  ['align-items align-content justify-items justify-content', 'normal', anything],
  ['align-self justify-self aspect-ratio table-layout grid-auto-rows grid-auto-columns', 'auto', anything],
  ['grid-row-start grid-row-end grid-column-start grid-column-end', 'auto', anything],
  ['grid-template-rows grid-template-columns grid-template-areas', 'none', anything],
  ['contain contain-intrinsic-size overlay appearance -webkit-line-clamp', 'none', anything],
  ['grid-auto-flow', 'row', anything],
  ['container-type', 'normal', anything],
  ['content-visibility', 'visible', oneOf('visible auto hidden')],
  ['vertical-align', 'baseline', oneOf('baseline top middle bottom text-top text-bottom sub super', length)],
];

const INHERITED_LAYOUT: readonly Row[] = [
  ['direction', 'ltr', oneOf('ltr rtl')],
  [
    'writing-mode',
    HORIZONTAL,
    oneOf(`${HORIZONTAL} vertical-rl vertical-lr sideways-rl sideways-lr tb-rl=vertical-rl lr-tb=${HORIZONTAL}`),
  ],
  ['font-family', '"Times New Roman"'],
  [FONT_MEASURES, ''],
  ['font-size', '16px', oneOf(FONT_SIZES, positive)],
  ['font-weight', '400', oneOf('normal=400 bold=700 bolder=700 lighter=100', number)],
  ['line-height', 'normal', oneOf('normal', (value) => number(value) ?? positive(value))],
  ['letter-spacing', 'normal', oneOf('normal', length)],
  ['text-indent', '0px', length],
  [
    'text-align',
    'start',
    oneOf('start end left right center justify -webkit-left -webkit-center -webkit-right -internal-center'),
  ],
  ['text-transform', 'none', oneOf('none uppercase lowercase capitalize')],
  ['white-space-collapse', 'collapse', oneOf('collapse preserve preserve-breaks break-spaces')],
  ['text-wrap-mode', 'wrap', oneOf('wrap nowrap')],
  ['word-break overflow-wrap', 'normal', anything],
  ['border-collapse', 'separate', oneOf('separate collapse')],
  ['border-spacing', '0px', anything],
  ['caption-side', 'top', oneOf('top bottom')],
];

const PAINT: readonly Row[] = [
  ['*', 'auto', oneOf('auto', length)],
  ['transform translate rotate scale perspective filter backdrop-filter clip-path', 'none', anything],
  ['scroll-snap-type scroll-snap-align resize text-decoration-line', 'none', anything],
  ['transform-origin', '50% 50%', anything],
  ['opacity', '1', opacity],
  ['z-index', 'auto', oneOf('auto', number)],
  ['clip will-change isolation touch-action user-select scroll-behavior overflow-anchor', 'auto', anything],
  ['overscroll-behavior-x overscroll-behavior-y column-count column-width', 'auto', anything],
  ['scroll-padding-*', 'auto', oneOf('auto', positive)],
  ['scroll-margin-*', '0px', length],
  [CORNERS.map((corner) => `border-${corner}-radius`).join(' '), '0px', (value) => length(value) ?? value],
  ['background-color', 'rgba(0, 0, 0, 0)', computeColor],
  ['border-*-color outline-color text-decoration-color', 'currentcolor', computeColor],
  ['background-image box-shadow outline-style animation-name', 'none'],
  ['content mix-blend-mode', 'normal'],
  ['transition-duration transition-delay animation-duration animation-delay', '0s', anything],
  ['transition-timing-function animation-timing-function', 'ease', anything],
  ['transition-property', 'all', anything],
  ['animation-fill-mode', 'none', anything],
  ['animation-direction', 'normal', anything],
  ['animation-play-state', 'running', anything],
  ['animation-iteration-count zoom', '1', anything],
  ['text-overflow', 'clip', anything],
  ['object-fit', 'fill', anything],
  ['backface-visibility', 'visible', anything],
];

const INHERITED_PAINT: readonly Row[] = [
  ['color', 'rgb(0, 0, 0)', computeColor],
  ['visibility', 'visible', oneOf('visible hidden collapse')],
  ['pointer-events interactivity', 'auto', anything],
  ['cursor', 'auto'],
  ['fill', 'rgb(0, 0, 0)', (value) => computeColor(value) ?? value],
  ['stroke -webkit-text-security text-shadow', 'none', (value) => computeColor(value) ?? value],
  ['font-style color-scheme', 'normal', anything],
  ['list-style-type', 'disc'],
];

function define(rows: readonly Row[], inherited: boolean, laysOut: boolean): [string, Property][] {
  return rows.flatMap(([names, initial, grammar]) =>
    names
      .split(' ')
      .flatMap((name) => (name.includes('*') ? SIDES.map((side) => name.replace('*', side)) : name))
      .map((name): [string, Property] => [name, { initial, grammar, inherited, laysOut }]),
  );
}

/** The longhands that have a model. Any other property is carried as written, and is not inherited. */
export const PROPERTIES: ReadonlyMap<string, Property> = new Map([
  ...define(LAYOUT, false, true),
  ...define(INHERITED_LAYOUT, true, true),
  ...define(PAINT, false, false),
  ...define(INHERITED_PAINT, true, false),
]);

const LOGICAL = /(^|-)(?:inset-)?(inline|block)-(start|end|size)(?=-|$)/;
const ALIASES = new Map(
  Object.entries({
    'word-wrap': 'overflow-wrap',
    'grid-row-gap': 'row-gap',
    'grid-column-gap': 'column-gap',
    'overflow-inline': 'overflow-x',
    'overflow-block': 'overflow-y',
    '-webkit-user-select': 'user-select',
    '-webkit-appearance': 'appearance',
    '-webkit-transform': 'transform',
  }),
);

/** The physical property behind a logical or legacy name. */
export function physicalName(name: string, rtl: boolean, mode = HORIZONTAL): string {
  if (PROPERTIES.has(name) || name.startsWith('--')) return name;
  if (!LOGICAL.test(name)) return ALIASES.get(name) ?? name;
  return screenName(
    name.replace(LOGICAL, (_, dash: string, axis: string, edge: string) => {
      if (edge === 'size') return dash + (axis === 'inline' ? 'width' : 'height');
      if (axis === 'block') return dash + (edge === 'start' ? 'top' : 'bottom');
      return dash + ((edge === 'start') === rtl ? 'right' : 'left');
    }),
    mode,
  );
}
