// Every assertion that a widget or a list adds has a page on which it must fail. Those of every view are in
// assertions.test.ts.
import * as k from 'kscreen';
import { failureOf, openPage, QUICK } from '../support';
import { fails } from '../support/verdicts';

const PAGE = `<p id="prose">Text</p>
  <input id="ticked" type="checkbox" checked><input id="unticked" type="checkbox">
  <input id="field" value="Ada" placeholder="Name"><input id="invalid" aria-invalid="true">
  <div id="radios"><label><input type="radio" name="size" checked>S</label><label><input type="radio" name="size">M</label></div>
  <div id="tabs" role="tablist"><b role="tab" aria-selected="true">S</b><b role="tab">M</b></div>
  <nav id="links"><a href="/s" aria-current="page">S</a><a href="/m">M</a></nav>
  <select id="select"><option>S</option><option>M</option></select>
  <input id="range" type="range" value="2" max="5"><progress id="progress" value="2" max="5"></progress>
  <input id="date" type="date" value="2024-03-09"><input id="time" type="time" value="14:05">
  <img id="image" src="/a.png">
  <div id="scroller" style="height: 20px; overflow: auto"><p style="height: 200px">Long</p></div>
  <div id="pager"><div role="tabpanel">One</div><div role="tabpanel" hidden>Two</div></div>
  <div id="open" role="dialog">Open</div><div id="shut" role="dialog" hidden>Shut</div>
  <ul id="list"><li>B</li><li>A</li></ul><ul id="empty"></ul>
  <script>document.getElementById('scroller').scrollTop = 50</script>`;

type Case = [method: string, failsOn: string, ...args: unknown[]];

const BOX: Case[] = [
  ['isChecked', 'unticked'],
  ['isNotChecked', 'ticked'],
  ['isIndeterminate', 'ticked'],
];
const FIELD: Case[] = [
  ['hasHint', 'field', ''],
  ['hasValue', 'field', ''],
  ['hasError', 'field'],
  ['hasNoError', 'invalid'],
];
const options = (id: string): Case[] => [
  ['hasOption', id, 'L'],
  ['hasSize', id, 0],
];
const GROUP: Case[] = [
  ...options('radios'),
  ['isChecked', 'radios', 'M'],
  ['isNotChecked', 'radios', 'S'],
  ['isNotChecked', 'radios', 'L'],
];
const RANGE: Case[] = [
  ['hasProgress', 'range', k.not(k.equalTo(2))],
  ['isIndeterminate', 'range'],
];
const LIST: Case[] = [
  ['hasSize', 'list', 0],
  ['hasChild', 'empty', k.not(k.withText('A'))],
  ['hasNoChild', 'list', { text: 'A' }],
  ['isSortedBy', 'list', 'text'],
  ['isSortedBy', 'empty', () => 0],
  ['isSortedByData', 'list', 'id'],
  ['children', 'empty', () => undefined],
  ['recyclesCorrectly', 'empty'],
];

const CASES: Record<string, Case[]> = {
  KCheckBox: BOX,
  KSwitch: BOX,
  KEditText: FIELD,
  KSearchView: FIELD,
  KTextInputLayout: [['hasHint', 'field', 'Email'], ...FIELD.slice(1)],
  KRadioGroup: GROUP,
  KChipGroup: GROUP,
  KTabLayout: [...options('tabs'), ['isTabSelected', 'tabs', 'M'], ['hasTabCount', 'tabs', 0]],
  KNavigationView: [...options('links'), ['isItemChecked', 'links', 'M']],
  KSpinner: [...options('select'), ['hasValue', 'select', '']],
  KProgressBar: RANGE.map(([method, , ...args]): Case => [method, 'progress', ...args]),
  KSeekBar: RANGE,
  KRatingBar: [...RANGE, ['hasRating', 'range', 0]],
  KDatePicker: [['hasDate', 'date', '2024-09-03']],
  KTimePicker: [['hasTime', 'time', '02:05']],
  KImageView: [['hasSource', 'image', k.not(k.equalTo('/a.png'))]],
  KScrollView: [
    ['isAtStart', 'scroller'],
    ['isAtEnd', 'scroller'],
  ],
  KViewPager: [
    ['isAtPage', 'pager', 1],
    ['hasSize', 'pager', 0],
  ],
  KDrawerView: [
    ['isOpen', 'shut'],
    ['isClosed', 'open'],
  ],
  KRecyclerView: LIST,
  KAbsListView: LIST,
};

const classes = k as unknown as Record<string, new (matcher: k.Matcher) => k.KView>;

function call(kind: string, id: string, method: string, args: unknown[]): Promise<void> {
  const view = k.onView(new classes[kind]!(k.withId(id)));
  return Reflect.get(view, method).apply(view, args);
}

test('each fails where it is not so, on a view that is missing, and on an element of another kind', async () => {
  await openPage(PAGE);
  // Classes that share their cases share their code too.
  const distinct = new Map(Object.entries(CASES).map(([kind, cases]) => [cases, kind]));
  for (const [cases, kind] of distinct) {
    const isAnyElement = /Drawer|List|Recycler/.test(kind);
    for (const [method, id, ...args] of cases) {
      // Many drawers leave the page as they close.
      const ids = [id, method !== 'isClosed' && 'missing', !isAnyElement && 'prose'].filter((one) => one !== false);
      for (const one of ids) await fails(() => call(kind, one, method, args), `.${method}(`);
    }
  }
});

test('the cases leave out no assertion', () => {
  const methodsOf = (prototype: object | null): string[] =>
    prototype ? [...Object.getOwnPropertyNames(prototype), ...methodsOf(Object.getPrototypeOf(prototype))] : [];
  const ofAnyView = methodsOf(k.KTextView.prototype);
  const untested = Object.keys(k)
    .filter((kind) => classes[kind]?.prototype instanceof k.KView)
    .flatMap((kind) =>
      methodsOf(classes[kind]!.prototype)
        .filter((method) => /^(is|has|does|recycles)[A-Z]|^children$/.test(method) && !ofAnyView.includes(method))
        .filter((method) => !CASES[kind]?.some(([tested]) => tested === method))
        .map((method) => `${kind}.${method}`),
    );
  expect(untested).toEqual([]);
});

test('what would be ignored is refused, and a list that is missing says nothing of its rows', async () => {
  await openPage(PAGE);
  const prose = k.onView(k.withId('prose'));
  for (const slip of [() => prose.hasAnyText(/Saved/ as never), () => prose.isVisible(k.withText('Saved') as never)]) {
    expect((await failureOf(slip)).code).toBe('INVALID_ARGUMENT');
  }
  await fails(() => k.onView(k.withPositionInRecyclerView(k.withId('lsit'), 0)).doesNotExist(), 'no such list');
  await k.onView(new k.KRecyclerView(k.withId('empty'))).recyclesCorrectly({ allowEmpty: true, ...QUICK });
});
