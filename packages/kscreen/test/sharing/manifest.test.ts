import Ajv from 'ajv/dist/2020';
import * as k from 'kscreen';
import { KButton, KRecyclerItem, KRecyclerView, KScreen, loadManifest, onScreen, toManifest, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import * as z from 'zod';
import * as shop from './fixtures/shop-screens';
import { read, shopHtml, VERSION_1 } from './support';

afterEach(() => k.currentSession()?.close());

const version1 = JSON.parse(read(VERSION_1));
const button = (name: string) => ({ name, kind: 'KButton', matcher: withId('cancel') });
const withFields = (...fields: object[]) => ({ version: 1, screens: [{ name: 'Pay', fields }] });
const omissionsOf = (screens: object) => toManifest(screens).omitted.map(({ path, reason }) => `${path}: ${reason}`);

describe('version 1', () => {
  test('opens, and loses nothing', () => {
    expect(toManifest(loadManifest(version1)).manifest).toEqual(version1);
  });

  test('is what its screens compile to', () => {
    expect(toManifest(shop).manifest).toEqual(version1);
  });

  test('gives working screens', async () => {
    await launch({ css: [], html: shopHtml, timeout: 15_000 });
    const { Pay } = loadManifest(read(VERSION_1));
    const pay = onScreen(Pay);

    await pay.total.hasText('12 €');
    await pay.city.replaceText('Bonn');
    await pay.billing.city.hasText('Bonn');
    await pay.shipping.city.hasText('Lyon');
    await pay.lines.hasSize(3).childWith({ name: 'Café' }).tags.childAt(1).hasText('dark');
    await pay.tabs[1].hasText('Cash');
    await pay.links.back.hasText('Cancel');
    await pay.confirm.title.hasText('Pay now?');
    await pay.agree.hasText('OK');
    await expect(pay.lines.childAt(2).badge.isVisible({ timeout: 0 })).rejects.toMatchObject({
      code: 'VIEW_NOT_FOUND',
      path: 'Pay.lines[2].badge',
    });
    await expect(onScreen(new Pay(withId('billing'))).cancel.exists()).resolves.toBe(false);
  });

  test('fits the JSON Schema, which refuses what the loader refuses', () => {
    const fits = new Ajv().compile(z.toJSONSchema(k.manifestSchema));
    expect(fits(version1)).toBe(true);
    expect(fits(withFields({ ...button('a'), kind: 'KButon' }))).toBe(false);
    expect(fits(withFields({ ...button('a'), matcher: { $match: 'allOf', matchers: [] } }))).toBe(false);
  });
});

test('a view that two screens share is carried in each', () => {
  const ok = new KButton(withId('cancel'));
  class Part extends KScreen {
    ok = ok;
  }
  class Pay extends KScreen {
    first = new Part();
    second = new Part();
  }
  const part = { kind: 'KScreen', type: 'Part', fields: [button('ok')] };
  const manifest = withFields({ name: 'first', ...part }, { name: 'second', ...part });
  expect(toManifest({ Pay })).toEqual({ manifest, omitted: [] });
});

describe('what cannot be carried', () => {
  test('is reported by name', () => {
    const withStars = k.defineMatcher('withStars', (element, stars: number) => element.title === String(stars));
    class Branch extends KRecyclerItem {
      branches: unknown = new KRecyclerView(withId('branches'), Branch);
      open() {}
    }
    class Base extends KScreen {
      inherited() {}
    }
    class Review extends Base {
      static url = '/review';
      best = new KButton(withStars(5));
      save = new KButton(withId('save')).intercept((_call, next) => next());
      tree = new KRecyclerView(withId('tree'), Branch, { schema: z.string() });
      mixed = ['text', new KButton(withId('a'))];
      inner = this.save.child(new KButton(withId('b')));
      retries = 3;
      submit = () => this.save.click();
      get first() {
        return this.best;
      }
    }

    expect(omissionsOf({ Review, Branch, helper() {} })).toEqual([
      'Review.first: it is a getter',
      'Review.url: it is not a field',
      'Review.inherited: it is a method',
      "Review.best.withStars(): it is a custom matcher's body; its name and arguments are kept",
      'Review.save.intercept: an interceptor is code',
      'Review.tree[].open: it is a method',
      'Review.tree[].branches: it is recursive: its item class holds it',
      'Review.tree.schema: this option of the list is code',
      'Review.mixed[0]: it is not a view',
      'Review.inner: it is bound to another place already',
      'Review.retries: it is not a view',
      'Review.submit: it is a function',
      'helper: it is not a screen',
    ]);
  });

  test('includes a screen that needs arguments, unless it comes as an instance', () => {
    class Tab extends KScreen {
      constructor(name: string) {
        super(withId(`tab-${name}`));
      }
    }
    const { manifest, omitted } = toManifest({ Tab, HomeTab: new Tab('home') });
    expect(manifest.screens).toEqual([{ name: 'HomeTab', root: withId('tab-home'), fields: [] }]);
    expect(omitted).toEqual([{ path: 'Tab', reason: expect.stringContaining('needs arguments') }]);
  });
});

test.each(['__proto__', 'constructor', 'then', 'child', 'toString'])('a field may be named %s', async (name) => {
  const manifest = JSON.parse(
    JSON.stringify(withFields(button(name), { name: 'all', kind: 'record', fields: [button(name)] })),
  );
  const { Pay } = loadManifest(manifest);
  await launch({ css: [], html: shopHtml });
  const instance = new Pay();

  for (const pay of [onScreen(instance), onScreen(instance)]) {
    expect(Object.getPrototypeOf(pay)).toBe(Pay.prototype);
    await pay[name].hasText('Cancel');
    await pay.all[name].hasText('Cancel');
  }
  expect(toManifest({ Pay }).manifest).toEqual(manifest);
});

const cycle: Record<string, unknown> = { version: 1 };
cycle.screens = [cycle];

test.each([
  [{ ...version1, version: 2, more: true }, 'At version: The manifest is of version 2, newer than version 1'],
  [{ name: 'shop' }, 'It is not a kscreen manifest'],
  ['pay.json', 'not its path'],
  [cycle, 'the limit is 64 levels'],
  [withFields({ name: 'a', kind: 'KButton' }), 'At screens[0].fields[0].matcher: This key is missing.'],
  [withFields({ ...button('a'), optinal: true }), 'At screens[0].fields[0].optinal: This key is unknown.'],
  [withFields(button('a'), button('a')), 'At screens[0].fields[1].name: The name "a" is used twice.'],
  [withFields({ name: 'a', kind: 'shortcut', to: ['constructor'] }), 'does not lead to a view'],
  [withFields(button('a'), { name: 'b', kind: 'shortcut', to: ['a', '__proto__'] }), 'does not lead to a view'],
  [withFields({ name: 'a', kind: 'array', fields: [button('1')] }), 'named by its index, "0"'],
])('a bad manifest is refused with its place and cause: %#', (manifest, message) => {
  expect(() => loadManifest(manifest)).toThrow(message);
});
