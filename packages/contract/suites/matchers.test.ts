import * as kscreen from 'kscreen';
import {
  allOf,
  anyOf,
  closeTo,
  contains,
  containsText,
  defineMatcher,
  endsWith,
  equalTo,
  greaterThan,
  hasDescendant,
  isChecked,
  isEnabled,
  isRoot,
  isVisible,
  KButton,
  KScreen,
  KTextView,
  KView,
  lessThan,
  type Matcher,
  type MatcherBuilder,
  not,
  onScreen,
  onView,
  startsWith,
  withClass,
  withId,
  withIndex,
  withLabel,
  withTag,
  withText,
} from 'kscreen';
import { failureOf, openPage } from '../support';
import { STATES } from '../fixtures/states';
import { byId, fails } from '../support/verdicts';

/** A matcher's name and arguments, the ids of views that it fits, and those of views that it must not. */
const CASES: [name: string, args: unknown[], fits: string, misses: string][] = [
  ['withId', ['plain'], 'plain', 'link'],
  ['withId', ['test-id'], 'link', 'plain'],
  ['withId', [/^pla/], 'plain', 'link'],
  ['withTag', ['P'], 'plain', 'link'],
  ['withClass', ['big'], 'plain', 'link button'],
  ['withRole', ['button'], 'button aria-off', 'link plain'],
  ['withRole', ['button', { name: 'Close' }], 'button', 'aria-off'],
  ['withRole', ['checkbox', 'Agree'], 'checked', 'unchecked'],
  ['withSelector', ['#family > :first-child'], 'first', 'second'],
  ['withAttribute', ['disabled'], 'off', 'button'],
  ['withAttribute', ['href', endsWith('.pdf')], 'link', 'current plain'],
  ['withText', ['Buy milk'], 'plain', 'link'],
  ['withoutText', ['Buy milk'], 'link empty', 'plain'],
  ['withAnyText', [], 'plain field', 'empty'],
  ['containsText', ['y mi'], 'plain', 'link'],
  ['withHint', ['Name'], 'field editor', 'plain focused'],
  ['withContentDescription', ['Close'], 'button', 'link'],
  ['withLabel', ['Agree'], 'checked', 'unchecked'],
  ['withLabel', ['Buy milk'], 'editor', 'plain'],
  ['withLabel', ['Size'], 'select', 'field'],
  ['withValue', ['Ada'], 'field', 'focused plain'],
  ['withValue', [not(equalTo('Ada'))], 'focused', 'field plain'],
  ['withBackgroundColor', ['hsl(0 100% 50%)'], 'plain', 'link'],
  ['isVisible', [], 'plain below clipped', 'gone in-gone invisible clear folded'],
  ['isInvisible', [], 'invisible clear', 'plain gone'],
  ['isGone', [], 'gone in-gone folded', 'plain invisible'],
  ['isDisplayed', [], 'plain half', 'below clipped gone invisible empty'],
  ['isCompletelyDisplayed', [], 'plain', 'half below gone'],
  ['isDisplayingAtLeast', [50], 'plain half', 'below'],
  ['isDisplayingAtLeast', [51], 'plain', 'half'],
  ['isEnabled', [], 'button plain', 'off aria-off in-off'],
  ['isDisabled', [], 'off aria-off in-off', 'button'],
  ['isClickable', [], 'button', 'off covered gone below'],
  ['isChecked', [], 'checked aria-checked', 'unchecked'],
  ['isSelected', [], 'tab current option', 'plain link other-tab'],
  ['isFocused', [], 'focused', 'field'],
  ['isDialog', [], 'dialog', 'closed-dialog plain'],
  ['withParent', [withId('family')], 'first', 'grandchild family'],
  ['isDescendantOfA', [withId('family')], 'first grandchild', 'family plain'],
  ['hasDescendant', [withId('grandchild')], 'family second', 'grandchild first'],
  ['hasSibling', [withId('first')], 'second', 'first grandchild'],
  ['withParentIndex', [1], 'second', 'first'],
  ['withIndex', [1, withTag('li')], 'second', 'first'],
  ['allOf', [withTag('button'), isEnabled()], 'button', 'off plain'],
  ['anyOf', [withTag('a'), isChecked()], 'link checked', 'unchecked'],
  ['not', [withTag('a')], 'plain', 'link'],
];

const make = (source: object, name: string, args: unknown[]) => Reflect.get(source, name).apply(source, args);

test('each matcher fits what it should and nothing else, as a function and in the builder', async () => {
  await openPage(STATES);
  for (const [name, args, fits, misses] of CASES) {
    const matcher: Matcher = make(kscreen, name, args);
    const built = (view: MatcherBuilder) => make(view, name, args);
    for (const id of fits.split(' ')) {
      await byId(KView, id).matches(matcher, { timeout: 0 });
      await onView((view) => built(view.withId(id))).matches(withId(id), { timeout: 0 });
    }
    for (const id of misses.split(' ')) {
      await fails(() => byId(KView, id).matches(matcher), 'is not as expected');
      await onView((view) => built(view.withId(id))).doesNotExist({ timeout: 0 });
    }
  }
}, 180_000);

test('the cases leave out no matcher', () => {
  let builder!: MatcherBuilder;
  new KView((view) => (builder = view).withId('any'));
  // These need a screen or a list around them, and are tested there.
  const elsewhere = /^(isRoot|withMatcher|withPosition.*)$/;
  const names = Object.keys(Object.getPrototypeOf(builder)).filter((name) => !elsewhere.test(name));
  expect(names.filter((name) => !CASES.some(([tested]) => tested === name))).toEqual([]);
});

test('value matchers', async () => {
  await openPage('<p id="word">Note 10</p><p id="number">10</p><p id="blank"></p>');
  const cases = [
    ['word', equalTo('Note 10'), equalTo('Note 1')],
    ['word', /^note \d+$/gi, /^note/],
    ['word', startsWith('Note 1'), startsWith('Note 1 ')],
    ['word', endsWith(' 10'), endsWith('Note')],
    ['word', contains('te\u00a01'), contains('TE')],
    ['word', allOf(startsWith('N'), endsWith('0')), allOf(startsWith('N'), endsWith('1'))],
    ['word', anyOf(startsWith('x'), endsWith('0')), anyOf(startsWith('x'), endsWith('1'))],
    ['word', not(contains('x')), contains('x')],
    ['number', greaterThan(9), greaterThan(10)],
    ['number', lessThan(11), lessThan(10)],
    ['number', closeTo(10.4, 0.5), closeTo(10.6, 0.5)],
    ['blank', equalTo(''), equalTo('0')],
  ] as const;
  for (const [id, fitting, missing] of cases) {
    await byId(KTextView, id).hasText(fitting).hasNoText(missing);
    await fails(() => byId(KTextView, id).hasText(missing));
    await fails(() => byId(KTextView, id).hasNoText(fitting));
  }
});

test('text is what is rendered, with white space collapsed and accents composed', async () => {
  const cases = [
    ['  a \n\t b  ', 'a b', 'ab'],
    ['a&nbsp;&nbsp;b', 'a  b', 'a'],
    ['cafe&#x301;', 'caf\u00e9', 'cafe'],
    ['caf&eacute;', 'cafe\u0301', 'CAF\u00c9'],
    ['a<b>b</b>c', 'abc', 'a b c'],
    ['<div>a</div><div>b</div>c<br>d', 'a b c d', 'abcd'],
    ['a<i hidden>b</i><i style="visibility: hidden">c</i><style>i {}</style><!-- d -->', 'a', 'abc'],
    ['<details><summary>a</summary>b</details>', 'a', 'a b'],
    ['a<input value="b">', 'a', 'ab'],
    ['<select><option>a</option><option selected>b</option></select>', 'b', 'a b'],
    ['a&#x200b;b', 'a\u200bb', 'ab'],
    ['<span style="text-transform: uppercase">a</span>', 'a', 'A'],
  ];
  await openPage(cases.map(([html], index) => `<div id="t${index}">${html}</div>`).join(''));
  for (const [index, [, text, other]] of cases.entries()) {
    await byId(KTextView, `t${index}`).hasText(text!, { timeout: 0 });
    await fails(() => byId(KTextView, `t${index}`).hasText(other!));
  }
});

test('where text is inherited the innermost view wins, or for a KButton the button', async () => {
  await openPage(`<div id="outer" class="row"><button id="button"><span id="inner">Save</span></button></div>
    <p id="both">milk <b>and milk</b></p><p>Twin</p><p id="twin">Twin</p>
    <div><span hidden>Once</span></div><div><span id="shown">Once</span></div>`);
  await onView(withText('Save')).matches(withId('inner'));
  await onView(containsText('Sav')).matches(withId('inner'));
  await onView(new KButton(withText('Save'))).matches(withId('button'));
  await onView(allOf(withClass('row'), withText('Save'))).matches(withId('outer'));
  await onView(withText('milk and milk')).matches(withId('both'));
  await onView(allOf(withText('Once'), isVisible())).matches(withId('shown'));
  await onView(withIndex(1, withText('Twin'))).matches(withId('twin'));
  await fails(() => onView(containsText('milk')).isVisible(), '2 views have');
  await fails(() => onView(withText('Twin')).isVisible(), '2 views have');
  await fails(() => onView(withText('Sav')).isVisible(), 'No view has');
});

test('open shadow roots are searched, and slots show their content', async () => {
  await openPage(`<div id="host"><b id="slotted">Ada</b><i id="unslotted" slot="none">Lost</i></div><div id="closed"></div><script>
    document.getElementById('host').attachShadow({ mode: 'open' }).innerHTML =
      '<p id="greeting">Hello <slot></slot></p><label for="deep">Deep</label><input id="deep">';
    document.getElementById('closed').attachShadow({ mode: 'closed' }).innerHTML = '<p id="sealed">Sealed</p>';</script>`);
  await onView(withText('Hello Ada')).matches(withId('greeting')).hasDescendant(withId('slotted'));
  await onView(withLabel('Deep')).matches(withId('deep'));
  await byId(KTextView, 'host')
    .hasText('Hello Ada Deep')
    .matches(hasDescendant(withId('deep')));
  await byId(KView, 'slotted').matches((view) => view.withParent(withId('host')).isDescendantOfA(withId('greeting')));
  await byId(KView, 'unslotted').isGone();
  await byId(KView, 'sealed').doesNotExist();
  await fails(() => byId(KView, 'greeting').doesNotExist());
});

test('a field matches its own root only by isRoot', async () => {
  class Card extends KScreen {
    static root = withId('card');
    self = new KTextView(isRoot());
    byTag = new KTextView(withTag('section'));
    title = new KTextView(withTag('h1'));
  }
  await openPage('<section id="card"><h1>Title</h1></section>');
  const card = onScreen(Card);
  await card.self.matches(withId('card'));
  await card.byTag.doesNotExist();
  await fails(() => card.title.matches(isRoot()));
});

test('a custom matcher finds, asserts and combines, and its faults are not failures of the page', async () => {
  const withStars = defineMatcher('withStars', (element, stars: number) => element.dataset.stars === String(stars));
  const outside = 4;
  const leaky = defineMatcher('leaky', (element) => element.childElementCount === outside);
  const promising = defineMatcher('promising', (async () => false) as never);
  await openPage('<p id="four" data-stars="4"></p><p id="five" data-stars="5"></p>');
  await onView(withStars(4)).matches(withId('four')).notMatches(withStars(5));
  await onView((view) => view.withTag('p').withMatcher(not(withStars(4)))).matches(withId('five'));
  await fails(() => byId(KView, 'four').matches(withStars(5)), 'withStars(5)');
  for (const matcher of [leaky(), promising()]) {
    expect((await failureOf(byId(KView, 'four').notMatches(matcher))).code).toBe('CUSTOM_CODE_FAILED');
  }
});

test('a matcher that could only be a mistake is refused, even where it is denied', async () => {
  await openPage('<p id="p"></p>');
  const { withAttribute, withBackgroundColor, withSelector, isDisplayingAtLeast } = kscreen;
  const mistakes = [
    () => withId(''),
    () => withId(undefined as never),
    () => withClass('.big'),
    () => containsText(' '),
    () => withAttribute(''),
    () => allOf(),
    () => not('p' as never),
    () => allOf(withId('p'), startsWith('p') as never),
    () => isDisplayingAtLeast(0),
    () => greaterThan(NaN),
    () => withText(withId('p') as never),
    () => new KView((view) => view),
    () => new KView({ $match: 'allOf', matchers: [] }),
    () => onView(withSelector('p[[')).doesNotExist(),
    () => byId(KView, 'p').notMatches(withBackgroundColor('grene')),
  ];
  for (const mistake of mistakes) {
    expect([String(mistake), (await failureOf(mistake)).code]).toEqual([String(mistake), 'INVALID_MATCHER']);
  }
});
