// An app's own code imports this entry, so it uses nothing from Node and brings none of the rest with it.
export { type AppDefinition, defineApp, type Overrides } from './definition';
export { startApp } from './start-app';
