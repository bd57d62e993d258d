import fc from 'fast-check';
import * as k from 'kscreen';

const { allOf, anyOf, describeMatcher, KView, matcherSchema, not, withId, withText } = k;

const word = fc.stringMatching(/^[a-z"'\\<]{1,6}$/);
const { tree } = fc.letrec<{ tree: k.Matcher }>((again) => ({
  tree: fc.oneof(
    { maxDepth: 4 },
    word.map(withId),
    word.map((text) => withText(k.startsWith(text))),
    fc.constantFrom(k.isEnabled(), withText(/a+/gi), k.isDisplayingAtLeast(50), k.withAttribute('href')),
    again('tree').map((inner) => not(inner)),
    again('tree').map(k.hasDescendant),
    fc.array(again('tree'), { minLength: 1, maxLength: 3 }).map((all) => allOf(...all)),
  ),
}));

test('a matcher is plain data that survives JSON and its schema', () => {
  const survives = (matcher: k.Matcher) => {
    expect(matcherSchema.parse(JSON.parse(JSON.stringify(matcher)))).toEqual(matcher);
  };
  fc.assert(fc.property(tree, survives), { seed: 1, numRuns: 200 });
});

test('the builder form gives the same tree as the functions', () => {
  expect(allOf((v) => v.withId('a').anyOf(v.isEnabled(), v.withMatcher(withText('b'))))).toEqual(
    allOf(allOf(withId('a'), anyOf(k.isEnabled(), withText('b')))),
  );
});

test('a matcher is worded', () => {
  const matcher = allOf(withId('add'), not(anyOf(k.isDisabled(), k.withParent(withText(k.contains('x'))))));
  expect(describeMatcher(matcher)).toBe('id "add" and not (not enabled or a parent with text containing "x")');
});

test.each<[string, () => unknown, string]>([
  ['no matcher', () => new KView(undefined as never), "new KView needs a view matcher, such as withId('save')"],
  ['a string', () => new KView('#add' as never), 'but got "#add"'],
  ['an empty object', () => new KView({} as never), 'but got {}'],
  ['a value matcher', () => new KView(k.contains('a') as never), 'needs a view matcher'],
  ['an empty builder', () => new KView((v) => v), 'got an empty matcher'],
  ['a builder with no result', () => new KView((() => {}) as never), 'returns nothing'],
  ['a builder that drops a condition', () => new KView((v) => (v.withText('a'), v.withId('b'))), 'drops a condition'],
  ['a factory that was not called', () => new KView(withId as never), 'withId needs a string'],
  ['an unknown kind', () => new KView({ $match: 'id' } as never), 'malformed matcher at $match'],
  ['a deep fault', () => not({ $match: 'allOf', matchers: [] } as never), 'malformed matcher at matchers'],
  ['an empty allOf', () => allOf(), 'allOf needs at least one matcher'],
  ['a blank id', () => withId(' '), 'withId needs a string that is not blank'],
  ['a number as text', () => withText(5 as never), 'withText needs a string, a RegExp or a value matcher, but got 5'],
  ['an empty part', () => k.containsText(''), 'containsText needs a string that is not blank'],
  ['two classes', () => k.withClass('a b'), 'one class name'],
  ['a negative index', () => k.withIndex(-1, withId('a')), 'withIndex needs a whole number from 0, but got -1'],
  ['a percentage of 0', () => k.isDisplayingAtLeast(0), 'above 0'],
  ['NaN', () => k.greaterThan(NaN), 'a finite number'],
  ['undefined in a value', () => k.equalTo({ a: undefined } as never), 'a value that JSON can hold'],
])('%s is refused at once, at the caller’s line', (_name, misuse, message) => {
  expect(misuse).toThrow(message);
  expect(misuse).toThrow(k.UsageError);
  try {
    misuse();
  } catch (error) {
    expect((error as Error).stack?.split('\n')[1]).toContain('matcher-trees.test.ts');
  }
});
