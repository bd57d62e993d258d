import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { CheckError, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import transform from 'kscreen/jest-transform';
import { writeFiles } from './style-files';

const html = '<p id="text" class="gone">Text</p>';
const GONE = '.gone { display: none }';

test('a file given to launch brings the files that it imports', async () => {
  const css = writeFiles({ 'app.css': '@charset "nonsense"; @import "parts/gone.css";', 'parts/gone.css': GONE });
  const app = await launch({ html, css, timeout: 0 });
  await app.view(withId('text')).isNotDisplayed();
  await expect(async () => app.view(withId('text')).isDisplayed()).rejects.toThrow(CheckError);
  await app.close();
});

test('a page with classes and no sheet is warned of once', async () => {
  const warn = jest.spyOn(console, 'warn').mockImplementation(() => {});
  const visit = async (options) => {
    const app = await launch(options);
    await app.view(withId('text')).hasText('Text');
    const count = warn.mock.calls.length;
    await app.close();
    return count;
  };
  const inShadow = `${html}<div><template shadowrootmode="open"><style></style></template></div>`;
  const quiet = [{ html: '<p id="text">Text</p>' }, { html, css: [] }, { html: `<style></style>${html}` }];
  for (const options of [...quiet, { html: inShadow }]) expect(await visit(options)).toBe(0);
  expect([await visit({ html }), await visit({ html })]).toEqual([1, 1]);
  expect(warn.mock.calls).toEqual([[expect.stringContaining('no style sheet is loaded')]]);
  warn.mockRestore();
});

test('a runner may rewrite the facts of an error', () => {
  const error = new CheckError('VIEW_NOT_FOUND', 'No view.', { expected: 'one', actual: undefined });
  expect(Object.assign(error, { expected: '"one"' }).expected).toBe('"one"');
  expect('actual' in error).toBe(false);
});

describe('the Jest transform', () => {
  async function load(files) {
    const exports: Record<string, string> = {};
    const { code } = transform.process('', writeFiles(files));
    const app = await launch({ css: [], timeout: 0 });
    new Function('exports', 'document', code)(exports, app.document);
    const displayOf = (className: string) =>
      app.window.getComputedStyle(
        app.document.body.appendChild(Object.assign(app.document.createElement('p'), { className })),
      ).display;
    const displays = ['gone', ...Object.values(exports)].map(displayOf);
    await app.close();
    return { names: Object.keys(exports), displays };
  }

  test.each([
    ['kit/extra.css', { 'node_modules/kit/extra.css': GONE }],
    ['~kit/extra', { 'node_modules/kit/extra.css': GONE }],
    ['kit', { 'node_modules/kit/package.json': '{ "style": "all.css" }', 'node_modules/kit/all.css': GONE }],
    [
      'kit/css',
      { 'node_modules/kit/package.json': '{ "exports": { "./css": "./a.css" } }', 'node_modules/kit/a.css': GONE },
    ],
  ])('finds %s in a package', async (address, files) => {
    expect(await load({ 'app.css': `@import "${address}";`, ...files })).toEqual({ names: [], displays: ['none'] });
  });

  test('scopes a module’s classes, and what it composes from a plain file', async () => {
    const files = { 'a.module.css': '.card { composes: gone from "./b.css" } .other { display: flex }', 'b.css': GONE };
    expect(await load(files)).toEqual({ names: ['card', 'other'], displays: ['block', 'none', 'flex'] });
  });

  test.each([
    ['imports "./lost.css", which is neither', { 'app.css': '@import "./lost.css";' }],
    ['needs Tailwind', { 'app.css': '@import "base.css";', 'base.css': '@layer utilities { @tailwind utilities; }' }],
    ['reads only plain CSS', { 'app.scss': '$a: 1;' }],
    ['Unclosed block', { 'a.module.css': '.a {' }],
    ['has no such name', { 'a.module.css': '.a { composes: b from "./b.module.css" }', 'b.module.css': '' }],
    ['in a circle', { 'a.module.css': '.a { composes: a from "./a.module.css" }' }],
  ])('refuses a file, and says: %s', (message, files) => {
    expect(() => transform.process('', writeFiles(files))).toThrow(message);
  });

  test('reads a built sheet in the place of its source', () => {
    const file = writeFiles({ 'app.scss': '$a: 1;', 'out/built.css': GONE });
    const from = (from: string) => ({ config: { rootDir: path.dirname(file) }, transformerConfig: { from } });
    expect(transform.process('', file, from('out/built.css')).code).toContain(GONE);
    expect(() => transform.process('', file, from('out/lost.css'))).toThrow('there is no such CSS file');
  });

  test('is run again when an imported file changes', () => {
    const file = writeFiles({ 'app.css': '@import "part.css";', 'part.css': '' });
    const before = transform.getCacheKey('', file);
    writeFileSync(path.join(file, '../part.css'), GONE);
    expect(transform.getCacheKey('', file)).not.toBe(before);
  });
});
