import { toManifest } from '../../index';
import { count } from '../../protocol/text';
import type { Options, Report } from '../command';
import { deliver } from '../files/deliver';
import { loadModule } from '../files/load-module';
import { causeOf, InputError } from '../input-error';
import { pickScreens } from '../pick-screens';

export async function run({ out, screen }: Options, file: string): Promise<Report> {
  const exported = await loadModule(file);
  let compiled: ReturnType<typeof toManifest>;
  try {
    compiled = toManifest(exported);
  } catch (error) {
    throw new InputError(causeOf(error), { file });
  }
  const manifest = pickScreens(compiled.manifest, screen, file);
  const omitted = compiled.omitted.filter(({ path }) => screen === undefined || path.split('.')[0] === screen);
  const screens = manifest.screens.map(({ name }) => name);
  const what = `${count(screens.length, 'screen')} (${screens.join(', ')})`;
  const contents = `${JSON.stringify(manifest, null, 2)}\n`;
  const { text, data } = deliver(out, { source: file, contents, what, data: { manifest } });
  return {
    text,
    data: { ...data, screens, omitted },
    warnings: omitted.map(({ path, reason }) => `${path} is not carried: ${reason}.`),
  };
}
