import {
  converter,
  formatRgb,
  modeHsl,
  modeHwb,
  modeLab,
  modeLch,
  modeLrgb,
  modeOklab,
  modeOklch,
  modeP3,
  modeRgb,
  useMode,
} from 'culori/fn';

let toRgb: ReturnType<typeof converter<'rgb'>> | undefined;

/** Any CSS colour as `rgb(…)` or `rgba(…)`, or undefined if it is not one. */
export function canonicalColor(text: string): string | undefined {
  if (!toRgb) {
    for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) {
      useMode(mode);
    }
    toRgb = converter('rgb');
  }
  const color = toRgb(text.trim().toLowerCase());
  return color && (color.alpha === 0 ? 'rgba(0, 0, 0, 0)' : formatRgb(color));
}
