export { launch, type HeadlessSession } from './launch';
export type { LaunchOptions } from './options';
