import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { device, KTextView } from 'kscreen';
import { failureOf, openApp, openPage, testExcept } from '../../support';
import { byId, fails } from '../../support/verdicts';

const view = (id: string) => byId(KTextView, id);
const NOTE = { name: 'note.txt', content: 'Grüße' };
const PHOTO = { name: 'photo.png', content: new Uint8Array([9, 0, 200, 255]).subarray(1) };
const SHOW = `<p id="out"></p><script>
  window.show = async (files) => (out.textContent = (await Promise.all([...files].map(async (file) =>
    [file instanceof File && file.name, file.type, file.size, file.size === 7 ? await file.text() : ''].join(' ')))).join('; '));
  window.made = () => Object.assign(document.createElement('input'), { type: 'file', onchange() { show(this.files) } });
</script>`;
const input = (more: string) => `<input type="file" onchange="show(this.files)" ${more}>`;

test.each([
  ['an input', input('id="it"')],
  ['a hidden input', input('id="it" hidden')],
  ['an input for screen readers', input('id="it" style="position:absolute;left:-9999px"')],
  ['a label', `<label id="it">Attach ${input('hidden')}</label>`],
  ['a button', `${input('id="f" hidden')}<button id="it" onclick="f.click()">Attach</button>`],
  ['showPicker', `${input('id="f" hidden')}<button id="it" onclick="f.showPicker()">Attach</button>`],
  ['an input that is never attached', '<button id="it" onclick="made().click()">Attach</button>'],
  [
    'a click that is dispatched later',
    `<button id="it" onclick="setTimeout(() => made().dispatchEvent(new MouseEvent('click')), 100)">Attach</button>`,
  ],
])('files are chosen through %s', async (_name, html) => {
  await openPage(SHOW + html);
  await view('it').chooseFiles(NOTE);
  await view('out').hasText('note.txt text/plain 7 Grüße');
});

testExcept({ linkedom: 'no such API', jsdom: 'no such API' })('and through showOpenFilePicker', async () => {
  await openPage(
    `${SHOW}<button id="it" onclick="showOpenFilePicker().then(async ([one]) => show([await one.getFile()]))">Open</button>`,
  );
  await view('it').chooseFiles(NOTE);
  await view('out').hasText(/^note.txt/);
});

test('a file is a path, a URL, text or bytes', async () => {
  await openPage(SHOW + input('id="it" multiple'));
  const manifest = path.join(__dirname, '../../package.json');
  await view('it').chooseFiles([
    path.relative('.', manifest),
    pathToFileURL(manifest),
    PHOTO,
    { name: 'png', content: new ArrayBuffer(2) },
    { ...NOTE, type: 'text/x-own' },
  ]);
  await view('out').hasText(
    /^(package.json application\/json \d+ ; ){2}photo.png image\/png 3 ; png 2 ; note.txt text\/x-own 7/,
  );
});

test('a form sends the file that was chosen', async () => {
  await openPage(`<form onsubmit="fetch('/up', { method: 'POST', body: new FormData(this) }).then((r) => r.text()).then((t) => (out.textContent = t)); return false">
    <input id="it" name="photo" type="file" required><input name="by" value="Zoë"><button id="send">Send</button></form><p id="out"></p>`);
  await device.network.stub('/up', async (request) => {
    const form = await request.formData();
    const photo = form.get('photo');
    return new Response(`${form.get('by')} ${photo.name} ${photo.type} ${new Uint8Array(await photo.arrayBuffer())}`);
  });
  await view('it').chooseFiles(PHOTO);
  await view('send').click();
  await view('out').hasText('Zoë photo.png image/png 0,200,255');
});

test('a choice that a person could not make fails', async () => {
  await openPage(`${SHOW}${input('id="one"')}${input('id="off" hidden disabled')}${input('id="shut" onclick="return false"')}
    <button id="opener" onclick="off.click()">Attach</button>`);
  await fails(() => view('one').chooseFiles([NOTE, PHOTO]), 'takes only one');
  await fails(() => view('off').chooseFiles(NOTE), 'disabled');
  await fails(() => view('shut').chooseFiles(NOTE), 'no file chooser opened');
  await fails(() => view('opener').chooseFiles(NOTE), 'no file chooser opened');
  await view('out').hasEmptyText();
});

test.each([
  ['missing/cv.pdf', 'The file "missing/cv.pdf" does not exist. It was looked for from'],
  [__dirname, 'is a folder'],
  [[], 'at least one file'],
  [{ name: 'a.txt' }, 'text or bytes'],
  [undefined, "a file's path"],
])('%j is refused', async (files, words) => {
  await openPage(input('id="it"'));
  for (const call of ['chooseFiles', 'dropFiles']) {
    const error = await failureOf(() => view('it')[call](files));
    expect(error).toMatchObject({ code: 'INVALID_ARGUMENT', message: expect.stringContaining(words) });
  }
});

test.each([
  [
    'an overlay that comes with the drag',
    `<p id="it" ondragenter="veil.hidden = !event.dataTransfer.types.includes('Files')">Zone</p>
    <div id="veil" hidden style="position:fixed;inset:0" ondragover="return false" ondrop="show(event.dataTransfer.files); return false"></div>`,
  ],
  [
    'a zone that reads entries',
    `<p id="it" ondragover="return false" ondrop="event.dataTransfer.items[0].webkitGetAsEntry().file((file) => show([file])); return false">Zone</p>`,
  ],
  [
    'the whole document',
    `<p id="it">Zone</p><script>document.ondragover = () => false; document.ondrop = (event) => (show(event.dataTransfer.files), false)</script>`,
  ],
  ['a file input', input('id="it"')],
])('files are dropped on %s', async (_name, html) => {
  await openPage(html + SHOW);
  await view('it').dropFiles(NOTE);
  await view('out').hasText('note.txt text/plain 7 Grüße');
});

test.each([{}, { useFsAccessApi: true }])('react-dropzone with %j takes both, and only in its zone', async (props) => {
  await openApp('transfer/dropzone.tsx', props);
  await view('zone').dropFiles([PHOTO, NOTE]);
  await view('out').hasText('Took [photo.png], refused [note.txt]');
  await view('zone').chooseFiles({ ...PHOTO, name: 'other.jpg' });
  await view('out').hasText('Took [other.jpg], refused []');
  await fails(() => view('out').dropFiles(PHOTO), 'no listener took them');
});
