export { attach, type BrowserSession } from './attach';
export { type KScreenFixtures, withKScreen } from './fixture';
