import type * as Bundle from './libraries-bundle';

// eslint-disable-next-line @typescript-eslint/no-require-imports -- the DOM is synchronous, and `import()` is not
export const libraries = (): typeof Bundle.libraries => (require('./libraries-bundle') as typeof Bundle).libraries;
