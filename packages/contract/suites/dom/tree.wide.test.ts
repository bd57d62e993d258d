import { behaviour } from '../../support/behaviour';

behaviour(
  'markup is parsed as a browser does',
  '<div></div>',
  ({ $ }) =>
    [
      '<table><tr><td>x',
      '<p>a<p>b<b><i>c</b>d',
      '<table>x<tr></table>',
      '<svg viewbox="0 0 1 1"><foreignobject><br></foreignobject></svg>',
      "<input disabled value='\"&amp;'>&nbsp;&lt;",
      '<template><td>x</td></template><style>a>b{}</style>',
      '<div/>x',
    ].map((markup) => {
      $('div').innerHTML = markup;
      return $('div').innerHTML;
    }),
  [
    '<table><tbody><tr><td>x</td></tr></tbody></table>',
    '<p>a</p><p>b<b><i>c</i></b><i>d</i></p>',
    'x<table><tbody><tr></tr></tbody></table>',
    '<svg viewBox="0 0 1 1"><foreignObject><br></foreignObject></svg>',
    '<input disabled="" value="&quot;&amp;">&nbsp;&lt;',
    '<template><td>x</td></template><style>a>b{}</style>',
    '<div>x</div>',
  ],
  { jsdom: 'it puts text that strays into a table after it' },
);

behaviour(
  'markup is parsed in its context',
  '<table><tbody></tbody></table><p>x</p>',
  ({ $ }) => {
    $('tbody').innerHTML = '<tr><td>1';
    $('tr').insertAdjacentHTML('afterend', '<tr><td>2');
    $('p').outerHTML = '<i></i><b></b>';
    $('table').insertRow().insertCell().textContent = '3';
    return [document.body.innerHTML.trim(), $('table').rows[2].rowIndex];
  },
  ['<table><tbody><tr><td>1</td></tr><tr><td>2</td></tr><tr><td>3</td></tr></tbody></table><i></i><b></b>', 2],
);

behaviour(
  'attributes keep their order, and their case only in SVG',
  '<div></div><svg></svg>',
  ({ $ }) => {
    for (const element of [$('div'), $('svg')])
      for (const name of ['tabIndex', 'class', 'viewBox']) element.setAttribute(name, ' 0  1');
    $('svg').setAttributeNS('http://www.w3.org/1999/xlink', 'xlink:href', '#a');
    return [
      $('div').outerHTML,
      $('svg').getAttributeNames(),
      $('svg').tagName,
      $('svg').getAttributeNS('http://www.w3.org/1999/xlink', 'href'),
      $('div').tabIndex,
      $('div').attributes.class.value,
      $('div').getAttribute('id'),
      $('svg').className.baseVal,
    ];
  },
  [
    '<div tabindex=" 0  1" class=" 0  1" viewbox=" 0  1"></div>',
    ['tabIndex', 'class', 'viewBox', 'xlink:href'],
    'svg',
    '#a',
    0,
    ' 0  1',
    null,
    ' 0  1',
  ],
);

behaviour(
  'classList and dataset follow their attributes',
  '<b class="a b a" data-user-id=1></b>',
  ({ $, thrown }) => {
    const { classList, dataset } = $('b');
    classList.toggle('c');
    classList.replace('a', 'z');
    const written = $('b').className;
    $('b').className = 'n';
    $('b').setAttribute('data-late', 'x');
    dataset.fullName = 2;
    delete dataset.userId;
    return [written, [...classList], classList[0], { ...dataset }, thrown(() => classList.add('a b'))];
  },
  ['z b c', ['n'], 'n', { late: 'x', fullName: '2' }, 'InvalidCharacterError'],
);

behaviour(
  'an inline style keeps what is valid and mirrors its attribute',
  '<b style="color: red; background: url(\'a;b\')"></b><i></i>',
  ({ $ }) => {
    const { style } = $('i');
    style.height = '10px';
    style.height = 20;
    style.width = 'NaNpx';
    style.top = 0;
    style.backgroundColor = '#f00';
    style.setProperty('--Gap', '2px', 'important');
    const text = $('i').getAttribute('style');
    style.cssText = 'margin: 1px 2px; overflow: auto';
    style.overflowX = '';
    return [
      text,
      style.marginLeft,
      style.overflowY,
      style.overflowX,
      $('b').style.color,
      $('b').style[0],
      'transform' in style,
      'nonsense' in style,
    ];
  },
  [
    'height: 10px; top: 0px; background-color: rgb(255, 0, 0); --Gap: 2px !important;',
    '2px',
    'auto',
    '',
    'red',
    'color',
    true,
    false,
  ],
  { jsdom: 'its CSS parser differs' },
);

behaviour(
  'child lists are live and query results are not',
  '<ul><li></li></ul>',
  ({ $ }) => {
    const lists = [
      $('ul').childNodes,
      $('ul').children,
      document.getElementsByTagName('li'),
      document.querySelectorAll('li'),
    ];
    const before = lists.map((list) => list.length);
    $('ul').append('text', document.createElement('li'));
    return [
      before,
      lists.map((list) => list.length),
      lists.map((list) => Array.isArray(list)),
      Array.prototype.slice.call(lists[1]).length,
    ];
  },
  [[1, 1, 1, 1], [3, 2, 2, 1], [false, false, false, false], 2],
);

behaviour(
  'nodes move, and impossible moves are refused',
  '<p><a></a><b></b><i></i></p>',
  ({ $, thrown }) => {
    $('a').before($('i'), 'x');
    $('b').replaceWith('y', $('b'));
    $('p').insertBefore($('a'), $('a'));
    $('p').replaceChild($('b'), $('i'));
    return [
      $('p').innerHTML,
      thrown(() => $('a').append($('p'))),
      thrown(() => $('a').removeChild($('b'))),
      thrown(() => $('a').insertBefore(new Text(), $('b'))),
      thrown(() => $('a').appendChild(null)),
    ];
  },
  ['<b></b>x<a></a>y', 'HierarchyRequestError', 'NotFoundError', 'NotFoundError', 'TypeError'],
);

behaviour(
  'positions compare across depths',
  '<div><i></i></div><p></p>',
  ({ $ }) =>
    [
      ['p', 'i'],
      ['i', 'p'],
      ['div', 'i'],
      ['i', 'div'],
      ['p', 'p'],
    ].map(([a, b]) => $(a).compareDocumentPosition($(b))),
  [2, 4, 20, 10, 0],
);

behaviour(
  'the accessors of Node work on every node',
  '<p>a<b></b></p>',
  ({ $ }) => {
    const get = (name, node) => Object.getOwnPropertyDescriptor(Node.prototype, name).get.call(node);
    return [
      get('firstChild', $('p')).data,
      get('nextSibling', $('p').firstChild).tagName,
      String($('p')),
      $('p').constructor.name,
      $('b') instanceof HTMLElement,
    ];
  },
  ['a', 'B', '[object HTMLParagraphElement]', 'HTMLParagraphElement', true],
);

behaviour(
  'a mutation observer hears children, attributes, styles and text',
  '<p>a</p>',
  ({ $ }) => {
    const observer = new MutationObserver(() => {});
    observer.observe(document.body, {
      subtree: true,
      childList: true,
      attributeOldValue: true,
      characterDataOldValue: true,
    });
    const paragraph = $('p');
    paragraph.firstChild.nodeValue = 'b';
    paragraph.style.top = '1px';
    paragraph.classList.add('x');
    paragraph.classList.add('y');
    paragraph.innerHTML = '<i></i><b></b>';
    paragraph.append($('i'));
    return observer
      .takeRecords()
      .map((it) => [it.type, it.attributeName, it.oldValue, it.addedNodes.length, it.removedNodes.length].join());
  },
  [
    'characterData,,a,0,0',
    'attributes,style,,0,0',
    'attributes,class,,0,0',
    'attributes,class,x,0,0',
    'childList,,,2,1',
    'childList,,,0,1',
    'childList,,,1,0',
  ],
);

behaviour(
  'records come in one microtask, filtered, until the observer disconnects',
  '<p><b></b></p>',
  async ({ $ }) => {
    const seen = [];
    const observer = new MutationObserver((records) => seen.push(records.map((it) => it.attributeName)));
    observer.observe($('p'), { attributeFilter: ['id', 'title'] });
    $('p').id = $('p').lang = $('p').title = $('b').id = 'x';
    await null;
    observer.disconnect();
    $('p').id = 'y';
    await null;
    return seen;
  },
  [['title', 'id']],
);

behaviour(
  'a removed subtree is observed until the records are delivered',
  '<p><b></b></p>',
  async ({ $ }) => {
    const seen = [];
    const removed = $('b');
    new MutationObserver((records) => seen.push(...records.map((it) => it.attributeName))).observe($('p'), {
      subtree: true,
      attributes: true,
    });
    removed.remove();
    removed.id = 'x';
    await null;
    removed.title = 'x';
    await null;
    return seen;
  },
  ['id'],
  { jsdom: 'it has no transient observers' },
);

behaviour(
  'selectors read state, scope and structure',
  '<ul><li><input type=checkbox id=a checked><li class=x><input id=b disabled placeholder=p><li id=c></ul><svg><linearGradient id=g /></svg>',
  ({ $, thrown }) => {
    const ids = (selector) => [...$('ul').querySelectorAll(selector)].map((it) => it.id || it.localName).join();
    const before = ids(':checked');
    $('#a').checked = false;
    return [
      before,
      ...[
        ':checked',
        ':disabled',
        ':scope > :nth-child(2n+1)',
        'li:has(> :enabled)',
        'body .x + li',
        ':empty:not(input)',
        ':placeholder-shown',
      ].map(ids),
      $('linearGradient').id,
      $('#b').closest(':is(ul, .x)').localName,
      ...['', 'a >', 'p:contains(x)', '#1'].map((it) => thrown(() => $(it))),
    ];
  },
  ['a', '', 'b', 'li,c', 'li', 'c', 'c', 'b', 'g', 'li', 'SyntaxError', 'SyntaxError', 'SyntaxError', 'SyntaxError'],
  { jsdom: 'its selector engine accepts more' },
);

behaviour(
  'a selector sees a change made since it last ran',
  '<p><b></b></p>',
  ({ $ }) => {
    const before = $('.on b');
    $('p').className = 'on';
    return [before, $('.on b').localName];
  },
  [null, 'b'],
);

behaviour(
  'a template’s content is apart until it is imported',
  '<template><b>x</b></template>',
  ({ $ }) => {
    const { content } = $('template');
    const copy = document.importNode(content, true);
    return [
      $('b'),
      content.ownerDocument === document,
      copy.firstChild.ownerDocument === document,
      $('template').cloneNode(true).innerHTML,
      document.adoptNode(content.firstChild).ownerDocument === document,
      content.childNodes.length,
    ];
  },
  [null, false, true, '<b>x</b>', true, 0],
);

behaviour(
  'a tree walker filters, skips and walks back',
  '<div><a><b></b></a><!--c--><p><i></i></p><u></u></div>',
  ({ $ }) => {
    const walker = document.createTreeWalker(
      $('div'),
      NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_COMMENT,
      (node) => ({ A: 2, P: 3 })[node.nodeName] ?? 1,
    );
    const moves =
      'nextNode nextNode nextNode nextNode previousNode previousSibling parentNode lastChild previousSibling nextSibling'.split(
        ' ',
      );
    return moves.map((move) => walker[move]()?.nodeName ?? null);
  },
  ['#comment', 'I', 'U', null, 'I', '#comment', 'DIV', 'U', 'I', 'U'],
);

behaviour(
  'a node iterator survives the removal of its node',
  '<div><a><b></b></a><i></i></div>',
  ({ $ }) => {
    const seen = [];
    const iterator = document.createNodeIterator($('div'), NodeFilter.SHOW_ELEMENT);
    for (let node; (node = iterator.nextNode()); seen.push(node.localName)) if (node.localName === 'a') node.remove();
    return seen;
  },
  ['div', 'a', 'i'],
);

behaviour(
  'a range copies, cuts and inserts across elements',
  '<p>one <b>two</b> <i>three</i></p>',
  ({ $ }) => {
    const range = document.createRange();
    range.setStart($('p').firstChild, 1);
    range.setEnd($('i').firstChild, 2);
    getSelection().addRange(range);
    const read = [String(getSelection()), range.commonAncestorContainer.nodeName];
    const cut = document.createElement('u');
    cut.append(range.extractContents());
    range.insertNode(cut);
    return [read, $('p').innerHTML];
  },
  [['ne two th', 'P'], 'o<u>ne <b>two</b> <i>th</i></u><i>ree</i>'],
);

behaviour(
  'a custom element is upgraded and hears of its life',
  '<life-cycle a=1></life-cycle>',
  ({ $ }) => {
    const seen = [];
    class Life extends HTMLElement {
      static observedAttributes = ['a'];
      connectedCallback() {
        seen.push('connected');
      }
      disconnectedCallback() {
        seen.push('disconnected');
      }
      attributeChangedCallback(name, old, value) {
        seen.push(`${name} ${old} ${value}`);
      }
    }
    customElements.define('life-cycle', Life);
    $('life-cycle').setAttribute('a', '2');
    $('life-cycle').setAttribute('b', '2');
    document.body.append($('life-cycle'));
    const made = [new Life(), document.createElement('life-cycle'), $('life-cycle').cloneNode()];
    document.body.innerHTML = '<life-cycle></life-cycle>';
    return [seen.sort(), made.map((it) => it instanceof Life && it.localName)];
  },
  [
    ['a 1 2', 'a null 1', 'a null 2', 'connected', 'connected', 'connected', 'disconnected', 'disconnected'],
    ['life-cycle', 'life-cycle', 'life-cycle'],
  ],
);

behaviour(
  'slots take their nodes, pass their events and announce changes',
  '<div><b slot=x></b>text</div>',
  async ({ $ }) => {
    const shadow = $('div').attachShadow({ mode: 'open' });
    shadow.innerHTML = '<slot name=x></slot><slot></slot><slot name=y><u></u></slot>';
    await null;
    const seen = [];
    for (const type of ['slotchange', 'click'])
      shadow.addEventListener(type, (event) => seen.push(`${type} ${event.target.localName}`));
    $('div').append(document.createElement('i'));
    $('b').click();
    await null;
    return [
      seen,
      $('b').assignedSlot.name,
      [...shadow.children].map((slot) => slot.assignedNodes({ flatten: true }).map((node) => node.nodeName)),
    ];
  },
  [['click b', 'slotchange slot'], 'x', [['B'], ['#text', 'I'], ['U']]],
);

behaviour(
  'getElementById follows ids that change, repeat, leave and hide in shadow trees',
  '<p id="a" title="first"></p><p id="b" title="second"></p><div></div>',
  ({ $ }) => {
    const [first, second, shadow] = [$('#a'), $('#b'), $('div').attachShadow({ mode: 'open' })];
    const find = () => [document, shadow].map((root) => root.getElementById('a')?.title ?? '-').join();
    const changes = [
      () => (second.id = 'a'),
      () => first.before(second),
      () => shadow.append(second),
      () => first.removeAttribute('id'),
      () => document.implementation.createHTMLDocument().body.append(second),
      () => document.body.append(second),
    ];
    return changes.map((change) => (change(), find()));
  },
  ['first,-', 'second,-', 'first,second', '-,second', '-,-', 'second,-'],
  { jsdom: 'it gives the element that had the id first' },
);
