import { KDatePicker, KTimePicker } from 'kscreen';
import { failureOf, openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const date = (id: string) => byId(KDatePicker, id);
const time = (id: string) => byId(KTimePicker, id);

const spin = (name: string, first: number, min: number, max: number) =>
  `<span role="spinbutton" tabindex="0" aria-label="${name}, Day of arrival" data-limits="${[first, min, max]}">––</span>`;

const SPIN_BUTTONS = `<script>
  for (const button of document.querySelectorAll('[data-limits]')) button.addEventListener('keydown', (event) => {
    const [first, min, max] = button.dataset.limits.split(',').map(Number);
    const move = { ArrowUp: 1, ArrowDown: -1 }[event.key];
    if (!move) return;
    const next = button.now === undefined ? first : button.now + move;
    button.now = next > max ? min : next < min ? max : next;
    button.textContent = max === 1 ? ['AM', 'PM'][button.now] : button.now;
    event.preventDefault();
  });</script>`;

test('a date picker is a native input, spin buttons or a text field', async () => {
  const page = await openPage(`${NOTES}<input id="native" type="date" onchange="note(this.value)">
    <div id="both"><input type="datetime-local"></div><input id="text" placeholder="DD.MM.YYYY"><input id="iso">
    <div id="aria" role="group">${spin('Month', 6, 1, 12)}/${spin('Day', 15, 1, 31)}/${spin('Year', 2026, 1, 9999)}</div>
    ${SPIN_BUTTONS}`);
  for (const id of ['native', 'both', 'text', 'iso', 'aria']) {
    expect(await date(id).getDate()).toBe('');
    await date(id)
      .setDate(2024, 3, 9)
      .hasDate('2024-03-09')
      .setDate(new Date(2025, 1, 11))
      .hasDate(2025, 2, 11);
    await fails(() => date(id).hasDate(2025, 11, 2), '"2025-02-11"');
  }
  expect(await heard(page)).toEqual(['2024-03-09', '2025-02-11']);
  expect(await page.evaluate(() => document.querySelector<HTMLInputElement>('#text')!.value)).toBe('11.02.2025');
  await time('both').setTime(9, 30);
  await date('both').setDate('2025-02-12');
  await time('both').hasTime(9, 30);
});

test('a time picker counts hours from 0 to 23, whatever it shows', async () => {
  await openPage(`<input id="native" type="time"><input id="text"><input id="dial" placeholder="hh:mm aa">
    <div id="aria">${spin('Hours', 12, 0, 23)}:${spin('Minutes', 0, 0, 59)}</div>
    <div id="half">${spin('Hour', 12, 1, 12)}:${spin('Minute', 0, 0, 59)} ${spin('AM/PM', 0, 0, 1)}</div>${SPIN_BUTTONS}`);
  for (const id of ['native', 'text', 'dial', 'aria', 'half']) {
    expect(await time(id).getTime()).toBe('');
    await time(id).setTime(14, 5).hasTime('14:05');
    await fails(() => time(id).hasTime(2, 5), '"14:05"');
    await time(id).setTime('0:07').hasTime(0, 7);
  }
});

test('a picker fails when it does not take the value, or is none', async () => {
  await openPage(`<input id="deaf" type="date" onchange="this.value = ''"><input id="fixed" type="time" readonly>
    <input id="off" type="date" disabled><p id="p">2024-03-09</p>`);
  await fails(() => date('deaf').setDate(2024, 3, 9), 'did not have its effect');
  await fails(() => time('fixed').setTime(1, 2), 'is read-only');
  await fails(() => date('off').setDate(2024, 3, 9), 'is disabled');
  await fails(() => date('p').hasDate(2024, 3, 9), 'is not a date field');
  await fails(() => time('deaf').getTime(), 'is not a time field');
  for (const misuse of [
    () => date('deaf').setDate(2023, 2, 29),
    () => date('deaf').setDate(2024, 0, 1),
    () => date('deaf').hasDate('9 March'),
    () => date('deaf').hasDate(new Date(NaN)),
    () => time('fixed').setTime(24, 0),
    () => time('fixed').hasTime(1.5, 0),
  ]) {
    expect((await failureOf(misuse)).code).toBe('INVALID_ARGUMENT');
  }
});
