// The page agent. It runs inside the page on every host, so it uses nothing from Node and no global of the page.
export { createBridge } from './browser';
