// The DOM standard's rules for nodes, names, ranges and events. Each page holds a group of them.
import { behaviour } from '../../support/behaviour';

const OWN_DOM = { jsdom: 'its DOM is its own' };

behaviour(
  'members are accessors that work on any node, and for…in finds them',
  '<p id="p">text</p>',
  ({ $, thrown }) => {
    const get = (Class, name, node) => Object.getOwnPropertyDescriptor(Class.prototype, name)!.get!.call(node);
    const found: string[] = [];
    for (const name in document.createElement('select')) found.push(name);
    const real = document;
    Reflect.set(window, 'document', {});
    return [
      [
        get(Node, 'nodeType', $('p').firstChild),
        get(Node, 'parentNode', $('p')).localName,
        get(Element, 'localName', $('p')),
      ],
      ['addEventListener', 'appendChild', 'onclick', 'scrollTop'].filter((name) => !found.includes(name)),
      [Object.keys($('p')), 'localName' in $('p').firstChild, thrown(() => new (Node as never as typeof Object)())],
      [String(document.createElement('nope')), String(document.createElement('nav')), window.document === real],
    ];
  },
  [[3, 'body', 'p'], [], [[], false, 'TypeError'], ['[object HTMLUnknownElement]', '[object HTMLElement]', true]],
);

behaviour(
  'names keep their namespaces, and a tree refuses what cannot be in it',
  '<svg><use xlink:href="#a"/></svg><b id="é"></b>',
  ({ $, thrown }) => {
    const element = document.createElementNS('urn:x', 'p:Item');
    element.setAttributeNS('urn:y', 'q:Size', '1');
    const xml = document.implementation.createDocument(null, 'Root');
    return [
      [element.tagName, element.prefix, element.lookupPrefix('urn:x'), element.lookupNamespaceURI('p')],
      [element.cloneNode().isEqualNode(element), element.getAttributeNS('urn:y', 'Size'), element.attributes[0]!.name],
      [xml.contentType, xml.createElement('Mixed').tagName, xml.createProcessingInstruction('a', 'b').nodeType],
      [document.querySelectorAll('[*|href]').length, document.querySelector('#\\e9 ') === $('b')],
      [
        () => document.createElementNS(null, 'p:a'),
        () => xml.append(xml.createElement('second')),
        () => $('b').append(document.implementation.createDocumentType('html', '', '')),
        () => $('b').setAttributeNode(element.attributes[0]),
        () => document.createTextNode('ab').deleteData(3, 1),
      ].map(thrown),
    ];
  },
  [
    ['p:Item', 'p', 'p', 'urn:x'],
    [true, '1', 'q:Size'],
    ['application/xml', 'Mixed', 7],
    [1, true],
    ['NamespaceError', 'HierarchyRequestError', 'HierarchyRequestError', 'InUseAttributeError', 'IndexSizeError'],
  ],
  OWN_DOM,
);

behaviour(
  'ranges and loops follow the tree as it changes',
  '<p>one two</p><ul><li></li><li></li><li></li><li></li></ul>',
  ({ $ }) => {
    const text = $('p').firstChild;
    const range = document.createRange();
    range.setStart(text, 4);
    range.setEnd(text, 7);
    const seen = [];
    for (const change of [
      () => text.insertData(0, '> '),
      () => text.splitText(3),
      () => $('p').normalize(),
      () => text.remove(),
    ]) {
      change();
      seen.push(`${range.startContainer.nodeName} ${range.startOffset} ${range}`);
    }
    for (const item of $('ul').children) item.remove();
    return [...seen, $('ul').children.length];
  },
  ['#text 6 two', '#text 3 two', '#text 6 two', 'P 0 ', 2],
  { jsdom: 'its normalize() loses the range' },
);

behaviour(
  'XML is parsed and written, and XPath finds nodes',
  '<ul><li>one</li><li class="x">two</li></ul>',
  ({ thrown }) => {
    const parse = (text) => new DOMParser().parseFromString(text, 'application/xml');
    const source = '<a:Feed xmlns:a="urn:a"><Item id="1"/><![CDATA[<>]]></a:Feed>';
    const find = (path, type) => document.evaluate(path, document, null, type);
    const items = find('//li', XPathResult.ORDERED_NODE_SNAPSHOT_TYPE);
    return [
      new XMLSerializer().serializeToString(parse(source)) === source,
      [parse(source).documentElement.namespaceURI, parse('<a><b></a>').querySelectorAll('parsererror').length],
      [items.snapshotLength, items.snapshotItem(1)!.textContent, find('count(//li)', 0).numberValue],
      [find('//li[@class="x"]', XPathResult.STRING_TYPE).stringValue, thrown(() => find('//li[', 0))],
    ];
  },
  [true, ['urn:a', 1], [2, 'two', 2], ['two', 'SyntaxError']],
  OWN_DOM,
);

behaviour(
  'an event keeps to its flags, and to the secrets of a closed shadow tree',
  '<div></div><button onclick="remove()"></button>',
  ({ $, thrown }) => {
    const inner = $('div').attachShadow({ mode: 'closed' }).appendChild(document.createElement('i'));
    const seen: unknown[] = [];
    inner.addEventListener('ping', () => seen.push(window.event === undefined));
    $('div').addEventListener('ping', (event) => {
      event.initEvent('other');
      seen.push(event.type, event.composedPath()[0].localName);
    });
    inner.dispatchEvent(new Event('ping', { composed: true }));
    Object.assign(window, { remove: () => seen.push('the page’s own') });
    $('button').click();
    const key = new KeyboardEvent('keydown', { key: 5, ctrlKey: 1, modifierCapsLock: true } as never);
    return [
      seen,
      thrown(() => inner.dispatchEvent(document.createEvent('Event'))),
      key.key,
      key.ctrlKey,
      key.getModifierState('CapsLock'),
    ];
  },
  [[true, 'ping', 'div', 'the page’s own'], 'InvalidStateError', '5', true, true],
  OWN_DOM,
);

behaviour(
  'element.style gives values back in their normal form',
  '<p></p>',
  ({ $ }) =>
    [
      ['border', 'solid #FFF 1PX', 'border', 'borderTopWidth', 'borderColor'],
      ['margin', '0 auto 0 auto', 'margin'],
      ['color', 'RGBA(0,0,0,.5)', 'color'],
      ['flex', '1', 'flex', 'flexBasis'],
      ['boxShadow', '0 1px 2px #000', 'boxShadow'],
      ['transform', 'translate(0,-.5px) scale(0)', 'transform'],
      ['backgroundImage', 'url(A.png)', 'backgroundImage'],
      ['width', 'calc(var(--a)*.5)', 'width'],
    ].flatMap(([name, value, ...read]) => {
      $('p').style[name!] = value;
      return read.map((each) => $('p').style[each]);
    }),
  [
    '1px solid rgb(255, 255, 255)',
    '1px',
    'rgb(255, 255, 255)',
    '0px auto',
    'rgba(0, 0, 0, 0.5)',
    '1 1 0%',
    '0%',
    'rgb(0, 0, 0) 0px 1px 2px',
    'translate(0px, -0.5px) scale(0)',
    'url("A.png")',
    'calc(var(--a)*.5)',
  ],
  OWN_DOM,
);
