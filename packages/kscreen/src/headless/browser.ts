// The headless window and all that runs it. This is a bundle of its own, because the Jest environment evaluates it inside
// each test file's sandbox, and `launch` must then use that copy.
export { Checkpoint } from './tab/checkpoint';
export { installAmbientTab, isClaimed } from './tab/claim-tab';
export { useLegacyClock } from './tab/fake-clock';
export { Visit } from './tab/visit';
