import { demand } from '../errors/arguments';
import { type MatcherInput, toMatcher } from '../matchers/builder';
import type { AdapterProtocol } from '../protocol/adapter';
import { DEFAULT_MAX_ITEMS, type ListSpec } from '../protocol/lists';
import type { CustomReference } from '../protocol/matcher';
import { definePageFunction, sourceOf } from '../session/page-functions';
import { isItemClass, type ItemClass, kindOf } from './item';

/** Checks a datum and gives it back typed. A zod schema is one. */
export interface DataSchema<Datum> {
  parse(datum: unknown): Datum;
}

/** @example new KRecyclerView(withId('feed'), PostItem, { placeholder: withClass('ghost'), maxItems: 500 }) */
export interface ListOptions<Datum = unknown> {
  /** Matches a row, or something in it, that only stands in for one. Such rows are waited for. */
  readonly placeholder?: MatcherInput;
  /** A field of the item, or an attribute of the row, that identifies a row whose other text keeps changing. */
  readonly key?: string;
  /** The most rows that a sweep reads: 100,000. */
  readonly maxItems?: number;
  /** How long to wait at an end for more rows, in milliseconds. By default that depends on what the page does there. */
  readonly endWait?: number;
  /** Reaches the list's data. Its functions run in the page, so they can use no variable from around them. */
  readonly protocol?: AdapterProtocol<Datum>;
  /** Validates each datum that `getData` or `checkData` reads. */
  readonly schema?: DataSchema<Datum>;
}

/** A list's item classes and options, as the user gave them. */
export interface ListSetup {
  readonly items: readonly ItemClass[];
  readonly options: ListOptions;
}

/** Registered, so that another copy of kscreen can read a list too. */
const SETUP = Symbol.for('kscreen.list');
const OPTIONS = ['placeholder', 'key', 'maxItems', 'endWait', 'protocol', 'schema'];
const OPERATIONS = ['getData', 'getPosition', 'reveal', 'isRevealed'];

/** Refuses an option that does not exist, because ignoring one could turn a failure into a pass. */
export function demandOptions(who: string, options: object, known: readonly string[]): void {
  demand(typeof options === 'object' && options !== null, who, 'an object of options', options);
  for (const name of Object.keys(options)) demand(known.includes(name), who, `options among ${known.join(', ')}`, name);
}

export function setUp(list: object, who: string, { items, options }: ListSetup): void {
  for (const Item of items) demand(isItemClass(Item), who, 'a class that extends KRecyclerItem', Item);
  demand(items.length > 0, who, 'at least one item class', items);
  demandOptions(who, options, OPTIONS);
  const { placeholder, key, maxItems, endWait, protocol, schema } = options;
  if (placeholder !== undefined) toMatcher(placeholder, 'placeholder');
  demand(key === undefined || (typeof key === 'string' && key !== ''), 'key', "a field's or an attribute's name", key);
  demand(
    maxItems === undefined || (Number.isSafeInteger(maxItems) && maxItems > 0),
    'maxItems',
    'a whole number from 1',
    maxItems,
  );
  demand(
    endWait === undefined || (Number.isFinite(endWait) && endWait >= 0),
    'endWait',
    'milliseconds from 0',
    endWait,
  );
  demand(schema === undefined || typeof schema?.parse === 'function', 'schema', 'a zod schema', schema);
  for (const name of protocol === undefined ? [] : OPERATIONS) {
    const operation: unknown = Reflect.get(Object(protocol) as object, name);
    demand(typeof operation === 'function', 'An adapter protocol', `a function ${name}`, operation);
  }
  Reflect.set(list, SETUP, { items, options });
}

/** Undefined for a view that is no list. */
export function setupOf(list: object): ListSetup | undefined {
  return Reflect.get(list, SETUP) as ListSetup | undefined;
}

/** Sends a protocol to the page as source, under a name that follows from that source. */
function referTo(protocol: object): CustomReference {
  const members = [...new Set([...OPERATIONS, 'getHolder', ...Object.keys(protocol)])].flatMap((name) => {
    const value: unknown = Reflect.get(protocol, name);
    return value === undefined
      ? []
      : `${JSON.stringify(name)}: ${typeof value === 'function' ? sourceOf(value as () => unknown) : JSON.stringify(value)}`;
  });
  const source = `{ ${members.join(', ')} }`;
  const hash = [...source].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 2 ** 47, 0);
  const name = `adapter protocol ${hash.toString(36)}`;
  definePageFunction('usingAdapterViewProtocol', name, source);
  return { $match: 'custom', name, args: [] };
}

const specs = new WeakMap<ListSetup, ListSpec>();

/** Made on first use, because an item may hold a list of its own class. */
export function specOf(list: object): ListSpec {
  const setup = setupOf(list) as ListSetup;
  const { placeholder, key, maxItems = DEFAULT_MAX_ITEMS, endWait, protocol } = setup.options;
  const spec = specs.get(setup) ?? {
    kinds: setup.items.map(kindOf),
    maxItems,
    key,
    endWait,
    placeholder: placeholder && toMatcher(placeholder, 'placeholder'),
    protocol: protocol && referTo(protocol),
  };
  specs.set(setup, spec);
  return spec;
}
