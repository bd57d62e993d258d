import { mustBeAwaited } from 'kscreen';
import { demand, demandFunction } from '../errors';
import { execute, type RunOptions, type RunResult } from './runner';
import type { Body } from './section';

/** A transform that returns nothing has changed the data in place. */
type Transformed<Data, Result> = [Awaited<Result>] extends [void] ? Data : Exclude<Awaited<Result>, undefined>;

/**
 * A run with its set-up and clean-up. Each method gives a new builder, so a part of one can be shared by many tests.
 * Whatever the order of the calls, the parts run as `before`, `init` and `transform`, the body, `after`.
 *
 * @example
 * await before(openApp)
 *   .after(signOut)
 *   .init(() => ({ user: 'Ada' }))
 *   .run((data) => step('Greets', () => greeting.hasText(`Hello, ${data.user}`)));
 */
export interface RunBuilder<Data> {
  before(setUp: () => unknown): RunBuilder<Data>;
  /** It always runs, even if `before` threw. */
  after(cleanUp: () => unknown): RunBuilder<Data>;
  /** Makes the data that the body gets. */
  init<Made>(make: () => Made): RunBuilder<Awaited<Made>>;
  /** Changes the data in place, or returns new data. */
  transform<Result>(change: (data: Data) => Result): RunBuilder<Transformed<Data, Result>>;
  run<Value>(body: (data: Data) => Value): Promise<RunResult<Awaited<Value>>>;
  run<Value>(name: string | RunOptions, body: (data: Data) => Value): Promise<RunResult<Awaited<Value>>>;
}

type Maker = (data: unknown) => unknown;

interface Parts {
  readonly before: readonly Body<unknown>[];
  readonly after: readonly Body<unknown>[];
  readonly makers: readonly { name: 'init' | 'transform'; make: Maker }[];
}

function start(parts: Parts, first: string | RunOptions | Maker, second?: Maker): Promise<RunResult> {
  const [given, body] = typeof first === 'function' && second === undefined ? [{}, first] : [first, second!];
  const options = typeof given === 'string' ? { name: given } : given;
  demand(typeof options === 'object' && options !== null, 'run', 'a name or options before its body', given);
  demandFunction('run', body);
  const site = new Error();
  return mustBeAwaited('run(…)', () =>
    execute(site, options, {
      cleanUps: parts.after,
      async main(part) {
        for (const setUp of parts.before) await part('before', setUp);
        let data: unknown;
        for (const { name, make } of parts.makers) {
          const made = await part(name, () => make(data));
          if (name === 'init' || made !== undefined) data = made;
        }
        return part(undefined, () => body(data));
      },
    }),
  );
}

function builderOf(parts: Parts): RunBuilder<undefined> {
  const hook = (name: 'before' | 'after') => (body: Body<unknown>) => {
    demandFunction(name, body);
    return builderOf({ ...parts, [name]: [...parts[name], body] });
  };
  const maker = (name: 'init' | 'transform') => (make: Maker) => {
    demandFunction(name, make);
    return builderOf({ ...parts, makers: [...parts.makers, { name, make }] });
  };
  // The data's type exists only in the interface.
  return {
    before: hook('before'),
    after: hook('after'),
    init: maker('init'),
    transform: maker('transform'),
    run: (first: string | RunOptions | Maker, second?: Maker) => start(parts, first, second),
  } as RunBuilder<undefined>;
}

const empty = builderOf({ before: [], after: [], makers: [] });

/**
 * Runs a body of steps as one test, and resolves to their numbers, results and durations.
 *
 * @example
 * const { steps } = await run('Delete a note', async () => {
 *   await step('Swipe', () => notes.firstChild().swipeLeft());
 * });
 */
export const run: RunBuilder<undefined>['run'] = empty.run;

/**
 * Begins a run with its set-up.
 *
 * @example
 * await before(() => launch({ mount })).run(body);
 */
export const before: RunBuilder<undefined>['before'] = empty.before;

/**
 * Begins a run with its clean-up, which always runs.
 *
 * @example
 * await after(() => server.reset()).run(body);
 */
export const after: RunBuilder<undefined>['after'] = empty.after;

/**
 * Begins a run with the data that its body gets.
 *
 * @example
 * await init(() => createUser('Ada')).run((user) => logIn(user));
 */
export const init: RunBuilder<undefined>['init'] = empty.init;
