/**
 * Runs in the page, from its source text. Writes each input event as one line, with the state that a listener
 * would see, and returns a function that gives the lines and then the page's final state.
 */
export function record(window) {
  const { document } = window;
  const lines: string[] = [];
  const name = (node) => (node === document ? 'document' : node.id || node.localName);
  const focused = () => document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
  const valueOf = (node) =>
    /^(checkbox|radio)$/.test(node.type)
      ? node.checked
      : node.hasAttribute('contenteditable')
        ? node.textContent
        : node.value;
  const modifiers = ['shiftKey', 'ctrlKey', 'altKey', 'metaKey'];
  const place = ['clientX', 'clientY', 'pageY', 'button', 'buttons', 'detail', 'relatedTarget', ...modifiers];
  const groups = {
    'mouseover mouseout mouseenter mouseleave mousemove mousedown mouseup dblclick': place,
    'click auxclick contextmenu': [...place, 'pointerType'],
    'pointerover pointerout pointerenter pointerleave pointermove pointerdown pointerup pointercancel': [
      ...place,
      'pointerType',
      'isPrimary',
      'pressure',
    ],
    'gotpointercapture lostpointercapture': ['pointerType'],
    'touchstart touchmove touchend touchcancel': ['touches', 'changedTouches'],
    'dragstart dragenter dragleave drop dragend': ['clientX', 'clientY'],
    wheel: ['deltaX', 'deltaY', 'clientX', 'clientY'],
    'keydown keypress keyup': ['key', 'code', 'keyCode', 'charCode', 'which', 'location', ...modifiers],
    'beforeinput input': ['inputType', 'data'],
    'focus blur focusin focusout': ['relatedTarget'],
    'change submit reset invalid cancel copy cut paste': ['submitter'],
  };
  const show = (value) =>
    value.nodeType ? name(value) : value.item ? `[${[...value].map((t) => `${t.clientX},${t.clientY}`)}]` : value;

  for (const [types, fields] of Object.entries(groups)) {
    for (const type of types.split(' ')) {
      const listener = (event) => {
        const target = event.composedPath()[0];
        const flags = ['bubbles', 'cancelable', 'composed'].map((flag) => (event[flag] ? flag[2] : '')).join('');
        const shown = fields.filter((field) => event[field]).map((field) => `${field}=${show(event[field])}`);
        if (/input|change|click/.test(type)) shown.push(`value=${JSON.stringify(valueOf(target))}`);
        lines.push([type, name(target), flags, ...shown].join(' '));
        if (/down$|beforeinput/.test(type))
          void Promise.resolve()
            .then(() => {})
            .then(() => lines.push('(microtask)'));
        if (type === 'submit' || (type === 'click' && target.localName === 'a')) event.preventDefault();
      };
      document.addEventListener(type, listener, { capture: true, passive: false });
    }
  }
  return () => [
    ...lines,
    `focus is on ${name(focused())}`,
    ...[...document.querySelectorAll('[id]')].map((element) => {
      const { selectionStart, selectionEnd, open, scrollLeft, scrollTop } = element;
      const selection = element === focused() && [selectionStart, selectionEnd];
      return `${element.id} ${JSON.stringify({ value: valueOf(element), selection, open, scrollLeft, scrollTop })}`;
    }),
  ];
}
