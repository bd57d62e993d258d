import { BoundedCache } from '../bounded-cache';
import { perStyle, type Style } from '../cascade/style';
import { type Length, parseLength } from '../css/lengths';
import { FONT_MEASURES, PROPERTIES, SIDES, STATIC_DISPLAY } from '../css/properties';
import { HORIZONTAL, isVertical } from '../css/writing-modes';
import { type Font, fontOf } from './font';

export type Edges<Value = number> = Readonly<Record<(typeof SIDES)[number], Value>>;
export type Size = Length | 'auto' | 'min-content' | 'max-content' | 'fit-content' | 'stretch';
export type Model = 'flow' | 'flex' | 'grid' | 'table' | 'row-group' | 'row' | 'cell' | 'caption' | 'column';

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

export function edgesOf<Value>(read: (side: (typeof SIDES)[number]) => Value): Edges<Value> {
  return { top: read('top'), right: read('right'), bottom: read('bottom'), left: read('left') };
}

const MODELS: readonly [RegExp, Model][] = [
  [/flex$/, 'flex'],
  [/grid$/, 'grid'],
  [/table$/, 'table'],
  [/column/, 'column'],
  [/group$/, 'row-group'],
  [/row$/, 'row'],
  [/cell$/, 'cell'],
  [/caption$/, 'caption'],
];

let lastId = 0;

/** The part of a style that layout reads, parsed. Styles that differ only in paint have the same one. */
export class BoxStyle {
  readonly id = ++lastId;
  /** Reads a property that is too seldom needed to be parsed ahead. */
  readonly get: (name: string) => string;
  readonly display: string;
  readonly model: Model;
  readonly inline: boolean;
  readonly position: string;
  readonly outOfFlow: boolean;
  readonly float: 'left' | 'right' | undefined;
  readonly clear: 'left' | 'right' | 'both' | undefined;
  readonly rtl: boolean;
  /** The side at which lines start. */
  readonly start: 'left' | 'right';
  readonly end: 'left' | 'right';
  /** Whether an out-of-flow box would have been on a line. */
  readonly wasInline: boolean;
  readonly borderBox: boolean;
  readonly width: Size;
  readonly height: Size;
  readonly minWidth: Size;
  readonly minHeight: Size;
  readonly maxWidth: Size;
  readonly maxHeight: Size;
  readonly margin: Edges<Length | 'auto'>;
  readonly padding: Edges<Length>;
  readonly border: Edges;
  /** Whether the margins and padding are the same in any container. */
  readonly hasFixedEdges: boolean;
  /** Whether the content decides a width, or a limit of it, that the style asks for. */
  readonly sizedByContent: boolean;
  readonly aspectRatio: number | undefined;
  readonly overflowX: string;
  readonly overflowY: string;
  readonly containsWidth: boolean;
  readonly containsHeight: boolean;
  readonly containsLayout: boolean;
  readonly containsPaint: boolean;
  readonly topLayer: boolean;
  readonly order: number;
  readonly font: Font;
  readonly lineHeight: number;
  readonly whiteSpace: string;
  readonly wraps: boolean;
  readonly textAlign: string;
  readonly textIndent: Length;
  readonly textTransform: string;
  readonly wordBreak: 'always' | 'anywhere' | 'overflow' | undefined;
  readonly verticalAlign: Length | string;
  readonly alignContent: string;
  readonly alignItems: string;
  readonly alignSelf: string;
  readonly justifyItems: string;
  readonly justifySelf: string;
  readonly lineClamp: number;

  /** The box's own writing mode. */
  readonly mode: string;

  /** `frame` is the writing mode in whose frame `get` gives sizes and sides: that of the box's container. */
  constructor(
    get: (name: string) => string,
    readonly frame = HORIZONTAL,
  ) {
    const size = (name: string): Size => parseLength(get(name)) ?? (get(name).replace('none', 'auto') as Size);
    const side = (value: string): string | undefined => {
      if (value.startsWith('inline')) return value === 'inline-start' ? this.start : this.end;
      return value === 'none' ? undefined : value;
    };
    this.get = get;
    this.mode = get('writing-mode');
    this.display = get('display');
    this.model = MODELS.find(([pattern]) => pattern.test(this.display))?.[1] ?? 'flow';
    this.inline = /inline|ruby/.test(this.display);
    this.position = get('position');
    this.outOfFlow = this.position === 'absolute' || this.position === 'fixed';
    this.rtl = get('direction') === 'rtl';
    this.start = this.rtl ? 'right' : 'left';
    this.end = this.rtl ? 'left' : 'right';
    this.wasInline = get(STATIC_DISPLAY).startsWith('inline');
    this.float = side(get('float')) as BoxStyle['float'];
    this.clear = side(get('clear')) as BoxStyle['clear'];
    this.borderBox = get('box-sizing') === 'border-box';
    this.width = size('width');
    this.height = size('height');
    this.minWidth = size('min-width');
    this.minHeight = size('min-height');
    this.maxWidth = size('max-width');
    this.maxHeight = size('max-height');
    const isTablePart = this.model === 'row' || this.model === 'row-group' || this.model === 'cell';
    const isCollapsed = this.model === 'table' && get('border-collapse') === 'collapse';
    this.margin = edgesOf((edge) => (isTablePart ? 0 : (parseLength(get(`margin-${edge}`)) ?? 'auto')));
    this.padding = edgesOf((edge) => (isCollapsed ? 0 : (parseLength(get(`padding-${edge}`)) ?? 0)));
    this.border = edgesOf((edge) => parseFloat(get(`border-${edge}-width`)));
    this.hasFixedEdges = SIDES.every((edge) => [this.margin, this.padding].every((e) => typeof e[edge] === 'number'));
    this.sizedByContent =
      this.model === 'table' ||
      ['width', 'min-width', 'max-width', 'flex-basis'].some((name) => get(name).endsWith('content'));
    const [across = 0, down = 1] =
      get('aspect-ratio')
        .match(/[\d.]+/g)
        ?.map(Number) ?? [];
    this.aspectRatio = across && down ? (isVertical(frame) ? down / across : across / down) : undefined;
    this.overflowX = get('overflow-x');
    this.overflowY = get('overflow-y');
    const skipping = { auto: 'content', hidden: 'strict' }[get('content-visibility')] ?? '';
    const contain = `${get('contain')} ${get('container-type')} ${skipping}`;
    this.containsWidth = /strict|size/.test(contain);
    this.containsHeight = /strict|(?<!-)size/.test(contain);
    this.containsLayout = /strict|content|layout/.test(contain);
    this.containsPaint = /strict|content|paint/.test(contain);
    this.topLayer = get('overlay') === 'auto';
    this.order = Number(get('order'));

    const fontSize = parseFloat(get('font-size'));
    const spacing = parseFloat(get('letter-spacing')) || 0;
    this.font = fontOf(get('font-family'), fontSize, Number(get('font-weight')), spacing, get(FONT_MEASURES));
    const line = get('line-height');
    this.lineHeight = line === 'normal' ? this.font.normalLine : parseFloat(line) * (line.endsWith('x') ? 1 : fontSize);
    this.whiteSpace = get('white-space-collapse');
    this.wraps = get('text-wrap-mode') === 'wrap';
    this.textAlign = get('text-align');
    this.textIndent = parseLength(get('text-indent')) ?? 0;
    this.textTransform = get('text-transform');
    const [wordBreak, wrap] = [get('word-break'), get('overflow-wrap')];
    if (wordBreak === 'break-all') this.wordBreak = 'always';
    else if (wordBreak === 'break-word' || wrap === 'anywhere') this.wordBreak = 'anywhere';
    else if (wrap === 'break-word') this.wordBreak = 'overflow';
    this.verticalAlign = parseLength(get('vertical-align')) ?? get('vertical-align');
    this.alignContent = get('align-content');
    this.alignItems = get('align-items');
    this.alignSelf = get('align-self');
    this.justifyItems = get('justify-items');
    this.justifySelf = get('justify-self');
    this.lineClamp = Number(get('-webkit-line-clamp')) || Infinity;
  }
}

const interned = new BoundedCache<string, BoxStyle>();

function intern(values: ReadonlyMap<string, string>): BoxStyle {
  let key = '';
  for (const [name, value] of values) key += `${name}:${value};`;
  const get = (name: string): string => values.get(name) ?? PROPERTIES.get(name)?.initial ?? '';
  return interned.get(key) ?? interned.keep(key, new BoxStyle(get));
}

const layingOut = (values: ReadonlyMap<string, string>): [string, string][] =>
  [...values].filter(([name]) => PROPERTIES.get(name)?.laysOut);

const ofShared = perStyle((style) => intern(new Map([...layingOut(style.inherited.values), ...layingOut(style.own)])));

export const boxStyleOf = (style: Style): BoxStyle => ofShared(style.shared);

/** The style of a box that has no element, inside one with the given style. */
export function anonymousStyle(display: string, parent: Style | undefined): BoxStyle {
  const borders = SIDES.map((side): [string, string] => [`border-${side}-width`, '0px']);
  return intern(new Map([...layingOut(parent?.inherited.values ?? new Map()), ['display', display], ...borders]));
}
