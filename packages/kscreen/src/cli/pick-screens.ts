import type { Manifest } from '../manifest/format';
import { quote } from '../protocol/text';
import { InputError } from './input-error';

/** The manifest with only the screen that `--screen` names, if it names one. */
export function pickScreens(manifest: Manifest, wanted: string | undefined, file: string): Manifest {
  if (wanted === undefined) return manifest;
  const screens = manifest.screens.filter(({ name }) => name === wanted);
  if (screens.length > 0) return { ...manifest, screens };
  const names = manifest.screens.map(({ name }) => name).join(', ');
  throw new InputError(`It has no screen ${quote(wanted)}. Its screens are ${names}.`, { file });
}
