import { BoundedCache } from '../bounded-cache';
import type { Units } from '../css/lengths';
import { PROPERTIES } from '../css/properties';

/** The values that pass to children. An element that sets none of them shares its parent's. */
export class Inherited {
  readonly values: ReadonlyMap<string, string>;
  /** Custom properties. They are chained, because a theme may set hundreds that few elements change. */
  readonly custom: CustomProperties | undefined;
  /** Whether the font size still derives from the default, which is smaller for `monospace`. */
  readonly defaultSized: boolean;
  /** The styles computed on top of these values, by what was declared. */
  readonly styles = new BoundedCache<string, Style>();

  constructor(values: ReadonlyMap<string, string>, custom: CustomProperties | undefined, defaultSized: boolean) {
    this.values = values;
    this.custom = custom;
    this.defaultSized = defaultSized;
  }
}

export interface CustomProperties {
  /** Undefined marks a property as unset here. */
  readonly own: ReadonlyMap<string, string | undefined>;
  readonly outer: CustomProperties | undefined;
}

export function customValue(properties: CustomProperties | undefined, name: string): string | undefined {
  for (let level = properties; level; level = level.outer) if (level.own.has(name)) return level.own.get(name);
  return undefined;
}

/** An element's computed values. It never changes, and like elements share one. */
export class Style {
  readonly own: ReadonlyMap<string, string>;
  readonly inherited: Inherited;
  readonly units: Units;
  /** This style without the offsets and transform of the `style` attribute, in which a list's rows differ. */
  readonly shared: Style;
  /** Whether an `!important` rule or an animation overrules those of the `style` attribute. */
  pinsPlacement = false;
  /** The styles of children that `inherit` a property that does not pass by itself. */
  dependents: BoundedCache<string, Style> | undefined;

  /** What `perStyle` has derived. */
  readonly derived: unknown[] = [];

  constructor(own: ReadonlyMap<string, string>, inherited: Inherited, units: Units, shared?: Style) {
    this.own = own;
    this.inherited = inherited;
    this.units = units;
    this.shared = shared ?? this;
  }

  get(name: string): string {
    const own = this.own.get(name) ?? (this.shared === this ? undefined : this.shared.own.get(name));
    if (own !== undefined) return own;
    const property = PROPERTIES.get(name);
    if (!property) return name.startsWith('--') ? (customValue(this.inherited.custom, name) ?? '') : '';
    return (property.inherited ? this.inherited.values.get(name) : undefined) ?? property.initial;
  }

  /** Whether the property has another value than its initial one. */
  sets(name: string): boolean {
    return this.get(name) !== (PROPERTIES.get(name)?.initial ?? '');
  }
}

let derivations = 0;

/** Remembers what is derived from a style for as long as the style lives. */
export function perStyle<Value>(derive: (style: Style) => Value): (style: Style) => Value {
  const slot = derivations++;
  return (style) => (style.derived[slot] ??= derive(style)) as Value;
}
