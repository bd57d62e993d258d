// Writes a matcher tree as the calls that make it. A call is written only after it has been made and has given the same
// tree, so this needs no second table of matchers. A tree that no call makes is written out as data.
import { isDeepStrictEqual } from 'node:util';
import * as table from '../../matchers/table';
import { closeTo, contains, endsWith, equalTo, greaterThan, lessThan, startsWith } from '../../matchers/values';
import type { Json, Matcher, ValueMatcher } from '../../protocol/matcher';
import { bracketed, jsonLiteral, regExpLiteral } from './literals';
import type { Scope } from './scope';

type Tree = Matcher | ValueMatcher;
type Maker = (...args: unknown[]) => Tree;

/** An argument, and its code, which is written only if the call is chosen so that nothing needless is imported. */
interface Argument {
  readonly value: unknown;
  code(scope: Scope): string;
}

const valueMakers = { closeTo, contains, endsWith, equalTo, greaterThan, lessThan, startsWith };
const makers = { ...table, ...valueMakers } as unknown as Readonly<Record<string, Maker>>;

const plain = (value: Json): Argument => ({ value, code: () => jsonLiteral(value) });
const nested = (tree: Tree): Argument => ({ value: tree, code: (scope) => matcherCode(tree, scope) });

function attempt(name: string, args: unknown[]): Tree | undefined {
  try {
    return makers[name]?.(...args);
  } catch {
    return undefined;
  }
}

function familyOf(tree: Tree): string {
  return tree.$match === 'property' ? tree.name : tree.$match === 'relation' ? tree.relation : tree.$match;
}

const [VIEW, VALUE] = [table.withId('a'), equalTo(1)];
const PROBES: unknown[][] = [[], ['a'], [1], [VIEW], [VALUE], ['a', 'a'], [VALUE, 'a'], [1, VIEW]];

/** The functions that make each family of trees. */
const families = new Map<string, Set<string>>();
for (const name of Object.keys(makers)) {
  for (const tree of PROBES.flatMap((args) => attempt(name, args) ?? [])) {
    families.set(familyOf(tree), (families.get(familyOf(tree)) ?? new Set<string>()).add(name));
  }
}

/** The ways to pass a value matcher, the shortest first. */
function formsOf(matcher: ValueMatcher): Argument[] {
  if (matcher.$match === 'pattern') {
    const value = new RegExp(matcher.source, matcher.flags);
    return [{ value, code: () => regExpLiteral(value) }, nested(matcher)];
  }
  const bare = 'value' in matcher && typeof matcher.value !== 'object' ? [plain(matcher.value)] : [];
  return [...bare, ...(matcher.$match === 'notValue' ? formsOf(matcher.matcher) : []), nested(matcher)];
}

/** `withRole('button', 'Save')` makes two clauses. */
function pairsOf([first, second, ...others]: readonly Tree[]): Argument[][] {
  if (first?.$match !== 'property' || second?.$match !== 'property' || others.length > 0) return [];
  return formsOf(first.value).flatMap((one) => formsOf(second.value).map((two) => [one, two]));
}

function argumentLists(tree: Tree): Argument[][] {
  if (tree.$match === 'property') {
    const first = tree.argument === undefined ? [] : [plain(tree.argument)];
    return [first, ...formsOf(tree.value).map((form) => [...first, form])];
  }
  if ('matchers' in tree) return [...pairsOf(tree.matchers), tree.matchers.map(nested)];
  if ('matcher' in tree) return [[...('index' in tree ? [plain(tree.index)] : []), nested(tree.matcher)]];
  if ('selector' in tree) return [[plain(tree.selector)]];
  return 'value' in tree ? [[plain(tree.value), ...('delta' in tree ? [plain(tree.delta)] : [])]] : [];
}

export function matcherCode(tree: Tree, scope: Scope): string {
  const names = [...(families.get(familyOf(tree)) ?? [])];
  for (const args of argumentLists(tree)) {
    const values = args.map(({ value }) => value);
    const name = names.find((each) => isDeepStrictEqual(attempt(each, values), tree));
    if (name)
      return (
        scope.use(name) +
        bracketed(
          '(',
          args.map(({ code }) => code(scope)),
          ')',
        )
      );
  }
  return jsonLiteral(tree as Json);
}
