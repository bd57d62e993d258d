// The whole text of each failure that a view can give.
import { allOf, isEnabled, KButton, KEditText, KScreen, onScreen, onView, runInScope, withId, withText } from 'kscreen';
import { mustFail, openPage, QUICK } from '../support';

class Editor extends KScreen {
  static root = withId('editor');
  save = new KButton(withId('save'));
  password = new KEditText(withId('password'));
}

async function open(html: string) {
  const app = await openPage(`<main id="editor">${html}</main>`);
  return { app, ...onScreen(Editor) };
}

const messageOf = async (call: PromiseLike<unknown>) => `\n${(await mustFail(call)).message}`;

test('a mistyped id offers the near one', async () => {
  const { save } = await open(
    '<button id="cancel">Cancel</button><button data-testid="svae-">No</button><button id="saves">Save</button>',
  );
  expect(await messageOf(save.click(QUICK))).toBe(`
Editor.save.click() failed: No view has id "save".

Searched inside <main id="editor">.
Nearest:
  <button id="saves"> "Save": id "saves"`);
});

test('an id like no other lists those there are', async () => {
  const { save } = await open('<button id="cancel">Cancel</button><p id="help"></p>');
  expect(await messageOf(save.click(QUICK))).toBe(`
Editor.save.click() failed: No view has id "save".

Searched inside <main id="editor">.
Ids there: "cancel", "help"`);
});

test('a missing root is blamed, not the field', async () => {
  await openPage('<main id="edit0r"><button id="save">Save</button></main>');
  expect(await messageOf(onScreen(Editor).save.click(QUICK))).toBe(`
Editor.save.click() failed: No view has id "editor", so Editor is not there.

Searched the whole page.
Nearest:
  <main id="edit0r"> "Save": id "edit0r"`);
});

test('a near miss names the clause that it fails', async () => {
  await open('<button>Open</button><div><button disabled><b>Save</b></button></div>');
  expect(await messageOf(onView(allOf(withText('Save'), isEnabled())).click(QUICK))).toBe(`
onView(text "Save" and enabled).click() failed: No view has text "Save" and enabled.

Searched the whole page.
Nearest:
  <b> "Save": it is disabled by its ancestor <button>`);
});

test('text that differs shows where, with invisible characters', async () => {
  const { save } = await open('<button id="save">Save&#x200B; all</button>');
  expect(await messageOf(save.hasText('Save all', QUICK))).toBe(`
Editor.save.hasText("Save all") failed: The view was found, but it is not as expected.

Expected: text "Save all"
Actual:   text "Save\\u{200B} all"

They differ at character 5: expected " ", found "\\u{200B}" (U+200B).
View: <button id="save"> "Save\\u{200B} all"`);
});

test('a long text is cut to where it differs', async () => {
  const start = 'word '.repeat(100);
  const { save } = await open(`<p id="save">${start}cat</p>`);
  const { expected, actual } = await mustFail(save.hasText(`${start}cot`, QUICK));
  expect([expected, actual]).toEqual(['text "…ord word word word cot"', 'text "…ord word word word cat"']);
});

test('several matches are listed', async () => {
  const { save } = await open(
    '<p id="top"><button data-testid="save">Save</button></p><a data-testid="save" hidden>Keep</a>',
  );
  expect(await messageOf(save.click(QUICK))).toBe(`
Editor.save.click() failed: 2 views have id "save", and a call needs exactly one.

Matches:
  0: <button data-testid="save"> "Save" in <p id="top">
  1: <a data-testid="save"> "Keep" in <main id="editor">, hidden

Hint: Narrow it with allOf(…) or a screen's root, or pick one with withIndex(n, …).`);
});

test('a hidden view names the ancestor that hides it, and the step', async () => {
  const { save } = await open('<div class="tools" style="display: none"><p><button id="save">Save</button></p></div>');
  const stepPath = ['1 Edit', '1.2 Save'];
  expect(await messageOf(runInScope({ stepPath }, () => save.isDisplayed(QUICK)))).toBe(`
Editor.save.isDisplayed() failed: The view was found, but it is not as expected.

Expected: displayed
Actual:   it is hidden: its ancestor <div class="tools"> has display: none

View: <button id="save"> "Save"

Step: 1 Edit > 1.2 Save`);
});

test('a covered view names what covers it', async () => {
  const { save } = await open(
    '<button id="save">Save</button><div id="cookies" style="position: fixed; inset: 0">We use cookies</div>',
  );
  expect(await messageOf(save.click(QUICK))).toBe(`
Editor.save.click() failed: The view is covered by <div id="cookies"> "We use cookies".

View: <button id="save"> "Save"`);
});

test('a disabled view names what disables it', async () => {
  const { save } = await open('<fieldset name="draft" disabled><button id="save">Save</button></fieldset>');
  expect(await messageOf(save.click(QUICK))).toBe(`
Editor.save.click() failed: The view is disabled by its ancestor <fieldset name="draft">.

View: <button id="save"> "Save"`);
});

test('a message fits in 40 lines on a page of 10,000 elements, and its stack starts at the caller', async () => {
  const { save } = await open('<i data-testid="save">a\nb</i>'.repeat(10_000));
  for (const call of [() => save.click(QUICK), () => onView(withId('savf')).click(QUICK)]) {
    const { message, stack } = await mustFail(call());
    expect(message.split('\n').length).toBeLessThanOrEqual(40);
    expect(stack?.split('\n').find((line) => /^\s+at /.test(line))).toContain('messages.test.ts');
  }
});

describe('a secret', () => {
  const secret = 'c0rrect "horse" <battery> & a staple that is long enough for a message to cut it short somewhere';
  const echo = `oninput="document.getElementById('save').textContent = this.value; console.log('typed', this.value)"`;

  test.each([
    ['typed into a password field', 'password', {}],
    ['marked so', 'text', { secret: true }],
  ])('%s appears in no message, title or text artefact', async (_name, type, options) => {
    const { app, password, save } = await open(`<input id="password" type="${type}" ${echo}><p id="save"></p>`);
    const shown: unknown[] = [];
    app.watch({ onCallStart: (call) => shown.push(call.title), onCallEnd: (call) => shown.push(call.title) });
    await password.replaceText(secret, options);
    for (const call of [
      () => password.hasText('other', QUICK),
      () => save.hasNoText(secret, QUICK),
      () => save.hasText(`${secret}!`, QUICK),
    ]) {
      const { message, stack, expected, actual } = await mustFail(call());
      shown.push(message, stack, expected, actual);
    }
    const { picture, ...texts } = await app.capture();
    shown.push(texts, picture.type === 'image/svg+xml' && picture.data);
    expect(texts.console).toContain('typed •••');
    expect(JSON.stringify(shown)).not.toMatch(/c0rrect|horse|battery|staple|somewhere/);
  });

  test('typed key by key is not given away by a log of each key', async () => {
    const { app, password } = await open(`<input id="password" type="password" ${echo}><p id="save"></p>`);
    await password.typeText('hunter22');
    expect((await app.capture()).console).not.toContain('hunt');
  });

  test('is not shown when its field is missing', async () => {
    const { password } = await open('');
    expect((await mustFail(password.typeText('hunter2', QUICK))).message).not.toContain('hunter2');
  });
});
