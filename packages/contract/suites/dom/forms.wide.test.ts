import { behaviour } from '../../support/behaviour';

behaviour(
  'a value parts from its attribute once it is set',
  '<input value=a><textarea>x</textarea>',
  ({ $ }) => {
    $('input').setAttribute('value', 'b');
    const followed = $('input').value;
    $('input').value = 'c\nd';
    $('textarea').value = 'y\r\nz';
    return [
      followed,
      $('input').value,
      $('input').getAttribute('value'),
      $('input').type,
      $('textarea').value,
      $('textarea').textContent,
    ];
  },
  ['b', 'cd', 'b', 'text', 'y\nz', 'x'],
);

behaviour(
  'each type cleans its value',
  '<input max=10 step=4>',
  ({ $ }) =>
    [
      ['number', '1e2'],
      ['number', '1x'],
      ['date', '2024-02-30'],
      ['date', '2024-02-29'],
      ['time', '25:00'],
      ['range', '11'],
      ['color', '#ABCDEF'],
      ['email', ' a@b '],
    ].map(([type, value]) => {
      const input = Object.assign($('input').cloneNode(), { type, value });
      return input.value;
    }),
  ['1e2', '', '', '2024-02-29', '', '8', '#abcdef', 'a@b'],
  { jsdom: 'it does not step a range' },
);

behaviour(
  'a text field has a selection',
  '<input value=abcdef><input type=number>',
  ({ $, thrown }) => {
    const input = $('input');
    const read = () => `${input.selectionStart}-${input.selectionEnd}`;
    input.setSelectionRange(1, 99);
    const clamped = read();
    input.setRangeText('X', 1, 3, 'end');
    const replaced = [input.value, read()];
    input.value = 'new';
    return [clamped, replaced, read(), $('[type]').selectionStart, thrown(() => $('[type]').setSelectionRange(0, 0))];
  },
  ['1-6', ['aXdef', '2-2'], '3-3', null, 'InvalidStateError'],
);

behaviour(
  'a click checks a box before its listeners, and a cancelled one is taken back',
  '<input type=checkbox id=c><input type=checkbox checked>',
  ({ $, log }) => {
    const seen = log('click input change');
    $('#c').click();
    $('#c').onclick = () => (seen.push(`during ${$('#c').checked}`), false);
    $('#c').click();
    return [seen, $('#c').checked, $('#c').value, $('[checked]').checked];
  },
  [['click@c', 'input@c', 'change@c', 'click@c', 'during false'], true, 'on', true],
);

behaviour(
  'one radio of a group is checked',
  '<form><input type=radio name=r id=a value=1 checked><input type=radio name=r id=b value=2></form><input type=radio name=r id=c checked>',
  ({ $, log }) => {
    const seen = log('change');
    $('#b').click();
    $('#b').click();
    $('#a').onclick = () => false;
    $('#a').click();
    return [seen, ['#a', '#b', '#c'].map((id) => $(id).checked), $('form').elements.r.value];
  },
  [['change@b'], [false, true, true], '2'],
  { jsdom: 'a cancelled click leaves its group unchecked' },
);

behaviour(
  'a label clicks its control, once',
  '<label id=l for=a>x</label><input id=a type=checkbox><label id=w><input id=b type=checkbox><a id=k href=#k>k</a></label>',
  ({ $, log }) => {
    const seen = log('click');
    for (const id of ['#l', '#b', '#k']) $(id).click();
    return [seen, $('#a').checked, $('#b').checked, $('#a').labels.length];
  },
  [['click@l', 'click@a', 'click@b', 'click@k'], true, true, 1],
);

behaviour(
  'a disabled control ignores a click',
  '<button disabled id=a></button><fieldset disabled><legend><button id=b></button></legend><button id=c></button></fieldset>',
  ({ log }) => {
    const seen = log('click');
    for (const button of document.querySelectorAll('button')) button.click();
    return seen;
  },
  ['click@b'],
);

behaviour(
  'a drop-down always has a choice, unless a script clears it',
  '<select><option disabled>z<option> a </option><option value=2>b</select>',
  ({ $ }) => {
    const select = $('select');
    const read = () => `${select.selectedIndex} ${select.value}`;
    const steps = [
      () => {},
      () => (select.value = '2'),
      () => (select.value = 'none'),
      () => (select.options[1].selected = true),
      () => select.add(new Option('c', '3', true, true)),
      () => select.remove(3),
    ];
    return steps.map((step) => (step(), read()));
  },
  ['1 a', '2 2', '-1 ', '1 a', '3 3', '1 a'],
);

behaviour(
  'a form is submitted only when it is valid',
  '<form id=f><input id=e type=email required><button id=s>go</button><button id=t type=button></button></form>',
  ({ $, log }) => {
    const seen = log('invalid submit');
    $('form').onsubmit = (event) => (seen.push(event.submitter.id), false);
    for (const value of ['', 'nope', 'a@b.c']) {
      $('input').value = value;
      $('#s').click();
    }
    $('#t').click();
    return seen;
  },
  ['invalid@e', 'invalid@e', 'submit@f', 's'],
);

behaviour(
  'validity names each fault',
  '<input pattern="\\d+" value=x><input type=number min=2 value=1><input type=number min=0 step=0.1 value=0.35><input type=number min=0 step=0.1 value=0.3><input type=url value=x><input type=checkbox required><input id=c>',
  ({ $ }) => {
    $('#c').setCustomValidity('No.');
    const faults = ['patternMismatch', 'rangeUnderflow', 'stepMismatch', 'typeMismatch', 'valueMissing', 'customError'];
    return [
      [...document.querySelectorAll('input')].map((it) => faults.filter((fault) => it.validity[fault]).join()),
      $('#c').validationMessage,
      document.querySelectorAll('input:invalid').length,
    ];
  },
  [['patternMismatch', 'rangeUnderflow', 'stepMismatch', '', 'typeMismatch', 'valueMissing', 'customError'], 'No.', 6],
);

behaviour(
  'FormData reads a form, and reset restores it',
  '<form id=f><input name=a value=1><input name=b disabled><input type=checkbox name=c><select name=d multiple><option selected>x<option>y</select><button name=e value=go></button></form><textarea name=t form=f>z</textarea>',
  ({ $ }) => {
    const read = () => [...new FormData($('form'), $('button'))].join(' ');
    $('[name=a]').value = '2';
    $('[name=c]').checked = $('select').options[1].selected = true;
    const edited = read();
    $('form').reset();
    return [edited, read()];
  },
  ['a,2 c,on d,x d,y e,go t,z', 'a,1 d,x e,go t,z'],
);

behaviour(
  'a form has its controls as properties',
  '<form><input name=email value=x><input name=name value=y></form>',
  ({ $ }) => [$('form').email.value + $('form').name.value, $('form')[0].name, $('form').other ?? null],
  ['xy', 'email', null],
  { jsdom: 'it has no named controls' },
);

behaviour(
  'a summary opens its details',
  '<details id=d><summary><b>x</b></summary></details>',
  async ({ $, log }) => {
    const seen = log('toggle');
    $('b').click();
    await new Promise((resolve) => ($('details').ontoggle = resolve));
    return [$('details').open, seen];
  },
  [true, ['toggle@d']],
);

behaviour(
  'a modal dialog takes the focus, and its form closes it',
  '<button id=o></button><dialog id=d><form method=dialog><button id=y value=yes></button></form></dialog>',
  async ({ $ }) => {
    $('#o').focus();
    $('dialog').showModal();
    const shown = [$('dialog').open, $('dialog').matches(':modal'), document.activeElement.id];
    const closed = new Promise((resolve) => $('dialog').addEventListener('close', resolve));
    $('#y').click();
    await closed;
    return [shown, $('dialog').open, $('dialog').returnValue, document.activeElement.id];
  },
  [[true, true, 'y'], false, 'yes', 'o'],
);

behaviour(
  'a button toggles its popover, which closes the other',
  '<button popovertarget=a></button><p popover id=a></p><p popover id=b></p>',
  ({ $ }) => {
    const open = () => ['#a', '#b'].filter((id) => $(id).matches(':popover-open')).join();
    return [() => $('#b').showPopover(), () => $('button').click(), () => $('button').click()].map(
      (step) => (step(), open()),
    );
  },
  ['#b', '#a', ''],
);

behaviour(
  'a focused field has no selection while a script has moved that of the document',
  '<input value="milk"><p>tea</p>',
  ({ $ }) => {
    const field = $('input');
    const changes = [
      () => (field.focus(), field.setSelectionRange(1, 3)),
      () => getSelection()!.selectAllChildren($('p')),
      () => field.setSelectionRange(1, 2),
      () => getSelection()!.removeAllRanges(),
      () => field.blur(),
    ];
    return changes.map((change) => (change(), `${field.selectionStart}-${field.selectionEnd}`));
  },
  ['1-3', '0-0', '1-2', '0-0', '1-2'],
  { jsdom: 'its fields know nothing of the selection of the document' },
);

behaviour(
  'a field that selects its text on focus keeps it selected when a script then moves the selection of the document',
  '<input value="milk">',
  ({ $ }) => {
    const field = $('input');
    field.addEventListener('focusin', () => field.select());
    field.focus();
    getSelection()!.setBaseAndExtent(field, 0, field, 0);
    return [field.selectionStart, field.selectionEnd];
  },
  [0, 4],
  { chromium: 'it empties the selection, which no click or Tab of a person would do' },
);
