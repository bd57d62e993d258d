import fc from 'fast-check';
import * as k from 'kscreen';
import { LIST_KINDS, PAGER_KIND, viewKinds } from '../../src/manifest/kinds';

const AWKWARD = [
  ...['__proto__', 'constructor', 'then', 'child', 'optional', 'click', 'title', 'root', 'class', 'static', 'a b', ''],
  ...["'); process.exit(1); ('", '${1}`', '*/ //', '\\', '\n\u2028', '\u202e', '\ud800', 'Größe'],
];
const text = fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'binary', maxLength: 6 }));
const filled = text.map((each) => `${each}x`);
// JavaScript puts a name that is a number before the others, so an export would too.
const fieldName = fc.oneof(fc.stringMatching(/^[a-e]$/), text).filter((name) => !/^\d+$/.test(name));
const className = fc.constantFrom('Pay', 'Row', 'Row2', 'KButton', 'withId', 'Object', 'class', 'string', 'Größe');

const value = fc.oneof(
  filled,
  filled.map(k.startsWith),
  fc.integer().map((number) => k.not(k.closeTo(number, 0.5))),
  fc.constantFrom(/^a+$/i, /\/[/]'`\n/u, /(?<a>b)\k<a>/s),
);

// A stored manifest may hold a name that the matcher's function refuses as a likely slip.
const withAnyId = (id: k.TextInput) => k.withId(typeof id === 'string' ? k.equalTo(id) : id);
const withAnyRole = (role: string, name: k.TextInput) => k.withRole(k.equalTo(role), name);
const withAnyAttribute = (name: string, input: k.TextInput) => ({ ...k.withAttribute('a', input), argument: name });

const { matcher } = fc.letrec<{ matcher: k.Matcher }>((tie) => ({
  matcher: fc.oneof(
    { maxDepth: 2 },
    fc
      .tuple(fc.constantFrom(withAnyId, k.withText, k.withoutText, k.withHint), value)
      .map(([make, input]) => make(input)),
    fc
      .tuple(fc.constantFrom(withAnyRole, withAnyAttribute), filled, value)
      .map(([make, name, input]) => make(name, input)),
    fc.constantFrom(k.isDisabled(), k.isDisplayingAtLeast(5), k.withParentIndex(2), k.withSelector('a[b="c"]')),
    fc.tuple(filled, text).map(([name, key]): k.Matcher => ({ $match: 'custom', name, args: [{ [`${key}x`]: key }] })),
    fc.tuple(fc.constantFrom(k.not, k.hasSibling), tie('matcher')).map(([make, inner]) => make(inner)),
    fc.array(tie('matcher'), { minLength: 1, maxLength: 3 }).map((all) => k.anyOf(...all)),
  ),
}));

const maybe = <Value>(arbitrary: fc.Arbitrary<Value>) => fc.option(arbitrary, { nil: undefined, freq: 2 });
const named = <Entry extends { name: string }>(entry: fc.Arbitrary<Entry>) =>
  fc.uniqueArray(entry, { minLength: 1, maxLength: 3, selector: ({ name }) => name });
const kind = <const Kinds extends string[]>(...kinds: Kinds) => fc.constantFrom(...kinds);

const plainKinds = Object.keys(viewKinds).filter((each) => ![PAGER_KIND, ...LIST_KINDS].includes(each));
const type = fc.oneof(className, filled);
const view = { name: fieldName, optional: maybe(fc.constant(true)), matcher };

const { fields } = fc.letrec<{ field: { name: string }; fields: { name: string }[] }>((tie) => {
  const body = { frame: maybe(matcher), root: maybe(matcher), fields: tie('fields') };
  const row = fc.record({ kind: kind('KRecyclerItem'), type, root: maybe(matcher), fields: tie('fields') });
  const page = fc.record({ kind: kind('KScreen'), type, ...body });
  const options = fc.record({ placeholder: maybe(matcher), key: filled, maxItems: maybe(fc.integer({ min: 1 })) });
  const indexed = tie('fields').map((all) => all.map((each, index) => ({ ...each, name: String(index) })));
  return {
    fields: named(tie('field')),
    field: fc.oneof(
      { maxDepth: 2 },
      fc.record({ ...view, kind: kind(...plainKinds) }),
      fc.record({ ...view, kind: kind('KView', 'KEditText'), type, fields: tie('fields') }),
      fc.record({
        ...view,
        kind: kind(...LIST_KINDS),
        type: maybe(type),
        items: fc.array(row, { minLength: 1, maxLength: 2 }),
        options: maybe(options),
      }),
      fc.record({ ...view, kind: kind(PAGER_KIND), items: maybe(fc.tuple(fc.oneof(row, page))) }),
      fc.record({ name: fieldName, kind: kind('KScreen'), type, optional: view.optional, ...body }),
      fc.record({ name: fieldName, kind: kind('record'), fields: tie('fields') }),
      fc.record({ name: fieldName, kind: kind('array'), fields: indexed }),
    ),
  };
});

/** Manifests with awkward names and texts, in the order that an export gives. */
export const manifests: fc.Arbitrary<k.Manifest> = named(
  fc.record({ name: className, root: maybe(matcher), fields }),
).map((screens) =>
  JSON.parse(JSON.stringify({ version: 1, screens: screens.toSorted((a, b) => (a.name < b.name ? -1 : 1)) })),
);
