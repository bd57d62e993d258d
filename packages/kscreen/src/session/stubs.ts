import type { ValueMatcher } from '../protocol/matcher';

/**
 * Answers a request, or returns nothing to pass it on. It runs in the test, on every host.
 *
 * @example
 * const echo: StubHandler = async (request) => Response.json(await request.json());
 */
export type StubHandler = (request: Request) => Response | null | void | PromiseLike<Response | null | void>;

/**
 * A handler for each address. Pairs can have a RegExp or a value matcher as the address. A later one is asked first.
 *
 * @example
 * const stubs: Stubs = { '/api/user': () => Response.json({ name: 'Ada' }) };
 * const pairs: Stubs = [[startsWith('/api/'), () => new Response(null, { status: 503 })]];
 */
export type Stubs =
  Readonly<Record<string, StubHandler>> | Iterable<readonly [string | RegExp | ValueMatcher, StubHandler]>;
