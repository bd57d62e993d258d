import { KAlertDialog, KButton, KDrawerView, KNavigationView, KScreen, KSnackbar, onScreen, withId } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

class Main extends KScreen {
  static root = withId('main');
  open = new KButton(withId('open'));
  dialog = new KAlertDialog();
  snackbar = new KSnackbar();
  modalDrawer = new KDrawerView();
  drawer = new KDrawerView(withId('drawer'));
  menu = new KNavigationView();
}

const main = (onclick: string, more = '') =>
  `${NOTES}<main id="main"><button id="open" ${more} onclick="${onclick}">Open</button></main>`;
const buttons = (...texts: string[]) =>
  texts.map((text) => `<button onclick="note(this.textContent)">${text}</button>`).join('');

test.each([
  [
    'a <dialog>',
    `${main("document.querySelector('dialog').showModal()")}
    <dialog><h2>Delete?</h2>It cannot be <b>undone</b>.${buttons('×', 'Cancel', 'Delete')}</dialog>`,
  ],
  [
    'the role alertdialog',
    `${main("document.getElementById('box').hidden = false")}<div role="dialog" hidden>Another</div>
    <div id="box" role="alertdialog" aria-labelledby="t" aria-describedby="d" hidden>
      <p id="t">Delete?</p><h3>More</h3><p id="d">It cannot be undone.</p>${buttons('Delete', 'Cancel')}</div>
    <script>document.addEventListener('keydown', ({ key }) => key === 'Escape' && (document.getElementById('box').hidden = true))</script>`,
  ],
])('%s is found outside the screen, with its title, message and buttons', async (_name, html) => {
  const page = await openPage(html);
  const { open, dialog } = onScreen(Main);
  await dialog.doesNotExist();
  await fails(() => dialog.title.hasText('Delete?'), 'Main.dialog is not there');
  await open.click();
  await dialog.isDisplayed().title.hasText('Delete?');
  await dialog.message.hasText('It cannot be undone.');
  await dialog.neutralButton.doesNotExist();
  await dialog.positiveButton.click();
  await dialog.negativeButton.click();
  await dialog.button('Delete').click();
  expect(await heard(page)).toEqual(['Delete', 'Cancel', 'Delete']);
  await fails(() => dialog.doesNotExist());
  await fails(() => dialog.title.hasText('More'));
  await fails(() => dialog.message.containsText('Delete'));
  await fails(() => dialog.button('Keep').click());
  await dialog.dismiss().doesNotExist();
  await fails(() => dialog.dismiss());
});

test('a dialog does not guess which button is which', async () => {
  await openPage(`<div id="three" role="dialog">${buttons('Later', 'No', 'Yes')}</div>
    <div id="unknown" role="dialog">${buttons('Behalten', 'Löschen')}</div>
    <div id="host"><dialog>Closed</dialog></div>`);
  await byId(KAlertDialog, 'three').neutralButton.hasText('Later');
  await byId(KAlertDialog, 'three').positiveButton.hasText('Yes');
  const unknown = byId(KAlertDialog, 'unknown');
  await fails(() => unknown.positiveButton.click(), 'Nothing tells which', '"Behalten", "Löschen"');
  await fails(() => unknown.negativeButton.doesNotExist());
  await fails(() => unknown.title.hasAnyText(), 'It has no title');
  await fails(() => unknown.dismiss(), 'Escape was pressed, but');
  await fails(() => byId(KAlertDialog, 'host').waitUntilGone().isVisible());
});

test('a snackbar is the live region that shows something', async () => {
  const page = await openPage(`${main("document.getElementById('toast').hidden = false")}
    <div role="status"></div><div role="status" style="position: absolute; clip: rect(0 0 0 0)">For screen readers</div>
    <div aria-live="polite"><div id="toast" role="status" hidden>Note deleted ${buttons('Undo', 'Close')}</div></div>`);
  const { open, snackbar } = onScreen(Main);
  await snackbar.doesNotExist();
  await open.click();
  await snackbar.isDisplayed().text.hasText('Note deleted');
  await snackbar.action.hasText('Undo').click();
  expect(await heard(page)).toEqual(['Undo']);
  await fails(() => snackbar.text.hasText('Note saved'));
  await fails(() => snackbar.waitUntilGone());
});

test('a drawer that slides opens and closes by its toggle, and its menu navigates', async () => {
  const page =
    await openPage(`${main("document.getElementById('drawer').classList.toggle('open')", 'aria-controls="drawer"')}
    <style>#drawer { position: fixed; top: 0; right: -200px; width: 200px } #drawer.open { right: 0 }</style>
    <aside id="drawer"><nav onclick="event.preventDefault(); note(event.target.textContent)">
      <a href="/" aria-current="page">Home</a> <a href="/settings">Settings</a></nav></aside>`);
  const { drawer, menu } = onScreen(Main);
  await fails(() => drawer.isOpen(), 'outside the viewport');
  await drawer.isClosed().open().open().isOpen();
  await fails(() => drawer.isClosed(), 'It is open.');
  await menu.hasSize(2).isItemChecked('Home').navigateTo('Settings');
  expect(await heard(page)).toEqual(['Settings']);
  await fails(() => menu.isItemChecked('Settings'));
  await fails(() => menu.navigateTo('Help'), '0: "Home", chosen');
  await drawer.close().close().isClosed();
});

test('a modal drawer opens by the view that it is given, and closes by Escape', async () => {
  await openPage(`${main("document.querySelector('dialog').showModal()")}<dialog><h2>Filters</h2></dialog>
    <aside id="drawer" hidden>Lost</aside><aside id="stuck">Stuck<dialog>Inner</dialog></aside>`);
  const { open, modalDrawer, drawer } = onScreen(Main);
  await modalDrawer.isClosed().open(open).isOpen().title.hasText('Filters');
  await fails(() => modalDrawer.isClosed());
  await modalDrawer.close().isClosed();
  await fails(() => modalDrawer.isOpen());
  await fails(() => drawer.open(), 'No button names it');
  await fails(() => byId(KDrawerView, 'stuck').close(), 'Escape was pressed, but it is still open');
});
