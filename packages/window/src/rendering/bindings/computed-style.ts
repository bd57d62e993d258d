import { resolvePseudoStyle } from '../cascade/resolver';
import { perStyle, type Style } from '../cascade/style';
import type { StyledNode } from '../cascade/styled-node';
import { formatNumber } from '../css/lengths';
import { hyphenate } from '../css/object-model';
import { physicalName, PROPERTIES, SIDES } from '../css/properties';
import { SHORTHANDS } from '../css/shorthands';
import { split, unquote } from '../css/syntax';
import { originOf, parseTransform } from '../geometry/transform';
import { borderBoxOf, contentBoxOf, paddingBoxOf } from '../layout/areas';
import type { Box } from '../layout/box';
import type { Edges } from '../layout/box-style';
import { relativeOffset } from '../layout/flow-position';
import { marginOf, paddingOf } from '../layout/sizing';
import { installedFor } from '../pages';
import { typeError } from '../../dom/type-error';

const px = (value: number): string => `${formatNumber(value)}px`;
const NAMES = [...PROPERTIES.keys()].filter((name) => !name.startsWith('(')).sort();

function usedInset(box: Box, side: keyof Edges): number | undefined {
  const vertical = side === 'top' || side === 'bottom';
  const isStart = side === 'top' || side === 'left';
  const at = vertical ? 'y' : 'x';
  if (box.style.position === 'relative') return (relativeOffset(box)?.[at] ?? 0) * (isStart ? 1 : -1);
  if (!box.style.outOfFlow || !box.container) return undefined;
  const area = paddingBoxOf(box.container);
  const size = vertical ? 'height' : 'width';
  const start = box[at] - area[at];
  return (isStart ? start : area[size] - start - box[size]) - box.margin[side];
}

/** The value in pixels that a box's layout gives a property. */
function usedLength(name: string, box: Box): number | undefined {
  if (name === 'width' || name === 'height') {
    if (box.isInline || box.wrapsBlocks) return undefined;
    return (box.style.borderBox ? borderBoxOf(box) : contentBoxOf(box))[name];
  }
  const [first, side] = name.split('-') as [string, keyof Edges | undefined];
  if (!side) return usedInset(box, first as keyof Edges);
  const baseWidth = contentBoxOf(box.container ?? box).width;
  return first === 'padding'
    ? (box.fragment?.padding ?? paddingOf(box, baseWidth))[side]
    : (box.fragment ? box.margin : marginOf(box, baseWidth))[side];
}

const LAID_OUT = new Set(SIDES.flatMap((side) => [side, `margin-${side}`, `padding-${side}`]));

function resolvedValue(name: string, style: Style, boxOf: () => Box | undefined): string {
  const shorthand = SHORTHANDS.get(name);
  if (shorthand) return shorthand.join(shorthand.longhands.map((each) => resolvedValue(each, style, boxOf)));
  const physical = physicalName(name, style.get('direction') === 'rtl', style.get('writing-mode'));
  if (physical !== name) return resolvedValue(physical, style, boxOf);
  const value = style.get(name);
  if (name === 'width' || name === 'height' || (LAID_OUT.has(name) && !value.endsWith('px'))) {
    const box = boxOf();
    const used = box && usedLength(name, box);
    return used === undefined ? value : px(used);
  }
  if (value === 'currentcolor') return style.get('color');
  switch (name) {
    case 'transform': {
      const box = value === 'none' ? undefined : boxOf();
      return box ? `matrix(${parseTransform(value, box.width, box.height).map(formatNumber).join(', ')})` : 'none';
    }
    case 'transform-origin': {
      const box = boxOf();
      return box ? originOf(style, box.width, box.height).map(px).join(' ') : value;
    }
    case 'line-height':
      return Number.isFinite(Number(value)) ? px(Number(value) * style.units.fontSize) : value;
    case 'min-width':
    case 'min-height':
      return value === 'auto' && !boxOf()?.isItem ? '0px' : value;
    case 'font-family':
      return split(value, ',')
        .map((family) => (/^["']/.test(family) ? unquote(family) : family))
        .map((family) => (/^[a-z_-][\w-]*$/i.test(family) ? family : `"${family}"`))
        .join(', ');
    case 'content':
      return value.replace(
        /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/g,
        (text) => `"${unquote(text).replace(/["\\]/g, '\\$&')}"`,
      );
    default:
      return /^-?[\d.]+px$/.test(value) && !name.startsWith('--') ? px(parseFloat(value)) : value;
  }
}

/** What may differ between styles that share the rest. */
const MAY_BE_PLACED = /^(top|right|bottom|left|inset|(-webkit-)?transform)/;

/** Strings for values that need no layout, which are read again and again. */
const settledOf = perStyle(() => new Map<string, string>());

function read(element: Element, pseudo: 'before' | 'after' | undefined, name: string): string {
  const page = installedFor(element)?.page;
  const owner = page?.nodeOf(element);
  if (!page || !owner) return '';
  const node: StyledNode | undefined = pseudo ? owner[pseudo] : owner;
  const style = node?.style ?? resolvePseudoStyle(owner, pseudo ?? 'before', page.styles.ground.registered);
  if (pseudo && !node && name.toLowerCase() === 'content') return 'none';
  const settled = settledOf(style.shared);
  const known = settled.get(name);
  if (known !== undefined) return known;
  const lower = name.startsWith('--') ? name : name.toLowerCase();
  if (lower !== name) return read(element, pseudo, lower);
  let laidOut = false;
  const value = resolvedValue(name, style, () => {
    laidOut = true;
    page.updateLayout();
    if (node?.box) page.layout.settle(node.box);
    return node?.box;
  });
  if (!laidOut && !MAY_BE_PLACED.test(name)) settled.set(name, value);
  return value;
}

function refuseWrite(): never {
  throw new DOMException('These styles are computed, and therefore read-only.', 'NoModificationAllowedError');
}

/** The live, read-only result of `getComputedStyle`. */
class ComputedStyle {
  readonly #element: Element;
  readonly #pseudo: 'before' | 'after' | undefined;

  constructor(element: Element, pseudo: 'before' | 'after' | undefined) {
    this.#element = element;
    this.#pseudo = pseudo;
  }

  getPropertyValue(name: string): string {
    return read(this.#element, this.#pseudo, name);
  }

  getPropertyPriority(): string {
    return '';
  }

  get length(): number {
    return NAMES.length;
  }

  item(index: number): string {
    return NAMES[index] ?? '';
  }

  [Symbol.iterator](): Iterator<string> {
    return NAMES.values();
  }

  setProperty(): never {
    return refuseWrite();
  }

  removeProperty(): never {
    return refuseWrite();
  }
}

// Known properties get accessors, which are fast. Any other name reaches the proxy behind them.
for (const name of [...NAMES, ...SHORTHANDS.keys()]) {
  const accessor = {
    get(this: ComputedStyle): string {
      return this.getPropertyValue(name);
    },
    set: refuseWrite,
  };
  Object.defineProperties(ComputedStyle.prototype, {
    [name]: accessor,
    [name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase())]: accessor,
  });
}
Object.setPrototypeOf(
  ComputedStyle.prototype,
  new Proxy(
    {},
    {
      get(target, key, style: ComputedStyle): unknown {
        if (typeof key === 'symbol' || key in target || /^(then|toJSON|nodeType|asymmetricMatch)$|^\W/.test(key))
          return Reflect.get(target, key);
        return /^\d/.test(key) ? NAMES[Number(key)] : style.getPropertyValue(hyphenate(key));
      },
    },
  ),
);

export function getComputedStyle(element: Element, pseudoElement?: string | null): object {
  if ((element as Element | null)?.nodeType !== 1) {
    throw typeError("Failed to execute 'getComputedStyle': parameter 1 is not of type 'Element'.");
  }
  return new ComputedStyle(
    element,
    pseudoElement ? (/^::?(before|after)$/.exec(pseudoElement)?.[1] as 'before' | 'after' | undefined) : undefined,
  );
}
