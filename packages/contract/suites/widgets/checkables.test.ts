import { isChecked, KCheckBox, KChipGroup, KRadioGroup, KSwitch, onView, withLabel, withText } from 'kscreen';
import { failureOf, openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const flip = (name: string) => `onclick="this.setAttribute('${name}', this.getAttribute('${name}') !== 'true')"`;
const SR_ONLY = 'position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0)';
const box = (id: string) => byId(KCheckBox, id);

test('setChecked clicks once, wherever the real control is', async () => {
  const page = await openPage(`${NOTES}
    <input id="native" type="checkbox">
    <div id="aria" role="checkbox" aria-checked="false" ${flip('aria-checked')}>Aria</div>
    <button id="pressed" aria-pressed="false" ${flip('aria-pressed')}>Bold</button>
    <label><input id="clipped" type="checkbox" style="${SR_ONLY}"> Clipped</label>
    <label><span style="${SR_ONLY}"><input id="nested" type="checkbox"></span> Nested</label>
    <input id="gone" type="checkbox" hidden><label for="gone">Gone</label>
    <input id="parked" type="checkbox" style="position: absolute; left: -9999px"><label for="parked">Parked</label>
    <div style="position: relative"><input id="under" type="checkbox" style="position: absolute; z-index: -1; opacity: 0">
      <label for="under" style="display: block; height: 30px">Under</label></div>
    <div id="wrapper" style="width: 500px"><input type="checkbox" style="opacity: 0"></div>
    <label style="display: flex; width: 300px"><input id="terms" type="checkbox" hidden><i style="width: 16px"></i>
      <a href="#terms" style="flex: 1">The terms</a></label>
    <div id="shadow">Shadow</div>
    <script>
      document.getElementById('shadow').attachShadow({ mode: 'open' }).innerHTML =
        '<label><input type="checkbox" style="${SR_ONLY}"><slot></slot></label>';
      document.addEventListener('mousedown', () => note('press'));
    </script>`);
  for (const id of [
    'native',
    'aria',
    'pressed',
    'clipped',
    'nested',
    'gone',
    'parked',
    'under',
    'wrapper',
    'terms',
    'shadow',
  ]) {
    await box(id).isNotChecked().setChecked(false).setChecked(true).setChecked(true).isChecked().matches(isChecked());
    expect([id, await heard(page), await box(id).getChecked()]).toEqual([id, ['press'], true]);
    await fails(() => box(id).isNotChecked(), 'it is checked');
    await fails(() => box(id).isIndeterminate());
    await box(id).click().isNotChecked();
    await fails(() => box(id).isChecked(), 'it is not checked');
    await heard(page);
  }
});

test('a switch is found by its label or its text', async () => {
  await openPage(`<label><input type="checkbox" role="switch"><span>Wi-Fi</span></label>
    <button role="switch" aria-checked="false" ${flip('aria-checked')}><span>Dark</span></button>`);
  await onView(new KSwitch(withText('Wi-Fi'))).setChecked(true);
  await onView(new KSwitch(withLabel('Wi-Fi')))
    .isChecked()
    .hasText('Wi-Fi');
  await onView(new KSwitch(withText('Dark')))
    .setChecked(true)
    .isChecked()
    .hasText('Dark');
});

test('a box that is partly checked is neither checked nor unchecked, and can be made either', async () => {
  await openPage(`<input id="native" type="checkbox"><script>document.getElementById('native').indeterminate = true</script>
    <div id="aria" role="checkbox" aria-checked="mixed" ${flip('aria-checked')}>All</div>`);
  for (const id of ['native', 'aria']) {
    await box(id).isIndeterminate();
    await fails(() => box(id).isChecked());
    await fails(() => box(id).isNotChecked());
    await box(id).setChecked(false).isNotChecked();
  }
});

test('setChecked fails on a box that does not follow, and on anything else', async () => {
  const page = await openPage(`${NOTES}
    <input id="native" type="checkbox" onclick="note('click'); event.preventDefault()">
    <div id="aria" role="checkbox" aria-checked="false" onclick="note('click')">Deaf</div>
    <label id="off"><input type="checkbox" disabled> Off</label><div id="div">Text</div>
    <input id="leaving" type="checkbox" onchange="this.remove()"><input id="left" type="checkbox" onchange="this.remove()">
    <div style="position: relative"><input id="veiled" type="checkbox"><p style="position: absolute; inset: 0; margin: 0">Veil</p></div>`);
  for (const id of ['native', 'aria']) {
    const error = await failureOf(box(id).setChecked(true, { timeout: 200 }));
    expect(error.message).toContain('It was clicked, but that did not have its effect.');
    expect(await heard(page)).toEqual(['click']);
  }
  await fails(() => box('off').setChecked(true), 'is disabled');
  await fails(() => box('off').isEnabled());
  await fails(() => box('veiled').setChecked(true), 'is covered by <p> "Veil"');
  await fails(() => box('div').isNotChecked(), 'is not a checkbox');
  await fails(() => box('div').notMatches(isChecked()), 'is not a checkbox');
  await fails(() => box('div').setChecked(false), 'is not a checkbox');
  await fails(() => box('leaving').setChecked(true), '{ verify: false }');
  await box('left').setChecked(true, { verify: false }).doesNotExist();
  expect((await failureOf(() => box('native').setChecked('yes' as never))).code).toBe('INVALID_ARGUMENT');
});

test('a radio group selects by text, position or value', async () => {
  const sizes = ['Small', 'Medium', 'Large'];
  await openPage(`
    <fieldset id="native"><legend>Size</legend>
      ${sizes.map((size) => `<label><input type="radio" name="a" value="${size[0]}" hidden> ${size}</label>`).join('')}
      <label hidden><input type="radio" name="a"> Huge</label></fieldset>
    <div id="aria" role="radiogroup" onclick="for (const one of this.children) one.setAttribute('aria-checked', one === event.target)">
      ${sizes.map((size) => `<div role="radio" aria-checked="false" data-value="${size[0]}">${size}</div>`).join('')}
      <input type="radio" aria-hidden="true"></div>
    <div id="deaf"><div role="radio" aria-checked="false">Twin</div><div role="radio" aria-checked="false">Twin</div></div>
    <div id="off"><input type="radio" disabled aria-label="One"></div><div id="div">Small</div>`);
  for (const id of ['native', 'aria']) {
    const group = byId(KRadioGroup, id);
    await group.hasSize(3).hasOption('Large').isEnabled().select('Large').isChecked(2).isNotChecked('Small');
    await group.select(0).isChecked('Small').select('M').isChecked(/^Med/).option(2).hasText('Large').isNotSelected();
    expect([await group.getOptions(), await group.getSelected()]).toEqual([sizes, ['Medium']]);
    await fails(() => group.isChecked('Small'));
    await fails(() => group.isNotChecked('Medium'));
    await fails(() => group.isNotChecked('Huge'), 'No option has the text "Huge"', '1: "Medium", chosen');
    await fails(() => group.hasOption(3), 'No option has the position 3');
    await fails(() => group.hasSize(4), 'option count 3', '2: "Large"');
    await fails(() => group.setChecked('Medium', false));
  }
  await fails(() => byId(KRadioGroup, 'deaf').select('Twin'), '2 options have the text "Twin"');
  await fails(() => byId(KRadioGroup, 'deaf').select(1), 'did not have its effect');
  await fails(() => byId(KRadioGroup, 'off').isEnabled());
  await fails(() => byId(KRadioGroup, 'off').select('One'), 'is disabled');
  await fails(() => byId(KRadioGroup, 'div').hasSize(0), 'is not a radio group');
});

test('a chip group checks several chips', async () => {
  const chips = (chip: (text: string) => string) => ['Work', 'Home'].map(chip).join('');
  await openPage(`
    <div id="native">${chips((text) => `<label><input type="checkbox" style="${SR_ONLY}">${text}</label>`)}</div>
    <div id="pressed">${chips((text) => `<button aria-pressed="false" ${flip('aria-pressed')}><i aria-hidden="true">✓</i>${text}</button>`)}</div>
    <div id="options" role="listbox">${chips((text) => `<div role="option" ${flip('aria-selected')}>${text}</div>`)}</div>
    <div id="plain">${chips((text) => `<button>${text}</button>`)}</div>`);
  for (const id of ['native', 'pressed', 'options']) {
    const group = byId(KChipGroup, id);
    await group.hasSize(2).select('Work').select('Work').select('Home');
    expect(await group.getSelected()).toEqual(['Work', 'Home']);
    await group.setChecked('Work', false).isNotChecked('Work').isChecked('Home');
    await fails(() => group.isChecked('Work'));
    await fails(() => group.isNotChecked('Home'));
  }
  await fails(() => byId(KChipGroup, 'plain').hasOption('Work').isNotChecked('Work'), 'tells no state');
});
