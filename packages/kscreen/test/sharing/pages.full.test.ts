import * as k from 'kscreen';
import { KButton, KRecyclerItem, KRecyclerView, KScreen, KTextView, withClass, withId } from 'kscreen';
import { checkShop, file, findingsOf, kscreen, kscreenJson, manifestFile, shopHtml, VERSION_1 } from './support';

class Row extends KRecyclerItem {
  static root = withClass('row');
  price = new KTextView(withClass('price'));
}
class Cart extends KScreen {
  rows = new KRecyclerView(withId('rows'), Row);
}
const cart = manifestFile('cart.json', { Cart });
const ROW = '<p class="row"><b class="price">1</b></p>';

describe('check', () => {
  test('passes a page that fits, without its optional fields', async () => {
    expect(await checkShop(shopHtml)).toEqual([]);
  });

  test('names each field that is missing, ambiguous or of the wrong kind', async () => {
    const drifted = shopHtml
      .replace('id="cancel"', 'id="cancle"')
      .replace('<span class="name">Café', '<span class="nam">Café')
      .replace('<b class="badge">new</b>', '$&$&')
      .replace('<input value="Lyon" />', '<input type="checkbox" />')
      .replace('<a href="terms.pdf">Terms</a>', '<p href="terms.pdf">Terms</p>')
      .replace('id="billing"', '');
    expect(await checkShop(drifted)).toEqual([
      'Pay.cancel missing',
      'Pay.lines[1].badge ambiguous',
      'Pay.lines[2].name missing',
      'Pay.shipping.city wrong-kind',
      'Pay.billing missing',
      'Pay.links.terms wrong-kind',
    ]);
    const { stdout } = await kscreen('check', VERSION_1, 'my page.html', '--screen', 'Pay');
    expect(stdout).toMatch(/^Pay\.cancel: missing\..*\n.*\n +Nearest:\n +<button id="cancle"> "Cancel"/);
  });

  test('offers an element of the same kind for a field that nothing resembles', async () => {
    class Pay extends KScreen {
      pay = new KButton(withId('pay'));
      cancel = new KButton(withId('cancel'));
    }
    const page = file('abort.html', '<button id="pay">Pay</button><button id="abort">Stop</button>');
    const { findings } = await kscreenJson('check', manifestFile('pay.json', { Pay }), page);
    expect(findings).toMatchObject([{ path: 'Pay.cancel', nearest: '<button id="abort"> "Stop"' }]);
  });

  test('never passes rows that it could not look into in silence', async () => {
    const empty = file('empty.html', '<div id="rows"><p>Nothing yet</p></div>');
    const warnings = ['Cart.rows has no rows, so the fields of Row were not checked.'];
    expect(await kscreenJson('check', cart, empty)).toMatchObject({ code: 0, warnings });
    expect((await kscreen('check', cart, empty, '--strict')).code).toBe(1);
    for (const rows of [1, 3]) {
      const renamed = file('renamed.html', `<div id="rows">${ROW.replace('row', 'line').repeat(rows)}</div>`);
      expect(await findingsOf(cart, renamed)).toEqual(['Cart.rows[0] missing']);
    }
  });

  test('fails on a custom matcher until its module is given', async () => {
    const definition = "defineMatcher('isLoud', (element) => element.localName === 'b')";
    class Page extends KScreen {
      loud = new KTextView({ $match: 'custom', name: 'isLoud', args: [] });
    }
    const args = [manifestFile('custom.json', { Page }), file('loud.html', ROW)];
    expect(await findingsOf(...args)).toEqual(['Page.loud unchecked']);
    expect(
      await findingsOf(
        ...args,
        '--require',
        file('loud.ts', `import { defineMatcher } from 'kscreen'; ${definition};`),
      ),
    ).toEqual([]);
  });

  test('applies linked style sheets, and runs scripts only when asked', async () => {
    class Page extends KScreen {
      late = new KButton(k.allOf(withId('late'), k.withBackgroundColor('red')));
    }
    file('site/my style.css', Buffer.from('\uFEFF#late { background: red }', 'utf16le'));
    file('site/app.js', `setTimeout(() => { document.body.innerHTML = '<button id="late">Go</button>'; }, 50);`);
    const page = file(
      'site/index.html',
      '<LINK REL=stylesheet HREF="my%20style.css?v=1"><script src="app.js"></script>',
    );
    const manifest = manifestFile('late.json', { Page });

    expect(await kscreen('check', manifest, page)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--run-scripts'),
    });
    expect(await findingsOf(manifest, page, '--run-scripts', '--timeout', '30000')).toEqual([]);
  });
});

describe('inspect', () => {
  test('shows ids, roles and lists, and no password', async () => {
    const html = `<div id="rows">${ROW.repeat(7)}</div><input type="password" value="hunter2"><button hidden>Go</button>`;
    const { stdout } = await kscreen('inspect', file('tree.html', html));
    expect(stdout).toMatch(/├─ div#rows \[.*\] LIST, 7 rows drawn\n/);
    expect(stdout).toContain('└─ … and 2 more');
    expect(stdout).toContain('└─ button role=button "Go" [hidden]');
    expect(stdout).not.toContain('hunter2');
  });
});
