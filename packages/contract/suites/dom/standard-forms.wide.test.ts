// The HTML standard's rules for forms. Each page holds a group of them.
import { KEditText, onView, withId } from 'kscreen';
import { openPage, testExcept } from '../../support';
import { behaviour } from '../../support/behaviour';

const OWN_DOM = { jsdom: 'its DOM is its own' };

behaviour(
  'a form’s fields hide its members, and the form still works',
  `<style>form > :nth-of-type(2) { width: 33px } form:invalid { width: 55px }</style>
   <form id="f" onsubmit="event.preventDefault(); window.sent = true">
     <input name="children"><input name="id" required><input id="style"><input name="elements"><input name="inert">
     <input name="requestSubmit" id="remove"><button name="submit"></button>
   </form>`,
  ({ $ }) => {
    const [form, field] = [$('form'), $('input')];
    const hidden = ['children', 'id', 'style', 'elements', 'submit'].map((name) => form[name].localName);
    const widths = [getComputedStyle($('[name=id]')).width, getComputedStyle(form).width];
    $('[name=id]').value = '1';
    field.focus();
    $('button').click();
    const seen = [hidden, widths, document.activeElement === field, Reflect.get(window, 'sent')];
    field.name = 'action';
    const loose = document.createElement('form');
    loose.append(Object.assign(document.createElement('input'), { name: 'method' }));
    const renamed = [form.children === field, form.action === field];
    field.remove();
    return [...seen, renamed, form.children.length, typeof loose.method];
  },
  [['input', 'input', 'input', 'input', 'button'], ['33px', '55px'], true, true, [true, true], 6, 'object'],
  OWN_DOM,
);

behaviour(
  'values follow their type, its steps and its limits',
  '<form><input autocomplete=" Billing  TEL "><select autocomplete="nonsense"></select></form>',
  ({ $, thrown }) => {
    const field = (properties) => Object.assign(document.createElement('input'), properties);
    const after = (input, change) => (change(input), input.value);
    return [
      after(field({ value: 'kept' }), (input) => (input.type = 'hidden')),
      after(field({ type: 'number', min: 1, step: 3, value: 5 }), (input) => input.stepUp()),
      after(field({ type: 'month', value: '2020-12' }), (input) => input.stepUp(2)),
      field({ type: 'week', valueAsDate: new Date('2021-01-03') }).value,
      field({ type: 'datetime-local', value: '2020-01-02 03:04:00' }).value,
      field({ type: 'time', step: 900, value: '10:07' }).validity.stepMismatch,
      ['23:00', '12:00'].map((value) => field({ type: 'time', min: '22:00', max: '06:00', value }).validity.valid),
      field({ maxLength: 2, value: 'by a script' }).validity.valid,
      [() => field({}).stepUp(), () => field({ maxLength: -1 }), () => $('form').requestSubmit($('input'))].map(thrown),
      [$('form').autocomplete, $('input').autocomplete, $('select').autocomplete],
    ];
  },
  [
    'kept',
    '7',
    '2021-02',
    '2020-W53',
    '2020-01-02T03:04',
    true,
    [true, false],
    true,
    ['InvalidStateError', 'IndexSizeError', 'TypeError'],
    ['on', 'billing tel', ''],
  ],
  OWN_DOM,
);

behaviour(
  'lists of options, outputs and gauges',
  '<form><select required><option value="">Choose</select><output>start</output></form><meter value="9" max="5"></meter><progress></progress>',
  ({ $ }) => {
    const [select, { validity }] = [$('select'), $('select')];
    const wasMissing = validity.valueMissing;
    select.options[2] = new Option('Third', 'c');
    select.value = 'c';
    $('output').value = 'changed';
    const chosen = [wasMissing, validity.valueMissing, select.length, select[2].text];
    $('form').reset();
    return [chosen, select.value, $('output').value, $('meter').value, $('progress').position];
  },
  [[true, false, 3, 'Third'], '', 'start', 5, -1],
);

behaviour(
  'a form-associated element hears of its form and of being disabled',
  '<form id="f"><fieldset></fieldset></form>',
  ({ $ }) => {
    const log: unknown[] = [];
    customElements.define(
      'told-field',
      class extends HTMLElement {
        static formAssociated = true;
        formAssociatedCallback(form) {
          log.push(form?.id ?? 'none');
        }
        formDisabledCallback(disabled) {
          log.push(disabled);
        }
      },
    );
    const field = $('fieldset').appendChild(document.createElement('told-field'));
    $('fieldset').disabled = true;
    $('fieldset').disabled = false;
    field.remove();
    return log;
  },
  ['f', true, false, 'none'],
  OWN_DOM,
);

testExcept(OWN_DOM)('what a person types can be too short, or no number', async () => {
  const page = await openPage('<input id="name" minlength="3"><input id="age" type="number">');
  await onView(new KEditText(withId('name'))).typeText('ab');
  await onView(new KEditText(withId('age'))).typeText('1e');
  const faults = () =>
    [...document.querySelectorAll('input')].map(({ validity }) => [validity.tooShort, validity.badInput]);
  expect(await page.evaluate(faults)).toEqual([
    [true, false],
    [false, true],
  ]);
});
