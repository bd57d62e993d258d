// One pass and one failure for each call. The full files beside this one have the rest.
import { device, KEditText, KTextView } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails } from '../../support/verdicts';

const view = (id: string) => byId(KTextView, id);

test('a view is dragged, and files are chosen and dropped', async () => {
  await openPage(`<p id="card" draggable="true">Card</p><p id="wall">Wall</p>
    <p id="zone" ondragover="return false" ondrop="this.textContent = event.dataTransfer.files[0]?.name ?? 'card'; return false">Zone</p>
    <input id="file" type="file" hidden onchange="wall.textContent = this.files[0].type">`);
  await fails(() => view('card').dragTo(view('wall')), 'Nothing accepted the drop');
  await view('card').dragTo(view('zone'));
  await view('zone').hasText('card').dropFiles({ name: 'a.txt', content: '' }).hasText('a.txt');
  await fails(() => view('wall').dropFiles(__filename), 'does not accept dropped files');
  await fails(() => view('wall').chooseFiles(__filename), 'no file chooser opened');
  await view('file').chooseFiles({ name: 'cv.pdf', content: '' });
  await view('wall').hasText('application/pdf');
});

test('text is pasted, and a dialog answered', async () => {
  await openPage(`<input id="code" onpaste="out.textContent = confirm('Use it?')"><p id="out"></p>
    <input id="deaf" onkeydown="return false">`);
  await fails(() => device.clipboard.hasText('48'), 'has no text');
  await device.dialogs.accept();
  await byId(KEditText, 'code').pasteText('48').hasText('48');
  await view('out').hasText('true');
  await device.clipboard.hasText('48');
  await device.dialogs.wasShown('Use it?');
  await fails(() => device.dialogs.wasShown('Drop it?'), 'confirm("Use it?")');
  await fails(() => byId(KEditText, 'deaf').pasteText('21'), 'no paste followed');
});

test('a stub answers the first request', async () => {
  const load = `fetch('/api/user').then((response) => response.json()).then(({ name }) => (out.textContent = name))`;
  await openPage(`<p id="out"></p><script>${load}</script>`, {
    stubs: { '/api/user': () => Response.json({ name: 'Ada' }) },
  });
  await view('out').hasText('Ada');
  await device.network.wasRequested('/api/user', { times: 1 });
  await fails(() => device.network.wasRequested('/api/team'), 'GET http://localhost/api/user');
});
