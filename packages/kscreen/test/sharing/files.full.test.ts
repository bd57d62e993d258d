// The command's input files, in each form that people save them in.
import { checkShop, file, kscreen, kscreenJson, read, shopHtml, VERSION_1 } from './support';

describe('a manifest file', () => {
  const text = read(VERSION_1);

  test.each([
    ['a byte-order mark and CRLF', `\uFEFF${text.replaceAll('\n', '\r\n')}`],
    ['UTF-16', Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from(text, 'utf16le').swap16()],
  ])('reads the same with %s', async (_form, contents) => {
    expect(await kscreen('diff', VERSION_1, file('my copy.json', contents))).toMatchObject({
      code: 0,
      stdout: 'No changes.\n',
    });
  });

  test.each([
    ['{\n  "version": 1,\n  "screens": [,]\n}', 'bad.json:3:15: It is not valid JSON: value expected'],
    ['{\n  "version": 7\n}', 'bad.json:2:14: At version: The manifest is of version 7, newer'],
    ['{ "version": 1, "version": 1 }', 'bad.json:1:17: The key "version" is given twice.'],
    [text.replace('"KEditText"', '"KEdit"'), 'At screens[0].fields[0].kind: "KEdit" is not valid here'],
    [Buffer.from('{\n"a": "é"}', 'latin1'), 'bad.json:2:7: The text here is not valid UTF-8.'],
    ['['.repeat(1e6), 'bad.json:1:65: It is nested too deeply'],
    [text + ' '.repeat(11e6), 'bad.json: It is too large'],
    ['', 'bad.json: The file is empty.'],
  ])('is refused with the file, the place and the cause: %#', async (contents, message) => {
    expect(await kscreenJson('generate', file('bad.json', contents))).toMatchObject({
      code: 2,
      error: { file: 'bad.json', message: expect.stringContaining(message) },
    });
  });
});

describe('an HTML file', () => {
  const windows1252 = (html: string) => Buffer.from(html.replace('€', '\x80'), 'latin1');

  test.each([
    ['UTF-16 and CRLF', Buffer.from(`\uFEFF${shopHtml.replaceAll('\n', '\r\n')}`, 'utf16le')],
    ['a declared legacy encoding', windows1252(shopHtml.replace('<title>', '<META CHARSET=ISO-8859-1><title>'))],
    ['upper-case tags', shopHtml.replace(/<\/?\w+|\w+=/g, (name) => name.toUpperCase())],
  ])('reads the same with %s', async (_form, contents) => {
    expect(await checkShop(contents)).toEqual([]);
  });

  test('in an undeclared code page is refused until that is given', async () => {
    const { code, stderr } = await kscreen('inspect', file('old.html', windows1252(shopHtml)));
    expect([code, stderr]).toEqual([2, expect.stringMatching(/old\.html:4:10: .*not valid UTF-8.*--encoding/)]);
    expect(await checkShop(windows1252(shopHtml), '--encoding', 'windows-1252')).toEqual([]);
  });
});
