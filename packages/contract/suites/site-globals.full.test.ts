// A site and the runner's own window.
import { withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { host, testExcept } from '../support';
import { folderOf } from '../support/sites';

const test = testExcept({ chromium: 'it is attached to, not launched' });

test('a site gets the storage that the test has filled, and leaves the runner’s window as it was', async () => {
  const [before, markup] = [document, document.documentElement.outerHTML];
  localStorage.setItem('token', 'abc');
  document.cookie = 'user=Ada';
  const site = folderOf({
    'index.html': `<p id="who"></p><script>customElements.define('my-app', class extends HTMLElement {});
      who.append([localStorage.token, document.cookie, typeof expect].join(' ')); localStorage.token = 'changed'</script>`,
  });
  for (let launches = 0; launches < 2; launches++) {
    const app = await launch({ site });
    await app.view(withId('who')).hasText('abc user=Ada undefined');
    // jsdom's `document` cannot be swapped.
    expect(document === app.document).toBe(host === 'linkedom');
    const other = await launch({ html: '<p id="other">Other</p>' });
    await other.view(withId('who')).doesNotExist();
    await app.view(withId('other')).doesNotExist();
    await other.close();
    await app.close();
  }
  expect([document === before, document.documentElement.outerHTML, localStorage.token]).toEqual([true, markup, 'abc']);
});
