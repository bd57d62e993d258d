// A press lands on a point that belongs to its target.
import { KCheckBox, KTextView } from 'kscreen';
import { openPage, QUICK } from '../support';
import { byId, fails, heard, NOTES } from '../support/verdicts';

const view = (id: string) => byId(KTextView, id);

/** The page notes the innermost `data-name` of each click. */
const open = (html: string, css: string = '') =>
  openPage(
    `${NOTES}${html}<script>document.addEventListener('click', (event) => {
      if (event.target.closest('a')) event.preventDefault();
      note(event.target.closest('[data-name]')?.dataset.name ?? 'nothing');
    })</script>`,
    { css: `.row { display: flex; justify-content: space-between; width: 600px; position: relative } ${css}` },
  );

const row = (id: string, middle: string) =>
  `<div id="${id}" class="row" data-name="${id}"><span>Ada</span>${middle}<span>Ada</span></div>`;

test("a row's click passes over whatever takes clicks at its centre", async () => {
  const middles = {
    button: '<button data-name="inner">Delete</button>',
    link: '<a href="#x" data-name="inner">Profile</a>',
    label: '<label data-name="inner"><input type="checkbox"> Admin</label>',
    role: '<span role="switch" data-name="inner">On</span>',
    handler: '<span onclick="" data-name="inner">Remove</span>',
    cursor: '<span style="cursor: pointer" data-name="inner">Remove</span>',
    icon: '<svg width="18" height="18" data-name="inner"></svg>',
  };
  const page = await open(
    Object.entries(middles)
      .map(([id, middle]) => row(id, middle))
      .join(''),
  );
  for (const id of Object.keys(middles)) await view(id).click(QUICK);
  expect(await heard(page)).toEqual(Object.keys(middles));
});

test('a button that comes on hover does not get the click', async () => {
  const page = await open(
    row('shy', '<button data-name="inner">Delete</button>'),
    'button { visibility: hidden } .row:hover button { visibility: visible }',
  );
  await view('shy').click();
  expect(await heard(page)).toEqual(['shy']);
});

test("an open item's click is not its child's, even when its own line is scrolled away", async () => {
  const children = (role: string) => `<li ${role} data-name="child">File</li>`.repeat(12);
  const page = await open(`<ul><li id="plain" data-name="plain">Folder<ul>${children('')}</ul></li></ul>
    <ul id="tree" role="tree" style="height: 80px; overflow: auto"><li id="item" role="treeitem" data-name="item">
      <div>Folder</div><ul role="group" style="padding: 0">${children('role="treeitem"')}</ul></li></ul>
    <script>document.getElementById('tree').scrollTop = 90</script>`);
  await view('plain').click(QUICK);
  await view('item').click(QUICK);
  expect(await heard(page)).toEqual(['plain', 'item']);
});

test('a wrapper of one control clicks it, and so does a card that one link covers', async () => {
  const page = await open(
    `<div id="wide" data-name="wide"><button data-name="save">Save</button></div>
    <div id="padded" data-name="padded" style="padding: 20px"><a href="#x" style="display: block" data-name="link">Open</a></div>
    <div id="card" class="row" data-name="card"><a href="#x" class="cover" data-name="cover">Title</a> <span>Today</span></div>
    <div id="backdrop" data-name="backdrop" style="height: 200px"><button data-name="close">Close</button></div>`,
    '.cover::after { content: ""; position: absolute; inset: 0 }',
  );
  for (const id of ['wide', 'padded', 'card', 'backdrop']) await view(id).click(QUICK);
  expect(await heard(page)).toEqual(['save', 'link', 'cover', 'backdrop']);
});

test('with no point of its own, a view is not clicked, but can be hovered and swiped', async () => {
  const page = await open(
    '<div id="bar" class="row"><button>Keep</button><button>Delete</button><button>Share</button></div>',
    'button { flex: 1; border-radius: 0 }',
  );
  await fails(() => view('bar').click(), 'no point of its own', '"Delete"');
  expect(await heard(page)).toEqual([]);
  await view('bar').hover(QUICK).swipeLeft(QUICK);
});

test('a view whose centre is covered is clicked where it is not', async () => {
  const cover = (inset: string) => `<div style="position: absolute; inset: ${inset}" data-name="cover"></div>`;
  const page =
    await open(`<div class="row"><button id="part" data-name="part" style="flex: 1">Save</button>${cover('0 30%')}</div>
    <div class="row"><button id="whole" style="flex: 1">Save</button>${cover('0')}</div>
    <table><tr><td rowspan="2" style="width: 400px" data-name="span">Norway</td><td>Bergen</td></tr>
      <tr id="oslo" data-name="oslo"><td>Oslo</td></tr></table>`);
  await view('part').isClickable().click(QUICK);
  await view('oslo').click(QUICK);
  await fails(() => view('whole').click(), 'is covered by');
  expect(await heard(page)).toEqual(['part', 'oslo']);
});

test('setChecked follows no link in the label', async () => {
  const terms = '<a href="#x" data-name="link">terms and conditions of sale</a>';
  const page = await open(`<p><label id="text"><input type="checkbox" hidden>I accept the ${terms}</label></p>
    <p><input id="box" type="checkbox" hidden><label id="drawn" for="box" style="padding-left: 20px">${terms}</label></p>
    <p><label id="nested"><input type="checkbox" hidden><span>See <b>${terms}</b></span></label></p>`);
  for (const id of ['text', 'drawn', 'nested']) await byId(KCheckBox, id).setChecked(true, QUICK);
  expect(await heard(page)).not.toContain('link');
});
