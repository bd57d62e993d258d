// The compiler must find each entry's types, whichever way it resolves modules.
export * as steps from '@kscreen/steps';
export * as app from 'kscreen/app';
export * as headless from 'kscreen/headless';
export * as recycler from 'kscreen/recycler';
export * as vitest from 'kscreen/vitest';
