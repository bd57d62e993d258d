import { readdirSync } from 'node:fs';
import path from 'node:path';
import { KButton, KEditText, KRecyclerItem, KRecyclerView, KScreen, KTextView, withId } from 'kscreen';
import { version } from '../../package.json';
import { file, fixture, folder, kscreen, kscreenJson, manifestFile, read, VERSION_1 } from './support';

describe('the command line', () => {
  test('has help and a version', async () => {
    expect(await kscreen('--help')).toMatchObject({ code: 0, stdout: expect.stringContaining('check MANIFEST PAGE') });
    expect((await kscreen('check', '-h')).stdout).toContain('--screen NAME');
    expect(await kscreen('--version')).toEqual({ code: 0, stdout: `${version}\n`, stderr: '' });
  });

  test.each([
    [[], 'A command is missing.'],
    [['chek'], '"chek" is not a command.'],
    [['diff', 'a'], 'NEW is missing.'],
    [['diff', 'a', 'b', 'c'], '"c" is one argument too many.'],
    [['diff', 'a', 'b', '--out', 'c'], 'diff has no option --out.'],
    [['export', 'a', '--out'], '--out needs a value'],
    [['diff', 'gone.json', 'b'], 'gone.json: It cannot be read, as there is no such file.'],
    [['check', VERSION_1, 'a.html', '--screen', 'Py'], 'Its screens are Bank, Matchers, Pay, Widgets.'],
  ])('refuses %j with 2', async (args, message) => {
    expect(await kscreen(...args)).toEqual({ code: 2, stdout: '', stderr: expect.stringContaining(message) });
  });
});

describe('export', () => {
  test('and generate give each other back, byte for byte', async () => {
    expect((await kscreen('export', fixture('shop-screens.ts'), '--out', 'out/shop.json')).code).toBe(0);
    expect((await kscreen('generate', 'out/shop.json', '--out', 'out/shop.ts')).code).toBe(0);
    expect((await kscreen('export', 'out/shop.ts')).stdout).toBe(read('out/shop.json'));
    expect(JSON.parse(read('out/shop.json'))).toEqual(JSON.parse(read(VERSION_1)));
  });

  const pay = "class Pay extends k.KScreen { cancel = new k.KButton(k.withId(id)); pay() {} }; console.log('noise');";
  const esm = "import * as k from 'kscreen';";
  test.each([
    ['screens.ts', `${esm} import { id } from './ids.js'; export ${pay}`],
    ['screens.mjs', `${esm} import { id } from './ids.ts'; await 0; export default ${pay}`],
    ['screens.cjs', `const k = require('kscreen'), { id } = require('./ids.ts'); ${pay} module.exports = { Pay };`],
    [
      'single.js',
      `const k = require('kscreen'), id = 'cancel'; ${pay} module.exports = Pay; setInterval(() => {}, 1e3);`,
    ],
    ['WIDE.TS', Buffer.from(`\uFEFF${esm}\r\nimport { id } from './ids';\r\nexport ${pay}`, 'utf16le')],
  ])('loads %s, and names what it leaves out', async (name, source) => {
    file('ids.ts', "export const id: string = 'cancel';");
    expect(await kscreenJson('export', file(name, source))).toMatchObject({
      code: 0,
      manifest: {
        screens: [{ name: 'Pay', fields: [{ name: 'cancel', kind: 'KButton', matcher: withId('cancel') }] }],
      },
      omitted: [{ path: 'Pay.pay', reason: 'it is a method' }],
    });
  });

  test('fails on an omission under --strict', async () => {
    const module = file('strict.ts', `${esm} const id = 'a'; export ${pay}`);
    expect(await kscreen('export', module, '--strict')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('warning: Pay.pay is not carried: it is a method.'),
    });
  });

  test.each([
    ['export const a = 1;', 'There is no screen'],
    ['export class {', 'cannot be loaded'],
    ["throw new Error('boom');", 'boom'],
    ['process.exit(0);', 'It calls process.exit.'],
    ['await new Promise(() => {}); export {};', 'never happens'],
    [`${esm} export class A extends k.KScreen { a = new k.KButton(k.withId('')); }`, 'new A() threw'],
  ])('leaves the output as it was after %s', async (source, message) => {
    const out = file('kept/old.json', 'old');
    const result = await kscreenJson('export', file('bad.ts', source), '--out', out);
    expect(result).toMatchObject({ code: 2, ok: false, error: { message: expect.stringContaining(message) } });
    expect([read(out), readdirSync(path.join(folder, 'kept'))]).toEqual(['old', ['old.json']]);
  });

  test('does not write over its input', async () => {
    const module = file('own.ts', `${esm} export class A extends k.KScreen {}`);
    expect((await kscreen('export', module, '--out', `./${module}`)).stderr).toContain('it is the input');
    expect(read(module)).toContain('class A');
  });
});

describe('diff', () => {
  class Row extends KRecyclerItem {
    price = new KTextView(withId('price'));
  }
  class Pay extends KScreen {
    cancel = new KButton(withId('cancel'));
    card = new KEditText(withId('card'));
    back = this.cancel;
    rows = new KRecyclerView(withId('rows'), Row);
  }
  const changesTo = async (screens: object) => {
    const { code, changes } = await kscreenJson(
      'diff',
      manifestFile('old.json', { Pay }),
      manifestFile('new.json', screens),
    );
    return [
      code,
      ...changes.map(
        ({ path, message, breaking }: Record<string, string>) => `${breaking ? '! ' : ''}${path}: ${message}`,
      ),
    ];
  };

  test('passes changes that leave consumers working', async () => {
    class Next extends KScreen {
      rows = new KRecyclerView(withId('rows'), class Line extends Row {}, { maxItems: 5 });
      back = new KButton(withId('cancel'));
      cancel = this.back;
      card = new KEditText(withId('number')).optional();
      help = new KButton(withId('help'));
    }
    expect(await changesTo({ Pay: Next })).toEqual([
      0,
      'Pay.cancel: shortcut changed from none to "back"',
      'Pay.card: matcher changed from id "card" to id "number"',
      'Pay.card: now optional',
      'Pay.back: shortcut changed from "cancel" to none',
      'Pay.rows: option maxItems changed from none to 5',
      'Pay.rows[]: class changed from "Row" to "Line"',
      'Pay.help: added (KButton)',
    ]);
  });

  test('fails on a field that is removed or changes its kind, in rows too', async () => {
    class Next extends KScreen {
      cancel = new KTextView(withId('cancel'));
      back = this.cancel;
      rows = new KRecyclerView(withId('rows'), class Row extends KRecyclerItem {});
    }
    expect(await changesTo({ Pay: Next })).toEqual([
      1,
      '! Pay.cancel: kind changed from KButton to KTextView',
      '! Pay.card: removed (KEditText)',
      '! Pay.back: kind changed from KButton to KTextView',
      '! Pay.rows[].price: removed (KTextView)',
    ]);
    expect(await changesTo({ Checkout: Pay })).toEqual([1, '! Pay: removed (KScreen)', 'Checkout: added (KScreen)']);
  });
});
