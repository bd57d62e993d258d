// Every interface of the headless window, beside Chromium's of the same name.
import { launch } from 'kscreen/headless';
import { sharedBrowser } from '../../../tooling/shared-browser';

interface Shape {
  parent: string;
  /** Each member's kind, and whether it is enumerable. */
  members: Record<string, string>;
  writable: string[];
}

/** Runs in the page. */
function shapesOf(names: string[]): Record<string, Shape> {
  const shapes = {};
  for (const name of names) {
    const prototype = window[name]?.prototype;
    if (!prototype) continue;
    const own = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([key]) => !/^(constructor|\d+)$/.test(key),
    );
    const kindOf = ({ get, value }: PropertyDescriptor) => (get ? 'accessor' : typeof value);
    shapes[name] = {
      parent: Object.getPrototypeOf(prototype).constructor.name,
      members: Object.fromEntries(own.map(([key, it]) => [key, `${it.enumerable ? '' : 'hidden '}${kindOf(it)}`])),
      writable: own.filter(([, { set }]) => set).map(([key]) => key),
    };
  }
  return shapes;
}

let ours: Record<string, Shape>;
let theirs: Record<string, Shape>;

beforeAll(async () => {
  const borrowed = new Set(Object.getOwnPropertyNames(globalThis));
  const app = await launch({ runScripts: true });
  const isOwn = (name: string) => !borrowed.has(name) || /Event|^Message/.test(name);
  const names = Object.getOwnPropertyNames(app.window).filter((name) => /^[A-Z]/.test(name) && isOwn(name));
  const source = `JSON.stringify((${shapesOf})(${JSON.stringify(names)}))`;
  ours = JSON.parse(app.window.eval(source));
  await app.close();
  const page = await (await sharedBrowser()).newPage();
  // Some interfaces are only in a secure context.
  await page.route('**/*', (route) => route.fulfill({ contentType: 'text/html', body: '<!doctype html>' }));
  await page.goto('http://localhost/');
  theirs = JSON.parse(await page.evaluate(source));
});

/** Chromium keeps the CSS properties on each instance, where they would cost a proxy. */
const isCssProperty = (name: string, member: string) =>
  name === 'CSSStyleDeclaration' && !(member in theirs[name]!.members);
/** React needs these when it was loaded before there was a window. */
const FOR_REACT = ['attachEvent', 'detachEvent'];
/** A session adds these, on any host, to see where links lead. */
const FOR_SESSIONS = /^HTMLAnchorElement\.(click|dispatchEvent)$/;
/** The differences that docs/hosts.md lists. */
const OTHER_PARENT = ['Range', 'StaticRange', 'Animation', 'CSSStyleSheet'];
const ELSEWHERE = /^(Document\.location|AbstractRange\.\w+Container|Animation\.\w+EventListener|CSSStyleSheet\.\w+)$/;

test('Chromium has each interface, with the same parent', () => {
  const others = Object.keys(ours).filter((name) => ours[name]!.parent !== theirs[name]?.parent);
  expect(Object.keys(ours).length).toBeGreaterThan(150);
  expect(others.sort()).toEqual(OTHER_PARENT.sort());
});

test('each member is on the same prototype as in Chromium, of the same kind, and enumerable', () => {
  const faults = Object.entries(ours).flatMap(([name, { members, writable }]) =>
    Object.entries(members).flatMap(([member, kind]) => {
      const expected = new Map(Object.entries(theirs[name]?.members ?? {})).get(member);
      if (
        isCssProperty(name, member) ||
        FOR_REACT.includes(member) ||
        [ELSEWHERE, FOR_SESSIONS].some((known) => known.test(`${name}.${member}`))
      )
        return [];
      if (kind !== expected) return `${name}.${member}: ${kind}, not ${expected}`;
      return theirs[name]!.writable.includes(member) && !writable.includes(member)
        ? `${name}.${member}: read-only`
        : [];
    }),
  );
  expect(faults).toEqual([]);
});
