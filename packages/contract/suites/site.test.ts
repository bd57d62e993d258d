import { withId } from 'kscreen';
import { mustFail, QUICK } from '../support';
import { folderOf, openSite } from '../support/sites';

test('a built app opens at a path of its router, with its sheets, and loads a chunk later', async () => {
  const folder = folderOf({
    'index.html': `<!doctype html><link rel="stylesheet" href="/assets/app.css">
      <script type="module" src="/assets/app.js"></script><h1 id="title"></h1><p id="hint">Hint</p><button id="more">More</button>`,
    'assets/app.css': '@import "parts/hint.css";',
    'assets/parts/hint.css': '#hint { display: none }',
    'assets/app.js': `import { show } from './show.js';
      show(location.pathname);
      document.getElementById('more').onclick = async () => show((await import('./more.js')).default);`,
    'assets/show.js': `export const show = (text) => (document.getElementById('title').textContent = text);`,
    'assets/more.js': `export default (await (await fetch('/words.json')).json()).more;`,
    'words.json': '{ "more": "There is more" }',
  });
  const app = await openSite(folder, '/orders/7');
  await app.view(withId('title')).hasText('/orders/7');
  await mustFail(app.view(withId('hint')).isDisplayed(QUICK));
  await app.view(withId('more')).click();
  await app.view(withId('title')).hasText('There is more');
});
