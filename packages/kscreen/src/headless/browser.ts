// The headless window and all that runs it. This is a bundle of its own, because the Jest environment evaluates it inside
// each test file's sandbox, and `launch` must then use that copy.
import { type Content, Visit } from '@kscreen/window';
import { shareImportedSheets } from '../styles/imported-sheets';
import { HeadlessDevice } from './device/device';

// Not through the agent's own entry, which would be one more file to compile for each test file.
export { createAgent } from '../agent/agent';
export { Checkpoint, installAmbientTab, isClaimed, useLegacyClock } from '@kscreen/window';

/** A page that is ready to load, and its device. */
export function openVisit(content: Content): { visit: Visit; device: HeadlessDevice } {
  let device!: HeadlessDevice;
  const home = globalThis.document as Document | undefined;
  const visit: Visit = new Visit(content, (tab, patches) => {
    device = new HeadlessDevice(tab, () => visit.settle(), patches);
    const { document } = tab.window;
    // A built app has its own styles, and no part in what the test imports.
    const isSite = content.site !== undefined;
    if (home?.head && home !== document && !isSite) patches.onUndo(shareImportedSheets(home, document));
  });
  return { visit, device };
}
