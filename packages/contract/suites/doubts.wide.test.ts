// A check that something is not so passes only on a plain no, never because the matcher could not say.
import * as k from 'kscreen';
import { allOf, equalTo, greaterThan, isChecked, KTextView, lessThan, not, onView, withId, withText } from 'kscreen';
import { failureOf, openPage, QUICK } from '../support';
import { byId, fails } from '../support/verdicts';

const view = (id: string) => byId(KTextView, id);

class Line extends k.KRecyclerItem {
  name = new KTextView(k.withTag('b'));
  price = new KTextView(k.withTag('i'));
}
const list = (id: string) => onView(new k.KRecyclerView(withId(id), Line));
const lines = (id: string, ...prices: string[]) =>
  `<ul id="${id}">${prices.map((price, at) => `<li><b>Line ${at}</b> <i>${price}</i></li>`).join('')}</ul>`;

test('numbers are read as pages show them', async () => {
  const shown: [text: string, value: number, lang?: string][] = [
    ['$1,200.50', 1200.5],
    ['1.200,50 €', 1200.5],
    ['1&#8239;200,5&nbsp;kr', 1200.5],
    ["CHF 1'200.–", 1200],
    ['₹1,23,456', 123_456],
    ['USD 25', 25],
    ['From $25 a month', 25],
    ['−$5', -5],
    ['$-5', -5],
    ['($1,200.00)', -1200],
    ['12.5%', 12.5],
    ['-12,5 %', -12.5],
    ['+3 items', 3],
    ['1.2k', 1200],
    ['$3.5M', 3_500_000],
    ['1e3', 1000],
    ['1,200', 1200],
    ['1.200', 1.2],
    ['1.200 €', 1200, 'de'],
    ['1,200', 1.2, 'fr'],
  ];
  await openPage(shown.map(([text, , lang = 'en'], at) => `<p id="n${at}" lang="${lang}">${text}</p>`).join(''));
  for (const [at, [, value]] of shown.entries()) await view(`n${at}`).hasText(k.closeTo(value), QUICK);
  await fails(() => view('n0').hasNoText(greaterThan(1000)));
});

test('a text that is not one plain number is neither above a limit nor not above it', async () => {
  const texts = ['Free', '', '$10 – $20', '1.200 €', '(3)', '99+', '2 GB', 'Error 404', '01/15/2025', '3 Mio. €'];
  await openPage(texts.map((text, at) => `<p id="n${at}">${text}</p>`).join(''));
  for (const at of texts.keys()) {
    await fails(() => view(`n${at}`).hasText(greaterThan(2)), 'cannot say');
    await fails(() => view(`n${at}`).hasNoText(greaterThan(2)), 'cannot say');
  }
  await view('n3').hasText(greaterThan(1)).hasNoText(lessThan(1));
  await fails(() => view('n3').notMatches(withText(lessThan(100))), '"1.200 €" may be 1.2 or 1200');
});

test('no row is absent while one cannot be judged', async () => {
  await openPage(lines('known', '$30', '$250') + lines('odd', '$30', 'Ask us'));
  await list('known').hasNoChild({ price: greaterThan(300) });
  await fails(() => list('known').hasNoChild({ price: greaterThan(100) }), 'Row 1 has');
  await fails(() => list('odd').hasNoChild({ price: greaterThan(100) }), 'whether row 1', '"Ask us" is not a number');
  await fails(() =>
    list('odd')
      .childWith({ price: greaterThan(100) })
      .doesNotExist(),
  );
  await list('odd').hasNoChild({ name: 'Line 0', price: greaterThan(100) });
  await list('odd').hasNoChild({ price: allOf(not(equalTo('Ask us')), greaterThan(100)) });
  const dear = allOf(k.withTag('i'), withText(greaterThan(300)));
  await view('known').hasNoDescendant(dear);
  await fails(() => view('odd').hasNoDescendant(dear));
  await fails(() => onView(dear).doesNotExist());
  await fails(() => onView(dear).waitUntilGone());
  await fails(() => onView(dear).exists());
});

test('a state is not denied of an element that lacks it, or only holds it', async () => {
  await openPage(`<ul id="todo"><li id="milk"><input type="checkbox" checked> Milk</li><li><input type="checkbox"> Tea</li></ul>
    <ul id="open"><li id="jam"><input type="checkbox"> Jam</li><li><input value="2"> Eggs</li></ul>
    <span id="some" role="checkbox" aria-checked="mixed">Some</span>
    <div id="tab" role="tab" aria-selected="true"><span id="caption">Home</span></div>
    <ul id="menu"><li><a href="/" aria-current="page">Home</a></li><li id="help"><a href="/help">Help</a></li></ul>
    <div id="sheet" role="dialog"><p style="position: fixed; right: 0">Filters</p></div>
    <p id="styled" class="is-selected">Styled</p><p id="wrapper"><input id="field"></p>
    <script>document.getElementById('field').focus()</script>`);
  const rows = (id: string) => onView(new k.KRecyclerView(withId(id)));
  await fails(() => rows('todo').hasNoChild(isChecked()), 'is not itself checked, but <input type="checkbox"> is');
  await fails(() => rows('open').hasNoChild(isChecked()), 'has no checked state');
  await fails(() => rows('todo').hasChild(not(isChecked())));
  await fails(() => rows('open').hasNoChild(k.withValue('2')), 'has no value');
  await fails(() => rows('menu').hasNoChild(k.isSelected()));
  await fails(() => view('jam').notMatches(isChecked()));
  await fails(() => onView(allOf(withId('milk'), isChecked())).doesNotExist());
  await fails(() => view('caption').isNotSelected(), 'is not itself selected');
  await fails(() => view('sheet').isNotDisplayed(), 'has no size');
  await fails(() => onView(new k.KDrawerView()).isClosed());
  await fails(() => view('styled').isNotSelected(), 'only a class');
  await fails(() => view('wrapper').isNotFocused(), 'is not itself focused');

  await rows('open').hasNoChild(k.hasDescendant(isChecked()));
  await view('open')
    .hasNoDescendant(isChecked())
    .hasNoDescendant(allOf(k.withTag('input'), isChecked()));
  await view('menu').hasNoDescendant(isChecked());
  await view('some').notMatches(isChecked());
  await view('help').isNotSelected().isNotFocused();
});

test('a denial is about every name, and a number is not its text', async () => {
  await openPage(
    '<p id="p" class="item done">5</p><img id="img" src="/none.png"><input id="pin" type="password" value="a1b2">',
  );
  await fails(() => view('p').hasClass(not(equalTo('done'))));
  await view('p').hasClass(not(equalTo('open')));
  await fails(() => byId(k.KImageView, 'img').hasSource(not(equalTo('/none.png'))));
  await fails(() => view('p').hasNoText(equalTo(5)), '"5" is a string');
  const { message } = await failureOf(byId(k.KEditText, 'pin').hasNoText(greaterThan(1), QUICK));
  expect(message).not.toContain('a1b2');
});

test('CSS is not taken for a name', async () => {
  await openPage('<p id="error" class="alert error">Declined</p><p id="user.name" class="w-1.5">Ada</p>');
  const slips = [
    () => withId('#error'),
    () => withId('[data-testid=error]'),
    () => k.withClass('#error'),
    () => k.withClass('error '),
    () => k.withTag('p.error'),
    () => k.withTag('<p>'),
    () => k.withTag('div p'),
    () => k.withAttribute('[hidden]'),
    () => k.withAttribute('id=error'),
    () => equalTo({ total: greaterThan(1) }),
  ];
  for (const slip of slips) expect(slip).toThrow(k.UsageError);
  for (const matcher of [withId('p#error'), k.withClass('alert.error'), k.withTag('p:first-of-type')]) {
    await fails(() => onView(matcher).doesNotExist(), 'withSelector');
  }
  await onView(allOf(withId('user.name'), k.withClass('w-1.5'))).hasText('Ada');
  await onView(k.anyOf(withId('user.age'), withId(':r1:'), k.withClass('md:flex'))).doesNotExist();
});

test('a role is one that ARIA has, and an element that implies it has it', async () => {
  expect(() => k.withRole('alret')).toThrow('The nearest is "alert"');
  for (const role of ['Alert', 'input', 'h1']) expect(() => k.withRole(role)).toThrow(k.UsageError);
  await openPage('<p>Text</p><img alt="Ada"><meter value="1"></meter><table><tr><th scope="row">Row</th></tr></table>');
  for (const role of ['paragraph', 'image', 'meter', 'rowheader']) {
    await fails(() => onView(k.withRole(role)).doesNotExist());
  }
  await onView(k.withRole('doc-footnote')).doesNotExist();
});
