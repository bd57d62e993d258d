// The libraries that few pages need. This is a bundle of its own, which evaluates each on first use.
/* eslint-disable @typescript-eslint/no-require-imports -- the DOM is synchronous, and `import()` is not */
import { TextDecoder } from 'node:util';

/** Jest's jsdom environment lacks this global, which these take as they load. */
function withTextDecoder<Result>(load: () => Result): Result {
  if ('TextDecoder' in globalThis) return load();
  Reflect.set(globalThis, 'TextDecoder', TextDecoder);
  try {
    return load();
  } finally {
    Reflect.deleteProperty(globalThis, 'TextDecoder');
  }
}

export const libraries = {
  imageSize: () => withTextDecoder(() => require('image-size') as typeof import('image-size')).imageSize,
  fonts: () => withTextDecoder(() => require('fontkitten') as typeof import('fontkitten')),
  cookies: () => require('tough-cookie') as typeof import('tough-cookie'),
  xmlParser: () => require('saxes') as typeof import('saxes'),
  xmlSerializer: () => require('w3c-xmlserializer') as (node: Node) => string,
  xpath: () => require('xpath') as unknown,
};
