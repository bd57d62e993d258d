// The elements that show a value and take none: `<output>`, `<progress>` and `<meter>`.
import { accessors, type Members } from '../members';
import { typeError } from '../type-error';

/** Kept once a script has set the value, which then replaces the text that was the default. */
const defaults = new WeakMap<Element, string>();

export function resetOutput(output: Element): void {
  output.textContent = defaults.get(output) ?? output.textContent;
  defaults.delete(output);
}

export const outputMembers: Members<HTMLOutputElement> = {
  get type(): string {
    return 'output';
  },
  get value(): string {
    return this.textContent;
  },
  set value(value: string) {
    defaults.set(this, this.defaultValue);
    this.textContent = value;
  },
  get defaultValue(): string {
    return defaults.get(this) ?? this.textContent;
  },
  set defaultValue(value: string) {
    if (defaults.has(this)) defaults.set(this, String(value));
    else this.textContent = value;
  },
};

function numberIn(element: Element, name: string, fallback: number): number {
  const number = parseFloat(element.getAttribute(name) ?? '');
  return Number.isFinite(number) ? number : fallback;
}

const clamp = (value: number, least: number, most: number): number => Math.min(Math.max(value, least), most);

/** Numbers that are written as given, and read within the bounds that the others set. */
function bounded<Kind extends Element>(readers: Record<string, (element: Kind) => number>): object {
  return accessors<Kind>(Object.keys(readers), (name) => ({
    get(): number {
      return readers[name]!(this);
    },
    set(value: unknown): void {
      if (!Number.isFinite(Number(value))) throw typeError(`'${name}' must be a finite number.`);
      const isIgnored = this.localName === 'progress' && name === 'max' && Number(value) <= 0;
      if (!isIgnored) this.setAttribute(name, String(Number(value)));
    },
  }));
}

export const meterMembers = bounded<HTMLMeterElement>({
  min: (meter) => numberIn(meter, 'min', 0),
  max: (meter) => Math.max(meter.min, numberIn(meter, 'max', 1)),
  value: (meter) => clamp(numberIn(meter, 'value', 0), meter.min, meter.max),
  low: (meter) => clamp(numberIn(meter, 'low', meter.min), meter.min, meter.max),
  high: (meter) => clamp(numberIn(meter, 'high', meter.max), meter.low, meter.max),
  optimum: (meter) => clamp(numberIn(meter, 'optimum', (meter.min + meter.max) / 2), meter.min, meter.max),
});

const position: Members<HTMLProgressElement> = {
  get position(): number {
    return this.hasAttribute('value') ? this.value / this.max : -1;
  },
};

export const progressMembers = [
  position,
  bounded<HTMLProgressElement>({
    max: (progress) => Math.max(0, numberIn(progress, 'max', 1)) || 1,
    value: (progress) => clamp(numberIn(progress, 'value', 0), 0, progress.max),
  }),
];
