import { misuse } from '../errors/call-site';
import type { Matcher } from '../protocol/matcher';
import * as table from './table';
import { invalidMatcher, isTree, isValueTree, parseViewTree, viewTree } from './trees';

type Table = typeof table;

type BuilderMethods = { [Name in keyof Table]: (...args: Parameters<Table[Name]>) => MatcherBuilder };

/** The matchers as methods, each adding a condition. @example new KButton((v) => v.withId('add').isEnabled()) */
export interface MatcherBuilder extends BuilderMethods {
  /** Adds a ready-made matcher, such as one from `defineMatcher`. */
  withMatcher(matcher: MatcherInput): MatcherBuilder;
}

/** A matcher, or a function that builds one. */
export type MatcherInput = Matcher | MatcherBuilder | ((view: MatcherBuilder) => MatcherBuilder | Matcher);

const CLAUSES = Symbol.for('kscreen.builderClauses');

interface Builder {
  readonly [CLAUSES]: readonly Matcher[];
  /** The builders from the same start that nothing has yet used. */
  readonly unused: Set<Builder>;
}

let methods: object | undefined;

/** Builders never change, so one can start several branches: `v.anyOf(v.withId('a'), v.withId('b'))`. */
function builderOf(clauses: readonly Matcher[], unused: Set<Builder>): MatcherBuilder {
  methods ??= Object.fromEntries(
    Object.entries({ ...table, withMatcher: (input: MatcherInput) => input }).map(([name, make]) => [
      name,
      function (this: Builder, ...args: never[]): MatcherBuilder {
        const made = (make as (...args: never[]) => MatcherInput)(...args);
        this.unused.delete(this);
        return builderOf([...this[CLAUSES], toMatcher(made, name)], this.unused);
      },
    ]),
  );
  const builder = Object.create(methods, { [CLAUSES]: { value: clauses }, unused: { value: unused } }) as Builder;
  if (clauses.length > 0) unused.add(builder);
  return builder as unknown as MatcherBuilder;
}

function build(make: (view: MatcherBuilder) => unknown, who: string): Matcher {
  const unused = new Set<Builder>();
  const built = make(builderOf([], unused));
  const matcher = built === undefined ? undefined : toMatcher(built as MatcherInput, who);
  // A condition that is left behind would make the matcher fit too much.
  if (matcher && unused.size === 0) return matcher;
  const fault = matcher ? 'drops a condition' : 'returns nothing';
  throw misuse(
    'INVALID_MATCHER',
    `${who} got a builder that ${fault}. Return one chain: (v) => v.withId('save').isEnabled().`,
  );
}

/** Whether this is a view matcher in any of its forms, rather than a user's own data. */
export function isMatcherInput(input: unknown): input is MatcherInput {
  return typeof input === 'function' || isTree(input) || (typeof input === 'object' && !!input && CLAUSES in input);
}

/** Turns any form of a matcher into a checked tree. `who` names the caller in errors. */
export function toMatcher(input: MatcherInput, who: string): Matcher {
  if (typeof input === 'function') return build(input, who);
  if (!isMatcherInput(input) || isValueTree(input)) {
    throw invalidMatcher(who, "a view matcher, such as withId('save') or withText('Save')", input);
  }
  if (!(CLAUSES in input)) return parseViewTree(input, who);
  const builder = input as unknown as Builder;
  builder.unused.delete(builder);
  const clauses = builder[CLAUSES];
  if (clauses.length > 1) return viewTree({ $match: 'allOf', matchers: clauses });
  if (clauses[0]) return clauses[0];
  throw misuse('INVALID_MATCHER', `${who} got an empty matcher. Add a condition, such as (v) => v.withId('save').`);
}
