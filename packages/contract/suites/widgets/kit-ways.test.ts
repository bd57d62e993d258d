// One short case of each way in which kits draw a widget. The `*.full.*` files here and in `suites/kits` have the rest.
import { KAlertDialog, KButton, KDatePicker, KEditText, KSpinner, KSwitch } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

test('a widget goes by what is drawn, and not by its wrapper or its claims', async () => {
  await openPage(`<span id="pay"><button disabled>Pay</button></span>
    <label><input id="wifi" type="checkbox" style="opacity: 0"> Wi-Fi</label>
    <div style="position: relative">Free<input id="plan" role="combobox" style="position: absolute; inset: 0"></div>
    <div id="stale" role="listbox"><div role="option" aria-setsize="5" aria-posinset="1">Apple</div></div>
    <div id="ask" role="dialog"><h2>Cancel the plan?</h2><button>Keep plan</button><button>Cancel plan</button></div>`);
  await byId(KButton, 'pay').isDisabled();
  await byId(KSwitch, 'wifi').isDisplayed();
  await byId(KSpinner, 'plan').hasText('Free');
  await byId(KAlertDialog, 'ask').positiveButton.hasText('Cancel plan');
  await fails(() => byId(KButton, 'pay').isEnabled());
  await fails(() => byId(KSwitch, 'wifi').isNotDisplayed());
  await fails(() => byId(KSpinner, 'plan').hasEmptyText());
  await fails(() => byId(KSpinner, 'stale').hasSize(5), 'option count 1');
});

test('the app is given what is entered', async () => {
  const page =
    await openPage(`${NOTES}<div onchange="note(event.target.value)"><input id="text"><input id="date" type="date"></div>
    <input id="mask" value="()" onfocus="this.setSelectionRange(1, 1)">`);
  await byId(KDatePicker, 'text').setDate(2024, 3, 9);
  await byId(KEditText, 'date').replaceText('2025-02-11');
  await byId(KEditText, 'mask').typeText('1').hasValue('(1)');
  await fails(() => byId(KEditText, 'date').replaceText('soon'), 'takes a text such as');
  expect(await heard(page)).toEqual(['2024-03-09', '2025-02-11']);
});
