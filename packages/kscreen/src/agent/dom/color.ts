import * as culori from 'culori/fn';

let toRgb: ReturnType<typeof culori.converter<'rgb'>> | undefined;

/** Any CSS colour as `rgb(…)` or `rgba(…)`, or undefined if it is not one. */
export function canonicalColor(text: string): string | undefined {
  if (!toRgb) {
    const { modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3 } = culori;
    for (const mode of [modeRgb, modeLrgb, modeHsl, modeHwb, modeLab, modeLch, modeOklab, modeOklch, modeP3]) {
      culori.useMode(mode);
    }
    toRgb = culori.converter('rgb');
  }
  const color = toRgb(text.trim().toLowerCase());
  return color && (color.alpha === 0 ? 'rgba(0, 0, 0, 0)' : culori.formatRgb(color));
}
