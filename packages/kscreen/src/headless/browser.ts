// The headless window and all that runs it. This is a bundle of its own, because the Jest environment evaluates it inside
// each test file's sandbox, and `launch` must then use that copy.
import { type Content, Visit } from '@kscreen/window';
import { HeadlessDevice } from './device/device';

export { Checkpoint, installAmbientTab, isClaimed, readText, useLegacyClock } from '@kscreen/window';

/** A page that is ready to load, and its device. */
export function openVisit(content: Content): { visit: Visit; device: HeadlessDevice } {
  let device!: HeadlessDevice;
  const visit: Visit = new Visit(content, (tab, patches) => {
    device = new HeadlessDevice(tab, () => visit.settle(), patches);
  });
  return { visit, device };
}
