import { describeMatcher } from '../protocol/describe';
import type { Matcher } from '../protocol/matcher';
import { quote } from '../protocol/text';
import {
  type Body,
  type Field,
  fieldAt,
  isGroup,
  type ItemEntry,
  type ListOptionsEntry,
  type Manifest,
  segmentOf,
} from './format';
import { builtInFieldsOf } from './kinds';

export interface Change {
  readonly path: string;
  readonly change: 'added' | 'removed' | 'kind' | 'matcher' | 'optional' | 'type' | 'option' | 'target';
  /** A test that was written against the old manifest may no longer compile. */
  readonly breaking: boolean;
  readonly message: string;
}

/** All that a screen, a field or an item can have. */
interface Part extends Partial<Body> {
  readonly name?: string;
  readonly kind?: Field['kind'] | ItemEntry['kind'];
  readonly type?: string;
  readonly optional?: true;
  readonly matcher?: Matcher;
  readonly items?: readonly ItemEntry[];
  readonly options?: ListOptionsEntry;
  readonly to?: readonly string[];
}

type Pair<Entry> = readonly [before: Entry, after: Entry];

const kindOf = ({ kind = 'KScreen' }: Part): string => kind;

function wordsFor(value: unknown): string {
  if (value === undefined) return 'none';
  return typeof value === 'object' ? describeMatcher(value as Matcher) : quote(value);
}

/** What a consumer gets from a field: a shortcut is as good as the view that it leads to. */
function followed(field: Field, siblings: readonly Field[]): Part {
  if (field.kind !== 'shortcut') return field;
  const holder = fieldAt(siblings, field.to.slice(0, -1));
  const builtIn = holder && builtInFieldsOf(holder.kind).get(field.to.at(-1) ?? '');
  return { ...(fieldAt(siblings, field.to) ?? { kind: builtIn }), to: field.to };
}

function* changesInEach(
  [before, after]: Pair<ReadonlyMap<string, Part>>,
  pathOf: (name: string) => string,
  owners?: Pair<readonly Field[]>,
): Generator<Change> {
  for (const [name, old] of before) {
    const [path, now] = [pathOf(name), after.get(name)];
    if (now) yield* changesIn([old, now], path, owners);
    else yield { path, change: 'removed', breaking: true, message: `removed (${kindOf(old)})` };
  }
  for (const [name, now] of after) {
    if (!before.has(name))
      yield { path: pathOf(name), change: 'added', breaking: false, message: `added (${kindOf(now)})` };
  }
}

function* changesInSettings([old, now]: Pair<Part>, path: string): Generator<Change> {
  function* compare(change: Change['change'], what: string, before: unknown, after: unknown): Generator<Change> {
    if (JSON.stringify(before) === JSON.stringify(after)) return;
    yield { path, change, breaking: false, message: `${what} changed from ${wordsFor(before)} to ${wordsFor(after)}` };
  }
  yield* compare('target', 'shortcut', old.to?.join('.'), now.to?.join('.'));
  // The view that both shortcuts lead to reports its own changes.
  if (old.to && now.to) return;
  for (const key of ['frame', 'root', 'matcher'] as const) yield* compare('matcher', key, old[key], now[key]);
  yield* compare('type', 'class', old.type, now.type);
  if (old.optional !== now.optional) {
    yield { path, change: 'optional', breaking: false, message: now.optional ? 'now optional' : 'now required' };
  }
  for (const key of Object.keys({ ...old.options, ...now.options }) as (keyof ListOptionsEntry)[]) {
    yield* compare('option', `option ${key}`, old.options?.[key], now.options?.[key]);
  }
}

/** `outer` holds the fields of the classes that a group is in, where its shortcuts start. */
function* changesIn(pair: Pair<Part>, path: string, outer?: Pair<readonly Field[]>): Generator<Change> {
  const [old, now] = pair;
  if (kindOf(old) !== kindOf(now)) {
    yield { path, change: 'kind', breaking: true, message: `kind changed from ${kindOf(old)} to ${kindOf(now)}` };
    return;
  }
  yield* changesInSettings(pair, path);
  if (old.to && JSON.stringify(old.to) === JSON.stringify(now.to)) return;

  const owners = outer && isGroup(old as Field) ? outer : ([old.fields ?? [], now.fields ?? []] as const);
  const named = ({ fields = [] }: Part, owner: readonly Field[]): Map<string, Part> =>
    new Map(fields.map((field) => [field.name, followed(field, owner)]));
  const pathOf = (name: string): string => path + segmentOf(name, old.kind === 'array' ? 'array' : undefined);
  yield* changesInEach([named(old, owners[0]), named(now, owners[1])], pathOf, owners);

  // A list's only item class is the same class under any name.
  const areSeveral = pair.some(({ items = [] }) => items.length > 1);
  const typed = ({ items = [] }: Part): Map<string, Part> =>
    new Map(items.map((item) => [areSeveral ? (item.type ?? item.kind) : '', item]));
  yield* changesInEach([typed(old), typed(now)], (type) => `${path}[${type}]`);
}

/** The changes from one manifest to the next. The order of screens and fields is no change. */
export function differences(before: Manifest, after: Manifest): Change[] {
  const named = ({ screens }: Manifest): Map<string, Part> => new Map(screens.map((screen) => [screen.name, screen]));
  return [...changesInEach([named(before), named(after)], (name) => name)];
}
