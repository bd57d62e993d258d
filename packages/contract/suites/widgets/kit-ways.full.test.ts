// The ways in which kits draw buttons, boxes, fields and dialogs, each in a few lines of markup.
import {
  KAlertDialog,
  KButton,
  KCheckBox,
  KChipGroup,
  KDatePicker,
  KEditText,
  KSpinner,
  KSwitch,
  KTimePicker,
} from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

test('a click on a wrapper waits for its button, and one on a card is for the card', async () => {
  const page = await openPage(`${NOTES}
    <app-button id="pay"><button disabled onclick="note('paid')">Pay</button></app-button>
    <div id="hinted"><button disabled>Pay</button><p>Fill in the form</p></div><div id="shadow"></div>
    <div id="card" onclick="note(event.target.localName)"><p>Milk</p><button disabled>Remove</button></div>
    <script>document.getElementById('shadow').attachShadow({ mode: 'open' }).innerHTML = '<button disabled>Pay</button>'</script>`);
  for (const id of ['pay', 'hinted', 'shadow']) {
    await byId(KButton, id).isDisabled().isNotClickable();
    await fails(() => byId(KButton, id).click(), 'is disabled');
  }
  await page.evaluate(() => void setTimeout(() => (document.querySelector('button')!.disabled = false), 100));
  await byId(KButton, 'pay').click().isEnabled().isFocused();
  await byId(KButton, 'card').isEnabled().click();
  expect(await heard(page)).toEqual(['paid', expect.stringMatching(/^(p|div)$/)]);
});

test('a box with an unseen input is displayed when its drawing is', async () => {
  const over = (id: string, more = '') => `<span style="position: relative; display: inline-block; ${more}">
    <input id="${id}" type="checkbox" style="position: absolute; inset: 0; opacity: 0">
    <span style="display: block; width: 40px; height: 20px; background: gray"></span></span>`;
  await openPage(`${over('drawn')}${over('faded', 'opacity: 0')}${over('far', 'top: 3000px')}${over('gone', 'display: none')}
    <label><input id="clipped" type="checkbox" style="position: absolute; clip: rect(0 0 0 0)"> Wi-Fi</label>
    <p><input id="lone" type="checkbox" style="opacity: 0"></p>`);
  for (const id of ['drawn', 'clipped']) {
    await byId(KSwitch, id).isVisible().isCompletelyDisplayed();
    await fails(() => byId(KSwitch, id).isNotDisplayed());
  }
  for (const id of ['faded', 'far', 'gone', 'lone']) await fails(() => byId(KCheckBox, id).isDisplayed());
});

test('a date or a time is committed, whichever way the field takes it, and its form is not sent', async () => {
  const page = await openPage(`${NOTES}<form onsubmit="note('sent'); return false">
    <input id="change" onchange="note(this.value)"><input id="blur" onblur="note(this.value)">
    <input id="enter" onkeydown="if (event.key === 'Enter') note(this.value)">
    <input id="native" type="date" onblur="note(this.value)"><button>Send</button></form>
    <input id="drops" onblur="setTimeout(() => (this.value = ''), 20)">
    <input id="worded" onchange="this.value = 'March 9, 2024'"><input id="german" lang="de" value="9. März 2024">
    <input id="seconds" onchange="this.value.length === 8 ? note(this.value) : (this.value = '')">`);
  for (const id of ['change', 'blur', 'enter', 'native']) {
    await byId(KDatePicker, id).setDate(2024, 3, 9);
    expect([id, await heard(page)]).toEqual([id, ['2024-03-09']]);
  }
  await fails(() => byId(KDatePicker, 'drops').setDate(2024, 3, 9), 'did not have its effect');
  await byId(KDatePicker, 'worded').setDate(2024, 3, 9);
  await byId(KDatePicker, 'german').hasDate(2024, 3, 9);
  await fails(() => byId(KDatePicker, 'german').hasDate(2024, 9, 3), '2024-03-09');
  await byId(KTimePicker, 'seconds').setTime(14, 5);
  await byId(KEditText, 'blur').pressImeAction();
  expect(await heard(page)).toEqual(['14:05:00', 'sent']);
});

test('replaceText sets a date or time input, or says what it takes', async () => {
  const page = await openPage(`${NOTES}<div onchange="note(event.target.value)"><input id="date" type="date">
    <input id="time" type="time"><input id="month" type="month"><input id="fixed" type="date" readonly></div>`);
  await byId(KEditText, 'date').replaceText('2024-03-09').hasValue('2024-03-09');
  await byId(KEditText, 'time').replaceText('14:05').replaceText('').hasEmptyText();
  await byId(KEditText, 'month').replaceText('2024-03');
  await fails(() => byId(KEditText, 'date').replaceText('09/03/2024'), 'takes a text such as "2024-03-09"');
  await fails(() => byId(KEditText, 'fixed').replaceText('2024-03-09'), 'is read-only');
  await byId(KEditText, 'date').hasValue('2024-03-09');
  expect(await heard(page)).toEqual(['2024-03-09', '14:05', '', '2024-03']);
});

test('typeText gives a date input its own format whole, and other text as keys', async () => {
  await openPage('<input id="whole" type="date"><input id="keys" type="date"><input id="text">');
  await byId(KEditText, 'whole').typeText('2024-03-09').hasValue('2024-03-09');
  await byId(KEditText, 'keys').typeText('03092024').hasValue('2024-03-09');
  await byId(KEditText, 'text').typeText('2024-').typeText('2025-').hasValue('2024-2025-');
  await fails(() => byId(KEditText, 'whole').typeText('2024-13-40'), 'takes a text such as');
});

test('typeText starts where a mask puts the caret, and else at the end', async () => {
  const caret = 'this.setSelectionRange(1, 1)';
  await openPage(`<input id="now" value="()" onfocus="${caret}">
    <input id="timer" value="()" onfocus="setTimeout(() => ${caret}, 10)">
    <input id="frame" onfocus="this.value = '()'; requestAnimationFrame(() => ${caret})">
    <input id="selects" value="()" onfocus="this.select()"><input id="plain" value="()">`);
  for (const id of ['now', 'timer', 'frame']) await byId(KEditText, id).typeText('12').hasValue('(12)');
  for (const id of ['selects', 'plain', 'now'])
    await byId(KEditText, id)
      .typeText('3')
      .hasValue(id === 'now' ? '(312)' : '()3');
});

const UNSURE = undefined;

test.each([
  [
    'Cancel your subscription?',
    ['Keep subscription', 'Cancel subscription'],
    'Cancel subscription',
    'Keep subscription',
  ],
  ['Cancel the order?', ['No, keep it', 'Yes, cancel'], 'Yes, cancel', 'No, keep it'],
  ['Cancel the order?', ['Cancel', 'OK'], 'OK', 'Cancel'],
  ['Cancel the order?', ['Cancel', 'Keep'], UNSURE, UNSURE],
  ['Cancel the order?', ['Cancel', 'Cancel order'], UNSURE, UNSURE],
  ['Reject the offer?', ['Reject', 'Think again'], UNSURE, UNSURE],
  ['Are you sure?', ['Cancel plan', 'Stay on Team'], UNSURE, UNSURE],
  ['Are you sure?', ['Cancel plan', 'Pause'], UNSURE, UNSURE],
  ['Discard the changes?', ['Continue editing', 'Discard'], 'Discard', 'Continue editing'],
  ['Discard the changes?', ['Save', 'Discard', 'Cancel'], UNSURE, 'Cancel'],
  ['Save the changes?', ['Don’t save', 'Cancel', 'Save'], 'Save', 'Cancel'],
  ['Keep these settings?', ['Cancel', 'Keep'], 'Keep', 'Cancel'],
  ['Are you sure?', ['Cancel', 'Remove'], 'Remove', 'Cancel'],
])('under "%s", the buttons %j are told by their words or not at all', async (title, texts, positive, negative) => {
  const buttons = texts.map((text) => `<button>${text}</button>`).join('');
  await openPage(`<div id="ask" role="alertdialog"><h2>${title}</h2>You can cancel later.${buttons}</div>`);
  const { positiveButton, negativeButton } = byId(KAlertDialog, 'ask');
  for (const [button, text] of [
    [positiveButton, positive],
    [negativeButton, negative],
  ] as const) {
    if (text) await button.hasText(text, QUICK);
    else await fails(() => button.click(), 'Nothing tells which');
  }
});

test('a combobox is no password, whatever it says to keep suggestions off', async () => {
  await openPage(`<input id="box" role="combobox" autocomplete="new-password" value="Free">
    <input id="shown" autocomplete="new-password" value="hunter2">`);
  await fails(() => byId(KSpinner, 'box').hasText('Team'), '"Free"');
  expect((await mustFail(byId(KEditText, 'shown').hasText('other', QUICK))).message).not.toContain('hunter2');
});

test('a group is believed on its size only if it has room for it', async () => {
  const two = [1, 2].map((at) => `<div role="option" aria-setsize="50" aria-posinset="${at}">Tag ${at}</div>`).join('');
  await openPage(`<div id="stale" role="listbox">${two}</div>
    <div id="window" role="listbox" style="height: 40px; overflow: auto"><div style="height: 1000px">${two}</div></div>`);
  await byId(KChipGroup, 'stale').hasSize(2);
  await byId(KChipGroup, 'window').hasSize(50);
  await fails(() => byId(KChipGroup, 'stale').hasSize(50), 'option count 2');
});
