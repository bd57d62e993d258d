// `clip`, `clip-path` and `opacity` hide the same things from isDisplayed, from text and from a list.
import { KButton, KCheckBox, KEditText, KRecyclerView, KTextView, onView, withId, withLabel, withText } from 'kscreen';
import { openPage, QUICK } from '../support';
import { byId, fails, heard, NOTES } from '../support/verdicts';

const view = (id: string) => byId(KTextView, id);
const SR_ONLY = 'position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0)';
const PLACED = 'position: absolute; clip:';

const HIDING = [
  'opacity: 0',
  SR_ONLY,
  ...['rect(1px, 1px, 1px, 1px)', 'rect(0 auto 0 auto)', 'rect(0, 1px, 1px, 0)', 'rect(1em, 9em, 1em, 0)'].map(
    (clip) => `${PLACED} ${clip}`,
  ),
  ...[
    'inset(50%)',
    'inset(0 0 100% 0)',
    'inset(0 60% round 4px)',
    'inset(calc(50% + 1px) 0)',
    'inset(3em 0 0)',
    'rect(0 0 100% 0)',
    'xywh(0 0 100% 0)',
    'circle(0)',
    'circle(0% at top right) border-box',
    'circle(at 0 0)',
    'circle(5px at -50px 50%)',
    'ellipse(50% 0)',
    'polygon(0 0, 0 0, 0 0)',
    'polygon(0 0, 100% 100%, 0 0)',
    'polygon(evenodd, 100% 0, 200% 0, 200% 100%, 100% 100%)',
    "path('M 0 0 H 50 h -50 Z')",
    'shape(from 0 0, hline to 100%, close)',
    'url(#nothing)',
  ].map((shape) => `clip-path: ${shape}`),
];

const SHOWING = [
  'opacity: 0.1',
  'clip: rect(0 0 0 0)',
  `${PLACED} rect(auto, auto, auto, auto)`,
  ...[
    'inset(0 round 8px)',
    'inset(0 calc(100% - 2em) 0 0)',
    'circle(150% at right 4px top 4px)',
    'ellipse(farthest-side farthest-side)',
    'polygon(0 0, 100% 100%, 100% 0, 0 100%)',
    "path('M0 0h60v20h-60z')",
    'shape(from 0 0, line to 100% 0, line to 0 100%, close)',
  ].map((shape) => `clip-path: ${shape}`),
];

const openStyled = (styles: string[]) =>
  openPage(
    styles
      .map(
        (style, at) => `<div id="p${at}">Cart <div style="width: 80px; ${style}"><b id="c${at}">Saved</b></div></div>`,
      )
      .join('') + '<svg width="0" height="0"><clipPath id="nothing"><rect width="0" height="9"/></clipPath></svg>',
    { viewport: { width: 600, height: 1200 } },
  );

async function lookOf(at: number) {
  const isDisplayed = await view(`c${at}`)
    .isDisplayed(QUICK)
    .then(
      () => true,
      () => false,
    );
  return { isDisplayed, text: await view(`p${at}`).getText() };
}

beforeEach(() => void jest.spyOn(console, 'warn').mockImplementation());
afterEach(() => jest.restoreAllMocks());

test('what is transparent or cut away is not displayed, and is no part of the text around it', async () => {
  await openStyled(HIDING);
  for (const [at, style] of HIDING.entries()) {
    expect({ style, ...(await lookOf(at)) }).toEqual({ style, isDisplayed: false, text: 'Cart' });
  }
  await view('c1').hasText('Saved').isVisible();
  await fails(() => view('c6').isDisplayed(), 'has clip-path: inset(50%)');
});

test('a clip that leaves something hides nothing', async () => {
  await openStyled(SHOWING);
  for (const [at, style] of SHOWING.entries()) {
    expect({ style, ...(await lookOf(at)) }).toEqual({ style, isDisplayed: true, text: 'Cart Saved' });
  }
});

test('a row that is transparent or cut away is not counted', async () => {
  const hidden = ['opacity: 0', SR_ONLY, 'clip-path: circle(0)'].map((style) => `<li style="${style}">Jam</li>`);
  await openPage(`<ul id="list"><li>Milk <i style="opacity: 0">Saved</i></li>${hidden.join('')}<li>Tea</li></ul>`);
  expect(await onView(new KRecyclerView(withId('list'))).readAll()).toEqual([{ text: 'Milk' }, { text: 'Tea' }]);
});

test('a clip cuts each child by where it lies, fixed ones too', async () => {
  await openPage(`<div style="width: 200px; height: 200px; position: relative; clip-path: polygon(0 0, 100% 0, 0 100%)">
      <b id="in">In</b><b id="out" style="position: absolute; right: 0; bottom: 0">Out</b>
      <b id="fixed" style="position: fixed; left: 400px">Fixed</b></div>
    <p id="half" style="clip-path: inset(0 50% 0 0)">Half</p>
    <p id="gone" hidden><span style="clip-path: inset(2px)">Later</span></p>`);
  await view('in').isDisplayed();
  await fails(() => view('out').isDisplayed(), 'is cut away');
  await fails(() => view('fixed').isDisplayed());
  await fails(() => view('half').isDisplayingAtLeast(60));
  await view('gone').hasText('Later');
});

test('a menu that is cut away takes no click, and covers nothing', async () => {
  const page = await openPage(`${NOTES}<button id="buy" onclick="note('buy')">Buy</button>
    <nav style="position: fixed; inset: 0; clip-path: circle(20px at 100% 0)"><a id="out" href="#x">Sign out</a></nav>`);
  await view('buy').click(QUICK);
  await fails(() => view('out').click(), 'is cut away');
  expect(await heard(page)).toEqual(['buy']);
});

test('text that shows through a hidden child counts, and text that a child withholds does not', async () => {
  await openPage(`<div id="a">A <span style="visibility: hidden">B <b style="visibility: visible">C</b></span>
    <div style="content-visibility: hidden">D</div></div>`);
  await view('a').hasText('A C');
});

test('text for screen readers still names a control, and is still its error', async () => {
  const page = await openPage(`${NOTES}
    <button onclick="note('close')">×<span style="${SR_ONLY}">Close</span></button>
    <button onclick="note('menu')"><svg width="9" height="9"></svg><span style="${SR_ONLY}">Menu</span></button>
    <label><span style="${SR_ONLY}">Search</span><input aria-errormessage="why"></label>
    <p id="why" style="${SR_ONLY}">Too short</p>
    <label id="dark"><input type="checkbox"><span style="${SR_ONLY}">Dark</span></label>`);
  await onView(new KButton(withText('Menu'))).click(QUICK);
  await onView(new KButton(withText('×'))).click(QUICK);
  expect(await heard(page)).toEqual(['menu', 'close']);
  await fails(() => onView(new KEditText(withLabel('Search'))).hasNoError(), 'Too short');
  await byId(KCheckBox, 'dark').hasText('Dark', QUICK);
});
