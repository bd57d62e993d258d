import { KEditText, KSearchView, KTextInputLayout, onView, startsWith, withLabel, withText } from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const field = (id: string) => byId(KEditText, id);

test('a field is reached as itself, through its label, or in a wrapper or a shadow root', async () => {
  await openPage(`
    <input id="native" placeholder="Name" value="a">
    <div id="aria" role="textbox" contenteditable aria-placeholder="Name">a</div>
    <div id="wrapper"><span>€</span><textarea placeholder="Name">a</textarea><textarea aria-hidden="true"></textarea></div>
    <label id="label" for="labelled">Label</label><input id="labelled" placeholder="Name" value="a">
    <div id="shadow"></div>
    <script>document.getElementById('shadow').attachShadow({ mode: 'open' }).innerHTML = '<input placeholder="Name" value="a">'</script>`);
  for (const id of ['native', 'aria', 'wrapper', 'label', 'shadow']) {
    const view = field(id);
    await view.hasHint('Name').hasText('a').isNotFocused().typeText('b').hasText('ab').hasValue('ab').isFocused();
    expect([await view.getHint(), await view.getValue(), await view.getText()]).toEqual(['Name', 'ab', 'ab']);
    await fails(() => view.hasHint('Nam'), '"Name"');
    await fails(() => view.hasValue('ab '));
    await fails(() => view.hasEmptyText());
    await fails(() => view.isNotFocused());
    await view.clearText().hasEmptyText();
  }
});

test('a wrapper has the state of its field, and keeps a password secret', async () => {
  await openPage(`<div id="off"><input disabled></div><div id="secret"><input type="password" value="hunter2"></div>
    <label>Note <input></label>`);
  await field('off').isDisabled();
  await fails(() => field('off').isEnabled(), 'it is disabled');
  await fails(() => field('off').typeText('a'), 'is disabled');
  expect((await mustFail(field('secret').hasText('other', QUICK))).message).not.toContain('hunter2');
  await onView(new KEditText(withText('Note'))).typeText('a');
  await onView(new KEditText(withLabel('Note'))).hasText('a');
});

test('errors come from ARIA and from the browser', async () => {
  await openPage(`
    <input id="message" aria-invalid="true" aria-errormessage="m1" aria-describedby="help"><p id="m1">Too short</p>
    <input id="described" aria-invalid="true" aria-describedby="m2"><p id="m2">Too&nbsp;short</p>
    <input id="alert" aria-describedby="help m3"><p id="m3" role="alert">Too short</p>
    <div id="editor" role="textbox" contenteditable aria-invalid="true" aria-errormessage="m1"></div>
    <input id="custom"><script>document.getElementById('custom').setCustomValidity('Too short')</script>
    <input id="bare" aria-invalid="true"><input id="required" required><input id="email" type="email" value="a">
    <p id="help">Eight letters</p>
    <input id="helped" aria-describedby="help">
    <input id="resolved" aria-invalid="false" aria-errormessage="m4" required><p id="m4" hidden>Too short</p>
    <form novalidate><input id="unjudged" required></form><input id="off" required disabled>`);
  for (const id of ['message', 'described', 'alert', 'editor', 'custom']) {
    await field(id).hasError().hasError('Too short').hasError(startsWith('Too')).hasError(/short/, QUICK);
    expect(await field(id).getError()).toBe('Too short');
    await fails(() => field(id).hasError('Eight letters'), 'error "Too short"');
    await fails(() => field(id).hasNoError(), 'has the error "Too short"');
  }
  for (const id of ['bare', 'required', 'email']) {
    await field(id).hasError(QUICK);
    await fails(() => field(id).hasNoError());
    await fails(() => field(id).hasError('Too short'));
  }
  for (const id of ['helped', 'resolved', 'unjudged', 'off']) {
    await field(id).hasNoError();
    expect(await field(id).getError()).toBeNull();
    await fails(() => field(id).hasError());
    await fails(() => field(id).hasError(/./), 'no error');
  }
  await field('required').typeText('a').hasNoError();
});

test('an element of another kind passes no assertion of a field', async () => {
  await openPage('<p id="p"></p><input id="box" type="checkbox"><div id="two"><input name="a"><input name="b"></div>');
  for (const id of ['p', 'box']) {
    await fails(() => field(id).hasNoError(), 'is not a text field');
    await fails(() => field(id).hasEmptyText(), 'is not a text field');
    await fails(() => field(id).hasHint(''), 'is not a text field');
  }
  await fails(() => field('two').hasNoError(), 'holds 2 controls', '<input name="b">');
});

test('a layout has its label as its hint, and the alert inside it as its error', async () => {
  await openPage(`<div id="layout"><label for="input">Email</label>
    <input id="input" placeholder="a@b.c" oninput="this.nextElementSibling.hidden = this.value.includes('@')">
    <p role="alert" hidden>Enter an address</p></div>`);
  const layout = byId(KTextInputLayout, 'layout');
  await layout.hasHint('Email').hasNoError().typeText('a').hasError('Enter an address');
  await fails(() => layout.hasHint('a@b.c'));
  await fails(() => layout.hasNoError());
  await layout.edit.hasHint('a@b.c').typeText('@').hasText('a@');
  await layout.hasNoError();
});

test('a search view submits its query', async () => {
  const page = await openPage(`${NOTES}<form id="search" role="search"
    onsubmit="event.preventDefault(); note(this.querySelector('input').value)"><input type="search"></form>`);
  await byId(KSearchView, 'search').typeQuery('tea').hasText('tea').submitQuery('milk');
  expect(await heard(page)).toEqual(['milk']);
});
