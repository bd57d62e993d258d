import { KSpinner, onView, withLabel } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const FRUIT = ['Apple', 'Pear', 'Pear 2'];
const OPTIONS = FRUIT.map((text, index) => `<option value="v${index}">${text}</option>`).join('');
const spinner = (id: string) => byId(KSpinner, id);

/** Comboboxes whose list box is in a portal, and only while it is open. Data attributes vary their ways. */
const COMBOBOXES = `<script>
  for (const box of document.querySelectorAll('[role=combobox]:not(button)')) {
    const { unlinked, several, takes, prefix = '' } = box.dataset;
    const chosen = new Set();
    let list;
    const close = () => (list?.remove(), box.setAttribute('aria-expanded', 'false'));
    const open = () => {
      list = document.body.appendChild(document.createElement('div'));
      list.style.cssText = 'position: fixed; right: 0; top: 0; width: 100px';
      const names = { role: 'listbox', id: box.id + '-list', 'aria-label': box.getAttribute('aria-label') ?? '' };
      for (const name in names) list.setAttribute(name, names[name]);
      list.setAttribute('aria-multiselectable', several !== undefined);
      list.innerHTML = ${JSON.stringify(FRUIT)}.map((text) => '<div role="option" aria-selected="' + chosen.has(text) + '">' + text + '</div>').join('');
      list.addEventListener('mousedown', (event) => event.preventDefault());
      list.addEventListener('click', ({ target }) => {
        note('pick');
        if (several === undefined) chosen.clear(), close();
        const text = takes ?? target.textContent;
        if (text && !chosen.delete(text)) chosen.add(text);
        target.setAttribute('aria-selected', chosen.has(text));
        if (text) box.localName === 'input' ? (box.value = text) : (box.firstElementChild.textContent = prefix + [...chosen].join(', '));
      });
      if (unlinked === undefined) box.setAttribute('aria-controls', list.id);
      box.setAttribute('aria-expanded', 'true');
    };
    if (box.localName !== 'input') box.addEventListener('click', open);
    box.addEventListener('keydown', ({ key }) => (key === 'Escape' ? close() : key === 'ArrowDown' && open()));
    close();
  }</script>`;

const combobox = (id: string, more = '') =>
  `<div id="${id}" role="combobox" tabindex="0" style="width: 200px" ${more}><span>Pick</span><i aria-hidden="true">▾</i></div>`;

test('a spinner selects by text or position, and tells its options', async () => {
  await openPage(`${NOTES}<select id="native">${OPTIONS}</select><div id="wrapped"><select>${OPTIONS}</select></div>
    ${combobox('portal')}${combobox('unlinked', 'data-unlinked')}<input id="typed" role="combobox">
    <div id="list" role="listbox" onclick="for (const one of this.children) one.setAttribute('aria-selected', one === event.target)">
      ${FRUIT.map((text) => `<div role="option">${text}</div>`).join('')}</div>${COMBOBOXES}`);
  for (const id of ['native', 'wrapped', 'portal', 'unlinked', 'typed', 'list']) {
    await spinner(id).hasSize(3).select('Pear').hasText('Pear').select(2).hasText('Pear 2').hasOption('Apple');
    expect(await spinner(id).getOptions()).toEqual(FRUIT);
    await fails(() => spinner(id).hasText('Pear'));
    await fails(() => spinner(id).hasSize(2), 'option count 3');
    await fails(() => spinner(id).hasOption('Plum'));
    await fails(() => spinner(id).select('Plum'), 'No option has the text "Plum"', '0: "Apple"');
    await spinner(id).close();
  }
  await spinner('native').select('v0').hasValue('v0');
  expect(await spinner('native').getValue()).toBe('v0');
  await fails(() => spinner('native').hasValue('v1'));
});

test('the page hears one change, and none for the option that is chosen already', async () => {
  const page = await openPage(`${NOTES}
    <select id="native" onfocus="note('focus')" oninput="note('input')" onchange="note('change')">${OPTIONS}</select>`);
  await spinner('native').select('Pear').select('Pear');
  expect(await heard(page)).toEqual(['focus', 'input', 'change']);
});

test('several options can be chosen and dropped', async () => {
  await openPage(
    `${NOTES}<select id="native" multiple>${OPTIONS}</select>${combobox('aria', 'data-several')}${COMBOBOXES}`,
  );
  for (const id of ['native', 'aria']) {
    await spinner(id).select('Apple').select('Pear').select('Pear').hasText('Apple, Pear');
    await spinner(id).deselect('Apple').deselect('Apple').hasText('Pear');
  }
  await spinner('aria').hasAttribute('aria-expanded', 'false');
});

test('a combobox may share its label with its popup, and show more than the option', async () => {
  await openPage(NOTES + combobox('aria', 'aria-label="Fruit" data-prefix="Fruit: "') + COMBOBOXES);
  const fruit = onView(new KSpinner(withLabel('Fruit')));
  await fruit.open().hasAttribute('aria-expanded', 'true').select('Pear 2').select('Pear').hasText('Fruit: Pear');
});

test('select fails when the option is not taken, or cannot be', async () => {
  const page = await openPage(`${NOTES}<select id="deaf" onchange="this.selectedIndex = 0">${OPTIONS}</select>
    ${combobox('ignores', 'data-takes=""')}${combobox('wrong', 'data-takes="Pear 2"')}${COMBOBOXES}
    <button id="shut" role="combobox" aria-expanded="false">Pick</button>
    <select id="off" disabled>${OPTIONS}</select><select id="some">${OPTIONS}<option disabled>Plum</option></select>
    <select id="hidden" hidden>${OPTIONS}</select><div id="div">Apple</div>`);
  for (const id of ['deaf', 'ignores', 'wrong'])
    await fails(() => spinner(id).select('Pear'), 'did not have its effect');
  expect(await heard(page)).toEqual(['pick', 'pick']);
  await fails(() => spinner('shut').select('Pear'), 'It was clicked', 'it is not expanded');
  await fails(() => spinner('shut').hasSize(0));
  await fails(() => spinner('off').select('Pear'), 'is disabled');
  await fails(() => spinner('some').select('Plum'), 'The option "Plum" is disabled');
  await fails(() => spinner('hidden').select('Pear'), 'is hidden');
  await fails(() => spinner('div').hasText('Apple'), 'is not a select');
  await fails(() => spinner('div').hasSize(0), 'is not a select');
});

test('an empty input shows the value that is drawn behind it, and not the text beside it', async () => {
  await openPage(`<div id="behind" style="display: grid"><div style="grid-area: 1 / 1">Pear</div>
      <div style="grid-area: 1 / 1"><input role="combobox"></div></div>
    <div id="beside" style="display: flex"><span>Pear</span><input role="combobox"></div>
    <div id="twin"><button aria-haspopup="listbox">Pear</button><div aria-hidden="true"><select>${OPTIONS}</select></div></div>`);
  await spinner('behind').hasText('Pear');
  await spinner('twin').hasText('Pear');
  await spinner('beside').hasEmptyText();
});
