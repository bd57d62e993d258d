import { contains, device, KEditText, KTextView } from 'kscreen';
import { failureOf, openPage } from '../../support';
import { behaviour } from '../../support/behaviour';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const view = (id: string) => byId(KTextView, id);
const field = (id: string) => byId(KEditText, id);
const button = (script: string) => `<button id="go" onclick="${script}">Go</button><p id="out"></p>`;

describe('pasteText', () => {
  test('sends the event, and then inserts at the caret', async () => {
    const page = await openPage(
      `${NOTES}<textarea id="it" oncopy="note('copy')" onpaste="note(event.clipboardData.getData('text'))" oninput="note(event.inputType)">a</textarea>`,
    );
    await field('it').pasteText('"b"\n\t<c>').hasValue('a"b"\n\t<c>');
    expect(await heard(page)).toEqual(['"b"\n\t<c>', 'insertFromPaste']);
  });

  test('leaves the rest to an app that cancels it, and works in an editor', async () => {
    await openPage(`<input id="it" onpaste="return false"><div id="editor" contenteditable>a</div>`);
    await field('it').pasteText('b').hasEmptyText();
    await field('editor').pasteText('b').hasText('ab');
  });

  test('fails where nothing can be pasted', async () => {
    await openPage('<input id="fixed" readonly><input id="day" type="date">');
    await fails(() => field('fixed').pasteText('b'), 'read-only');
    await fails(() => field('day').pasteText('2024-01-02'));
    expect(await failureOf(() => field('day').pasteText(''))).toMatchObject({ code: 'INVALID_ARGUMENT' });
  });

  test('keeps a password out of titles and messages', async () => {
    const page = await openPage('<input id="it" type="password">');
    const titles: string[] = [];
    page.watch({ onCallStart: ({ title }) => titles.push(title), onCallEnd: ({ title }) => titles.push(title) });
    await field('it').focus().pasteText('hunter2').hasValue('hunter2');
    const { message } = await failureOf(device.clipboard.hasText('other', { timeout: 0 }));
    expect(titles.join() + message).not.toContain('hunter2');
  });
});

describe('the clipboard', () => {
  const copying = (body: string) =>
    `const box = document.body.appendChild(document.createElement('textarea')); box.value = 'a  b'; ${body}; document.execCommand('copy'); box.remove()`;

  test.each([
    ['writeText', "navigator.clipboard.writeText('a  b')"],
    [
      'write',
      "navigator.clipboard.write([new ClipboardItem({ 'text/plain': new Blob(['a  b'], { type: 'text/plain' }) })])",
    ],
    ['execCommand', copying('box.select()')],
    [
      'a copy listener',
      copying(
        "box.select(); box.oncopy = (event) => (event.clipboardData.setData('text/plain', box.value), (box.value = 'no'), false)",
      ),
    ],
  ])('has what the app copies by %s', async (_name, script) => {
    await openPage(button(script));
    expect(await device.clipboard.getText()).toBe('');
    await view('go').click();
    await device.clipboard.hasText('a  b');
    await fails(() => device.clipboard.hasText('a b'), 'holds "a  b"');
  });

  test('has nothing from a copy of nothing, or from an earlier session', async () => {
    await openPage(button(copying('')));
    await view('go').click();
    await fails(() => device.clipboard.hasText(contains('b')), 'has no text');
  });

  test('serves the keys and the app', async () => {
    await openPage(
      `<input id="it" value="a">${button('navigator.clipboard.readText().then((text) => (out.textContent = text))')}`,
    );
    await device.clipboard.setText('b');
    await view('go').click();
    await view('out').hasText('b');
    await field('it')
      .pressKey('End')
      .pressKey('ControlOrMeta+V')
      .pressKey('ControlOrMeta+A')
      .pressKey('ControlOrMeta+X')
      .hasEmptyText();
    await device.clipboard.hasText('ab');
  });
});

describe('native dialogs', () => {
  test('each answer serves one, in order', async () => {
    await openPage(
      button(
        "out.textContent = JSON.stringify([alert('Hi'), confirm('A?'), confirm('B?'), prompt('C?', 'c'), prompt('D?', 'd'), prompt('E?'), prompt('F?'), confirm('G?')])",
      ),
    );
    const { accept, dismiss } = device.dialogs;
    for (const answer of [accept, accept, dismiss, accept, () => accept(''), () => accept('e'), dismiss])
      await answer();
    await view('go').click();
    await view('out').hasText('[null,true,false,"c","","e",null,false]');
    const { message } = await failureOf(view('out').hasEmptyText({ timeout: 0 }));
    expect(message.match(/Earlier, .*?\)/g)).toEqual(['Earlier, confirm("G?")']);
  });

  test('wasShown waits, and says what was shown', async () => {
    await openPage(button("setTimeout(() => alert('Saved\\n2 notes'), 200)"));
    await fails(() => device.dialogs.wasShown(/./), 'has shown no');
    await view('go').click();
    await device.dialogs.wasShown('Saved 2 notes');
    await fails(() => device.dialogs.wasShown('Saved'), 'alert("Saved\\n2 notes")');
  });

  test('a mock of confirm still answers', async () => {
    await openPage(
      button("const own = confirm; window.confirm = () => true; out.textContent = confirm('A?'); window.confirm = own"),
    );
    await view('go').click();
    await view('out').hasText('true');
  });
});

behaviour(
  'select() gives a field the focus, which is how copy finds its text',
  '<textarea id="it">a</textarea>',
  ({ $ }) => ($('#it').select(), document.activeElement.id),
  'it',
);
