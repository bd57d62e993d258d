// The ways in which kits draw a combobox, each in a few lines of markup.
import { KEditText, KSpinner, onView, withLabel } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const spinner = (id: string) => byId(KSpinner, id);
const options = (texts: string[], more = '') =>
  texts.map((text) => `<div role="option" ${more}>${text}</div>`).join('');

/** An open combobox whose list box draws only what is in view. `names` and `grow` are the page's. */
const virtual = (names: string, grow = '') => `${NOTES}
  <input id="box" role="combobox" readonly aria-expanded="true" aria-controls="list">
  <div id="list" role="listbox" style="height: 90px; overflow: auto"><div style="position: relative"></div></div>
  <script>{
    const [names, list] = [${names}, document.getElementById('list')];
    const draw = () => {
      const first = Math.floor(list.scrollTop / 30);
      ${grow}
      list.firstChild.style.height = names.length * 30 + 'px';
      list.firstChild.innerHTML = names.slice(first, first + 4).map((name, at) =>
        '<div role="option" style="position: absolute; height: 30px; top: ' + (first + at) * 30 + 'px">' + name + '</div>').join('');
    };
    list.addEventListener('scroll', draw);
    list.addEventListener('click', ({ target }) => note((document.getElementById('box').value = target.textContent)));
    draw();
  }</script>`;

const CITIES = "Array.from({ length: 60 }, (_, at) => 'City ' + at)";

test('a virtual popup is counted, read and selected from whole', async () => {
  const page = await openPage(virtual(CITIES));
  await spinner('box').hasSize(60).hasOption('City 59').select('City 41').select(7).hasText('City 7');
  expect(await heard(page)).toEqual(['City 41', 'City 7']);
  expect((await spinner('box').getOptions()).slice(-2)).toEqual(['City 58', 'City 59']);
  await fails(() => spinner('box').hasSize(4), 'option count 60');
  await fails(() => spinner('box').hasOption('City 60'), 'No option has the text "City 60"', '48 more');
  await fails(() => spinner('box').select(60), 'No option has the position 60');
  await fails(() => spinner('list').hasEmptyText(), 'draws only some of its options');
});

test('two options with one text are told, however far apart', async () => {
  await openPage(virtual(`[...${CITIES}, 'City 1']`));
  await fails(() => spinner('box').select('City 1'), '2 options have the text "City 1"');
  await spinner('box').select(60).hasText('City 1');
});

test('a popup that loads more without end can be selected from', async () => {
  const grow =
    "if (first + 4 > names.length) for (let more = 0; more < 20; more++) names.push('City ' + names.length);";
  await openPage(virtual(CITIES, grow));
  await spinner('box').select('City 2').hasText('City 2').select('City 70').hasText('City 70');
});

test('a list box with room for options that it never draws has no size', async () => {
  await openPage(`<div id="list" role="listbox" style="height: 90px; overflow: auto">
    <div style="height: 3000px">${options(['A', 'B', 'C', 'D'], 'style="height: 30px"')}</div></div>`);
  await fails(() => spinner('list').hasSize(4));
});

test.each([
  ['nothing', (text: string) => `<div>${text}</div>`, ''],
  [
    'a class',
    (text: string) => `<div class="item item-option">${text}</div>`,
    '<div class="item item-group">Paid</div>',
  ],
  ['aria-selected', (text: string) => `<div aria-selected="false">${text}</div>`, '<div>Paid</div>'],
])('the options are those that a person sees, where %s marks them', async (_mark, option, heading) => {
  await openPage(`<input id="box" role="combobox" readonly aria-expanded="true" aria-controls="list">
    <div style="position: absolute" onclick="document.getElementById('box').value = event.target.textContent">
      <div id="list" role="listbox" style="width: 0; height: 0; overflow: hidden">${options(['free', 'team'])}</div>
      ${option('Free')}${heading}${option('Team')}${option('Custom')}</div>`);
  await spinner('box').hasSize(3).select('Custom').hasText('Custom').select(1).hasText('Team');
  expect(await spinner('box').getOptions()).toEqual(['Free', 'Team', 'Custom']);
  await fails(() => spinner('box').hasSize(2), 'option count 3');
});

test('the options of a closed combobox are read where it keeps them all', async () => {
  await openPage(`<input id="box" role="combobox" aria-expanded="false" aria-controls="list" disabled>
    <div id="list" role="listbox" hidden>${options(['Free', 'Team'])}</div>
    <input id="part" role="combobox" aria-expanded="false" aria-controls="window">
    <div id="window" role="listbox" hidden><div style="height: 3000px">${options(['Free', 'Team'])}</div></div>`);
  await spinner('box').hasSize(2).hasOption('Team');
  await fails(() => spinner('part').hasSize(2), 'it is not expanded');
});

test('a list box with nothing to offer is empty, unless it is loading', async () => {
  const open = (
    id: string,
    list: string,
  ) => `<input id="${id}" role="combobox" aria-expanded="true" aria-controls="${id}-list">
    ${list.replace('<ul', `<ul id="${id}-list" role="listbox"`)}`;
  await openPage(
    open('hidden', '<ul hidden></ul>') +
      open('flat', '<div style="overflow: hidden"><ul style="margin: 0"></ul></div>') +
      open('worded', '<ul><li>Keine Treffer</li></ul>') +
      open('plain', '<ul><li>Red</li><li>Blue</li></ul>'),
  );
  for (const id of ['hidden', 'flat', 'worded']) await spinner(id).hasSize(0);
  await fails(() => spinner('plain').hasSize(0), 'option count 2');
  await openPage(open('busy', '<ul aria-busy="true"></ul>'));
  await fails(() => spinner('busy').hasSize(0));
});

test('a popup may be a menu, or a dialog with a search field', async () => {
  const pick = (id: string) => `onclick="document.getElementById('${id}').textContent = event.target.textContent"`;
  await openPage(`<button id="a" role="combobox" aria-expanded="true" aria-controls="menu">Pick</button>
    <div id="menu" role="menu" ${pick('a')}><div role="menuitemcheckbox">Red</div><div role="menuitemcheckbox">Blue</div></div>
    <button id="b" role="combobox" aria-expanded="true" aria-controls="sheet">Pick</button>
    <div id="sheet" role="dialog"><input><div role="listbox" ${pick('b')}>${options(['Red', 'Blue'])}</div></div>`);
  for (const id of ['a', 'b']) await spinner(id).hasSize(2).select('Blue').hasText('Blue');
});

test('a value is read as bare text or as chips, but not from outside the field', async () => {
  const bare = '<input role="combobox" style="border: 0">';
  const chip = (text: string) => `<span style="background: silver">${text}<i aria-hidden="true">×</i></span>`;
  await openPage(`
    <div id="bare" style="position: relative; width: 200px">Free<input role="combobox" style="position: absolute; inset: 0"></div>
    <div id="chips" style="display: flex; border: 1px solid">${chip('Red')}${chip('Blue')}${bare}<button>Clear</button></div>
    <div id="labelled" style="display: flex; border: 1px solid"><label>Colour</label>${bare}<span>optional</span></div>
    <div id="outside" style="display: flex"><span>Colour</span><div style="border: 1px solid">${bare}</div></div>
    <div id="hidden" hidden><div style="display: flex">${chip('Red')}${bare}</div></div>
    <div id="card" style="border: 1px solid"><h3>Colour</h3>${bare}</div>`);
  await spinner('bare').hasText('Free');
  await spinner('chips').hasText('Red, Blue');
  for (const id of ['bare', 'chips', 'hidden']) await fails(() => spinner(id).hasEmptyText());
  for (const id of ['labelled', 'outside', 'card']) await spinner(id).hasEmptyText();
});

test('an option that becomes a chip is selected once, and dropped by its button', async () => {
  const page = await openPage(`${NOTES}<div style="display: flex"><span id="chips"></span>
      <div><input id="box" role="combobox" aria-expanded="true" aria-controls="list"></div></div>
    <div id="list" role="listbox">${options(['Red', 'Green', 'Blue'])}</div>
    <script>
      document.getElementById('list').onclick = ({ target }) => {
        note(target.textContent);
        if (target.textContent === 'Green') return;
        const chip = '<span>' + target.textContent + '<button onclick="this.parentNode.remove()">×</button></span>';
        document.getElementById('chips').insertAdjacentHTML('beforeend', chip);
        target.remove();
      };
    </script>`);
  await spinner('box').select('Red').select('Red').select('Blue').hasText('Red, Blue').deselect('Red').hasText('Blue');
  expect(await heard(page)).toEqual(['Red', 'Blue']);
  await fails(() => spinner('box').select('Green'), 'It shows "Blue"', '{ verify: false }');
  await spinner('box').select('Green', { verify: false });
});

test('a transparent input is seen and opened through its field, whose arrow may tell the state', async () => {
  await openPage(`<div style="position: relative; z-index: 0; display: flex; width: 200px; border: 1px solid"
      onclick="this.lastElementChild.setAttribute('aria-expanded', true); document.getElementById('list').hidden = false">
    <div style="position: absolute; z-index: -1; opacity: 0"><input id="box" aria-haspopup="listbox" readonly></div>
    <div style="flex: 1; height: 30px">Free</div><div role="button" aria-haspopup="listbox" aria-expanded="false">▾</div></div>
    <div><div id="list" role="listbox" hidden>${options(['Free', 'Team'])}</div></div>`);
  await spinner('box').isDisplayed().hasText('Free').open().hasSize(2);
  await fails(() => spinner('box').isNotDisplayed());
});

test('typed text is not taken for a choice', async () => {
  await openPage(`<input id="box" role="combobox" aria-expanded="true" aria-controls="list" value="Pear">
    <div id="list" role="listbox">${options(['Pear'])}</div>`);
  await fails(() => spinner('box').select('Pear'), 'did not have its effect');
});

test('a label may also name a hidden list box, an arrow, a wrapper and the value', async () => {
  await openPage(`<label id="plan">Plan</label>
    <div role="group" aria-labelledby="plan"><input role="combobox" aria-labelledby="plan" aria-expanded="false" value="Free">
      <button aria-haspopup="listbox" aria-labelledby="plan">▾</button></div>
    <div role="listbox" aria-labelledby="plan" hidden>${options(['Free'])}</div>
    <span id="size">Size</span><button id="own" aria-haspopup="listbox" aria-labelledby="size own">Large</button>
    <input role="combobox" aria-label="Twice"><input role="combobox" aria-label="Twice">`);
  await onView(new KSpinner(withLabel('Plan'))).hasText('Free');
  await onView(new KEditText(withLabel('Plan'))).hasText('Free');
  await onView(new KSpinner(withLabel('Size'))).hasText('Large');
  await fails(() => onView(new KSpinner(withLabel('Twice'))).hasEmptyText(), '2 views have');
});
