import { computeValue, type Longhand } from '../css/declarations';
import { measuresOf } from '../css/font-faces';
import { parseLength, resolve, type Units } from '../css/lengths';
import { FONT_MEASURES, physicalName, PROPERTIES, SIDES, STATIC_DISPLAY } from '../css/properties';
import { computeCustom, type Registered, substitute } from './custom-properties';
import { customValue, Inherited, Style } from './style';

export interface Declared {
  /** From weakest to strongest. */
  readonly longhands: readonly Longhand[];
  /** What `revert` goes back to. */
  readonly defaults: readonly Longhand[];
  /** Whether the element is the root, or an item of a flex or grid container. */
  readonly blockified: boolean;
  readonly isRoot: boolean;
  readonly registered: Registered;
}

function winners(longhands: readonly Longhand[], rtl: boolean, mode: string): Map<string, Longhand> {
  return new Map(longhands.map((longhand) => [physicalName(longhand.name, rtl, mode), longhand]));
}

function blockify(display: string): string {
  if (display === 'inline' || display === 'inline-block' || display.startsWith('table-')) return 'block';
  return display.replace('inline-', '');
}

/** Applies the rules by which one property's value changes another's. */
function adjust(own: Map<string, string>, blockified: boolean): void {
  if (own.get('display') === '-webkit-box' && Number(own.get('-webkit-line-clamp'))) own.set('display', 'flow-root');
  const position = own.get('position');
  const outOfFlow = position === 'absolute' || position === 'fixed';
  if (outOfFlow) own.set(STATIC_DISPLAY, own.get('display') ?? 'inline').delete('float');
  if (blockified || outOfFlow || (own.get('float') ?? 'none') !== 'none') {
    own.set('display', blockify(own.get('display') ?? 'inline'));
  }
  const [x = 'visible', y = 'visible'] = [own.get('overflow-x'), own.get('overflow-y')];
  const scrolls = (value: string): boolean => value !== 'visible' && value !== 'clip';
  if (scrolls(x) !== scrolls(y)) {
    own.set(scrolls(x) ? 'overflow-y' : 'overflow-x', (scrolls(x) ? y : x) === 'clip' ? 'hidden' : 'auto');
  }
  for (const side of SIDES) {
    const line = own.get(`border-${side}-style`) ?? 'none';
    if (line === 'none' || line === 'hidden') own.set(`border-${side}-width`, '0px');
  }
}

/** Turns the declarations that apply to an element into its style. `usesParent` says that it cannot be shared widely. */
export function computeStyle(declared: Declared, parent: Style): { style: Style; usesParent: boolean } {
  const direction = declared.longhands.findLast(({ name }) => name === 'direction')?.value;
  const rtl = direction === 'rtl' || (direction !== 'ltr' && parent.get('direction') === 'rtl');
  const written = declared.longhands.findLast(({ name }) => name === 'writing-mode')?.value;
  const mode = (written && computeValue('writing-mode', written, parent.units)) ?? parent.get('writing-mode');
  const cascaded = winners(declared.longhands, rtl, mode);
  const custom = computeCustom(cascaded, parent.inherited.custom, declared.registered);
  let usesParent = false;

  const compute = (name: string, units: Units, longhand = cascaded.get(name)): string => {
    const property = PROPERTIES.get(name);
    let value = longhand && substitute(longhand.value, (reference) => customValue(custom, reference));
    if (value && longhand?.shorthand && value !== 'inherit') {
      value = longhand.shorthand.of.expand(value)[longhand.shorthand.index] ?? 'initial';
    }
    if (value?.startsWith('revert')) {
      const reverted = winners(declared.defaults, rtl, mode).get(name);
      if (reverted) return compute(name, units, reverted);
      value = undefined;
    }
    if (value === 'inherit' || (name === 'color' && value?.toLowerCase() === 'currentcolor')) {
      usesParent ||= !property?.inherited;
      return parent.get(name);
    }
    // A header cell is centred, unless what is around it asks for another alignment.
    if (value === '-internal-center') return parent.get(name) === 'start' ? 'center' : parent.get(name);
    if (value === 'initial') return property?.initial ?? '';
    const computed = value && value !== 'unset' ? computeValue(name, value, units) : undefined;
    return computed ?? (property?.inherited ? parent.get(name) : (property?.initial ?? ''));
  };

  const sizeText = cascaded.get('font-size')?.value ?? 'inherit';
  const defaultSized = parent.inherited.defaultSized && /^(inherit|smaller|larger|[\d.]+(em|%))$/.test(sizeText);
  const scaleOf = (family: string): number => (defaultSized && family === 'monospace' ? 13 / 16 : 1);
  const outerSize = parent.units.fontSize;
  const fontSize =
    (resolve(parseLength(compute('font-size', parent.units)) ?? outerSize, outerSize) *
      scaleOf(compute('font-family', parent.units))) /
    scaleOf(parent.get('font-family'));
  const units = { ...parent.units, fontSize, ...(declared.isRoot && { rootFontSize: fontSize }) };

  const own = new Map<string, string>();
  let passed: Map<string, string> | undefined;
  for (const name of new Set(['font-size', ...cascaded.keys()])) {
    if (name.startsWith('--')) continue;
    let value = name === 'font-size' ? `${fontSize}px` : compute(name, units);
    if (name === 'line-height' && value.includes('%')) value = `${resolve(parseLength(value) ?? 0, fontSize)}px`;
    if (!PROPERTIES.get(name)?.inherited) own.set(name, value);
    else if (value !== parent.get(name)) (passed ??= new Map(parent.inherited.values)).set(name, value);
  }
  adjust(own, declared.blockified);
  if (units.faces && passed) {
    const valueOf = (name: string): string => passed.get(name) ?? parent.get(name);
    passed.set(FONT_MEASURES, measuresOf(units.faces, valueOf('font-family'), Number(valueOf('font-weight'))) ?? '');
  }

  const outer = parent.inherited;
  const same = !passed && custom === outer.custom && defaultSized === outer.defaultSized;
  const inherited = same ? outer : new Inherited(passed ?? outer.values, custom, defaultSized);
  return { style: new Style(own, inherited, units), usesParent };
}
