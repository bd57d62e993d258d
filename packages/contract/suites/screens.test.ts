import { isRoot, KButton, KScreen, KTextView, KView, onScreen, onView, withClass, withId, withText } from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../support';

const HTML = `
  <section id="left"><h2 class="title">Left</h2><div class="card"><b class="title">Ada</b></div></section>
  <section id="right"><h2 class="title">Right</h2><button>One</button><button>Two</button></section>
  <p id="outside">Outside</p>`;

class Card extends KScreen {
  static root = withClass('card');
  title = new KTextView(withClass('title'));
}

class Panel extends KScreen {
  static root = withId('right');
  title = new KTextView((v) => v.withTag('h2'));
  outside = new KTextView(withId('outside'));
  card = new Card();

  button(text: string) {
    return this.child(new KButton(withText(text)));
  }
}

beforeEach(() => openPage(HTML));

test('a root scopes every field', async () => {
  const panel = onScreen(Panel);
  await panel.title.hasText('Right');
  expect((await mustFail(panel.outside.isVisible(QUICK))).message).toContain('matches, but is outside');
});

test('a screen can be mounted under another root, and be a field of one', async () => {
  const { title, card } = onScreen(new Panel(withId('left')));
  await title.hasText('Left');
  await card.title.hasText('Ada');
  expect((await mustFail(card.title.hasText('Bob', QUICK))).path).toBe('Panel.card.title');
});

test('child binds a view that a method makes', async () => {
  await onScreen(Panel).button('Two').isEnabled();
  expect((await mustFail(onScreen(Panel).button('Three').click(QUICK))).path).toBe('Panel.child(text "Three")');
});

test('a block gets the screen, and gives its result', async () => {
  expect(await onScreen(Panel, ({ title }) => title.getText())).toBe('Right');
  await mustFail(onScreen(Panel, ({ title }) => title.hasText('Left', QUICK)));
});

test('common words are free as field names, on screens and on views', async () => {
  const names = ['id', 'name', 'text', 'title', 'parent', 'root', 'path', 'query', 'session', 'matcher', 'state'];
  const fields = () => Object.fromEntries(names.map((name) => [name, new KTextView(withText('Ada'))]));
  const box = Object.assign(new KView(withId('left')), fields());
  const screen = onScreen(Object.assign(new KScreen(), fields(), { box }));
  for (const name of names) {
    await screen[name].hasText('Ada');
    await screen.box.isVisible()[name].hasText('Ada');
  }
});

test('views in arrays and records are bound', async () => {
  class Buttons extends KScreen {
    all = ['One', 'Two'].map((text) => new KButton(withText(text)));
    by = { first: new KButton(withText('One')) };
  }
  const { all, by } = onScreen(Buttons);
  await by.first.hasText('One');
  expect((await mustFail(all[1].hasText('One', QUICK))).path).toBe('Buttons.all[1]');
});

test('a view that two screens share is scoped by each', async () => {
  const heading = new KTextView((v) => v.withTag('h2'));
  class Side extends KScreen {
    heading = heading;
  }
  const [left, right] = [onScreen(new Side(withId('left'))), onScreen(new Side(withId('right')))];
  await left.heading.hasText('Left');
  await right.heading.hasText('Right');

  class Both extends KScreen {
    left = new Side(withId('left'));
    right = new Side(withId('right'));
  }
  await onScreen(Both).left.heading.hasText('Left');
  await onScreen(Both).right.heading.hasText('Right');
});

test('a shortcut to a nested field keeps that field’s scope', async () => {
  class Left extends KScreen {
    card = new Card();
    name = this.card.title;
    made = this.card.child(new KTextView(withClass('title')));
  }
  const screen = new Left();
  for (const { name, made } of [onScreen(screen), onScreen(screen)]) {
    await name.hasText('Ada');
    await made.hasText('Ada');
  }
});

test('a field never matches its scope, unless by isRoot', async () => {
  class Outside extends KScreen {
    static root = withId('outside');
    self = new KTextView(isRoot());
    same = new KTextView(withId('outside'));
  }
  await onScreen(Outside).self.hasText('Outside');
  expect((await mustFail(onScreen(Outside).same.isVisible(QUICK))).message).toContain('Use isRoot()');
});

test('a view is gone with its screen, and is not absent because it is ambiguous', async () => {
  await onScreen(Panel).card.title.doesNotExist();
  expect(await onScreen(Panel).card.title.exists()).toBe(false);
  await mustFail(onView(withClass('title')).doesNotExist(QUICK));
  expect(await onView(withClass('title')).exists()).toBe(true);
});

test('an unbound view names the ways to bind it', async () => {
  const error = await failureOf(() => new KButton(withId('add')).click());
  expect(error.code).toBe('UNBOUND_VIEW');
  expect(error.message).toMatch(/this\.child\(view\).*onView\(matcher\)/);
});
