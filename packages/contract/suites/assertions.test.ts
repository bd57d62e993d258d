import { closeTo, KTextView, withId, withTag } from 'kscreen';
import { STATES } from '../fixtures/states';
import { openPage, QUICK } from '../support';
import { byId, fails } from '../support/verdicts';

const view = (id: string) => byId(KTextView, id);
const other = (id: string) => () => view(id);

/** An assertion's name and arguments, the ids of views on which it passes, and those on which it must fail. */
const CASES: [name: string, args: unknown[], passes: string, failsOn: string][] = [
  ['isVisible', [], 'plain below', 'gone invisible clear'],
  ['isNotVisible', [], 'gone invisible clear', 'plain below'],
  ['isInvisible', [], 'invisible', 'plain gone'],
  ['isGone', [], 'gone in-gone', 'plain invisible'],
  ['isDisplayed', [], 'plain half', 'below clipped gone'],
  ['isNotDisplayed', [], 'below clipped gone', 'plain half'],
  ['isCompletelyDisplayed', [], 'plain', 'half'],
  ['isNotCompletelyDisplayed', [], 'half', 'plain'],
  ['isDisplayingAtLeast', [60], 'plain', 'half'],
  ['isEnabled', [], 'button', 'off aria-off'],
  ['isDisabled', [], 'off aria-off', 'button plain'],
  ['isClickable', [], 'button', 'covered off'],
  ['isNotClickable', [], 'covered off', 'button'],
  ['isSelected', [], 'tab option', 'other-tab'],
  ['isNotSelected', [], 'other-tab', 'tab option'],
  ['isFocused', [], 'focused', 'field'],
  ['isNotFocused', [], 'field', 'focused'],
  ['doesNotExist', [], 'missing', 'plain gone'],
  ['waitUntilVisible', [], 'plain', 'gone'],
  ['waitUntilGone', [], 'missing gone invisible', 'plain below'],
  ['matches', [withTag('p')], 'plain', 'link'],
  ['notMatches', [withTag('p')], 'link', 'plain'],
  ['hasDescendant', [withId('grandchild')], 'family', 'first grandchild'],
  ['hasNoDescendant', [withId('grandchild')], 'first', 'family'],
  ['hasSibling', [withId('first')], 'second', 'first'],
  ['hasNoSibling', [withId('first')], 'first', 'second'],
  ['hasBackgroundColor', ['#F00'], 'plain', 'link'],
  ['hasBackgroundColor', ['transparent'], 'link', 'plain'],
  ['hasAlpha', [0.5], 'plain', 'link'],
  ['hasAlpha', [closeTo(0.9, 0.2)], 'link', 'plain'],
  ['hasContentDescription', ['Close'], 'button', 'link'],
  ['hasClass', ['big'], 'plain', 'link'],
  ['hasAttribute', ['href', undefined], 'link', 'plain'],
  ['hasAttribute', ['href', '/'], 'current', 'link'],
  ['isCompletelyAbove', [other('second')], 'first', 'second below family gone'],
  ['isCompletelyBelow', [other('first')], 'second', 'plain family'],
  ['isCompletelyLeftOf', [other('other-tab')], 'tab', 'other-tab plain gone'],
  ['isCompletelyRightOf', [other('tab')], 'other-tab', 'tab plain'],
  ['hasText', ['Buy milk'], 'plain', 'link'],
  ['hasNoText', ['Buy milk'], 'link', 'plain'],
  ['hasAnyText', [], 'plain field', 'empty focused'],
  ['hasEmptyText', [], 'empty focused', 'plain field gone'],
  ['containsText', ['milk'], 'plain', 'link'],
  ['startsWithText', ['Bu'], 'plain', 'link'],
  ['startsWithText', ['ead'], '', 'link'],
  ['hasTextColor', ['blue'], 'plain', 'first'],
];

const call = (id: string, name: string, args: unknown[]): Promise<void> =>
  Reflect.get(view(id), name).call(view(id), ...args.map((one) => (typeof one === 'function' ? one() : one)), QUICK);

test('each assertion passes where it should, and fails elsewhere', async () => {
  await openPage(STATES);
  for (const [name, args, passes, failsOn] of CASES) {
    for (const id of passes.match(/\S+/g) ?? []) await call(id, name, args);
    for (const id of failsOn.split(' ')) await fails(() => call(id, name, args), `"${id}").${name}(`);
  }
});

test('only doesNotExist and waitUntilGone pass on a view that is not there', async () => {
  await openPage(STATES);
  for (const [name, args] of CASES.filter(([, , passes]) => !passes.includes('missing'))) {
    await fails(() => call('missing', name, args), 'No view has id "missing"');
  }
});

test('the cases leave out no assertion', () => {
  const methodsOf = (prototype: object | null): string[] =>
    prototype && Object.getPrototypeOf(prototype)
      ? [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))]
      : [];
  const assertions = methodsOf(KTextView.prototype).filter((name) =>
    /^(is|has|does|wait)[A-Z]|Text$|atches$/.test(name),
  );
  expect(assertions.filter((name) => name !== 'getText' && !CASES.some(([tested]) => tested === name))).toEqual([]);
});

test('getters read, and exists answers at once', async () => {
  await openPage(STATES);
  expect(await view('plain').getText()).toBe('Buy milk');
  expect(await view('plain').getBackgroundColor()).toBe('rgb(255, 0, 0)');
  expect([await view('link').getAttribute('href'), await view('link').getAttribute('title')]).toEqual(['/a.pdf', null]);
  expect([await view('gone').exists(), await view('missing').exists()]).toEqual([true, false]);
  await fails(() => view('missing').getText());
});
