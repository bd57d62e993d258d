export { clipboardOf, copyTo } from './clipboard';
export { Checkpoint } from './tab/checkpoint';
export { installAmbientTab, isClaimed } from './tab/claim-tab';
export { useLegacyClock } from './tab/fake-clock';
export { type ScopedPage, scopedPage } from './tab/page-scope';
export { Patches } from './tab/patches';
export type { Tab } from './tab/tab';
export { type Content, Visit } from './tab/visit';
