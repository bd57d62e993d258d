// What a page asks of its browser, beyond the tree.
import { KEditText, onView, withId } from 'kscreen';
import { openPage, testExcept } from '../../support';
import { behaviour } from '../../support/behaviour';

const OWN_WINDOW = { jsdom: 'its window is its own' };

behaviour(
  'an image at a local address loads, or fails',
  '',
  async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="24" height="12"/>';
    const addresses = [
      `data:image/svg+xml,${encodeURIComponent(svg)}`,
      URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' })),
      'data:image/png;base64,AAAA',
    ];
    const outcomeOf = (src) =>
      new Promise((resolve) => {
        const image = Object.assign(new Image(), { src });
        image.onload = image.onerror = (event) =>
          resolve(`${(event as Event).type} ${image.complete} ${image.naturalWidth}`);
      });
    return Promise.all(addresses.map(outcomeOf));
  },
  ['load true 24', 'load true 24', 'error true 0'],
  OWN_WINDOW,
);

behaviour(
  'cookies keep to their paths from the first address, and a fragment is decoded',
  '<div style="height: 3000px"></div><a name="fin é">End</a>',
  () => {
    for (const cookie of ['all=1; path=/', 'shop=2; path=/shop', 'gone=3; max-age=0', 'other=4; domain=example.com'])
      document.cookie = cookie;
    const atRoot = document.cookie;
    history.pushState(null, '', '/shop/cart');
    document.cookie = 'late=5';
    history.pushState(null, '', '/');
    location.hash = 'fin é';
    return [atRoot, document.cookie, scrollY > 0, document.querySelector(':target')?.textContent];
  },
  ['all=1', 'all=1; late=5', true, 'End'],
  OWN_WINDOW,
);

behaviour(
  'a message is a copy, for its own origin alone',
  '',
  () =>
    new Promise((resolve) => {
      addEventListener('message', ({ data, ports }) => resolve([data, ports.length]));
      const data = { list: [1] };
      postMessage('for another', 'https://other.example');
      postMessage(data, '*', [new MessageChannel().port1]);
      data.list.push(2);
    }),
  [{ list: [1] }, 1],
  OWN_WINDOW,
);

behaviour(
  'a DataTransfer gives its files to a field',
  '<input type="file"><script>"use strict"; if (true) { var inBlock = 1; }</script>',
  ({ $ }) => {
    const transfer = new DataTransfer();
    transfer.setData('text', 'note');
    transfer.items.add(new File(['x'], 'a.txt', { type: 'text/plain' }));
    $('input').files = transfer.files;
    return [
      transfer.types,
      transfer.items[1]!.kind,
      $('input').files instanceof FileList,
      $('input').value,
      Reflect.get(window, 'inBlock'),
    ];
  },
  [['text/plain', 'Files'], 'file', true, 'C:\\fakepath\\a.txt', 1],
  OWN_WINDOW,
);

behaviour(
  'a media query list is an event target',
  '',
  () => {
    const list = matchMedia('all and (min-width:1px)');
    const heard: unknown[] = [];
    const listener = (event) => heard.push(event.matches);
    list.addListener(listener);
    list.addEventListener('change', listener);
    list.dispatchEvent(new MediaQueryListEvent('change', { matches: true }));
    return [list instanceof MediaQueryList, list.media, heard];
  },
  [true, '(min-width: 1px)', [true]],
);

testExcept({ chromium: 'it would write to the machine’s clipboard' })(
  'the keyboard and navigator.clipboard share one clipboard',
  async () => {
    const page = await openPage('<input id="field">');
    await page.evaluate(() => navigator.clipboard.writeText('48'));
    await onView(new KEditText(withId('field')))
      .pressKey('ControlOrMeta+V')
      .typeText('21')
      .pressKey('ControlOrMeta+A')
      .pressKey('ControlOrMeta+C');
    expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('4821');
  },
);

test('typing, Enter and Backspace keep to the paragraph that has the caret', async () => {
  const page = await openPage(
    '<div id="editor" contenteditable>\n<p>one</p>\n<p id="empty"><br></p>\n<p>end</p></div>',
  );
  const lines = () => page.evaluate(() => [...document.querySelectorAll('p')].map((line) => line.innerHTML));
  await page.evaluate(() => {
    document.getElementById('editor')!.focus();
    getSelection()!.collapse(document.getElementById('empty'), 0);
  });
  const editor = onView(new KEditText(withId('editor')));
  await editor.typeText('two').pressKey('ArrowLeft').pressKey('Enter').typeText('x');
  expect(await lines()).toEqual(['one', 'tw', 'xo', 'end']);
  await editor.pressKey('Home').pressKey('Backspace').typeText('-').pressKey('End').pressKey('Enter');
  expect(await lines()).toEqual(['one', 'tw-xo', '<br>', 'end']);
});

behaviour(
  'the selection follows the focus',
  '<p><b></b><input></p><div contenteditable><p>text</p></div>',
  ({ $ }) =>
    [$('input'), $('div')].map((element) => {
      element.focus();
      return `${getSelection()!.anchorNode!.nodeName} ${getSelection()!.anchorOffset}`;
    }),
  ['P 1', '#text 0'],
  OWN_WINDOW,
);
