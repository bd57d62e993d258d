// What each kind of HTML element has beyond `HTMLElement`.
import { queueTask } from '../../real-time';
import { fire } from '../events/fire';
import { buttonMembers, controlMembers, fieldSetMembers, labelMembers } from '../forms/control';
import { formMembers, hidableMembers } from '../forms/form';
import { inputMembers } from '../forms/input';
import { optionMembers, selectMembers } from '../forms/select';
import { textAreaMembers, textSelectionMembers } from '../forms/text-field';
import { validityMembers } from '../forms/validity';
import { stateFor, type Members } from '../members';
import { pageOf, type Page } from '../page';
import { clone } from '../tree/clone';
import { findElements, rootOf } from '../tree/links';
import { slotMembers } from '../tree/slots';
import { ON_ATTRIBUTE, ON_CLONE, ON_CONNECT, ON_DISCONNECT } from '../tree/steps';
import { Document } from './classes';
import { linkMembers } from './link';
import { flags, keyword, numbers, optionalStrings, strings, tokens, urls } from './reflect';
import { scriptMembers } from './script';
import { cellMembers, rowGroupMembers, rowMembers, tableMembers } from './table';
import { dialogMembers, leaveTopLayer } from './top-layer';

/** Templates keep their content in a document with no window, where scripts and custom elements sleep. */
let inertDocument: globalThis.Document | undefined;
const contentOf = stateFor<Node, DocumentFragment>(() =>
  (inertDocument ??= new Document() as globalThis.Document).createDocumentFragment(),
);

const templateMembers: Members<HTMLTemplateElement> = {
  get content(): DocumentFragment {
    return contentOf(this);
  },
  [ON_CLONE](copy: Node, deep: boolean): void {
    if (deep) contentOf(copy).append(clone(this.content, this.content.ownerDocument, true));
  },
};

const detailsMembers: Members<HTMLDetailsElement> = {
  [ON_ATTRIBUTE](name: string, old: string | null, value: string | null): void {
    if (name !== 'open' || (old === null) === (value === null)) return;
    const [oldState, newState] = value === null ? ['open', 'closed'] : ['closed', 'open'];
    queueTask(() => fire(this, 'toggle', { oldState, newState }, 'ToggleEvent'));
    if (value === null || this.name === '') return;
    const isRival = (it: Element): boolean =>
      it !== this && it.localName === 'details' && it.getAttribute('name') === this.name;
    for (const rival of findElements(rootOf(this), isRival)) rival.removeAttribute('open');
  },
};

const frames = new WeakMap<Element, ReturnType<Page['openFrame']> | undefined>();

function closeFrame(frame: Element): void {
  frames.get(frame)?.close();
  frames.delete(frame);
}

function loadFrame(frame: HTMLIFrameElement): void {
  closeFrame(frame);
  if (frame.isConnected) frames.set(frame, pageOf(frame)?.openFrame(frame));
}

const frameMembers: Members<HTMLIFrameElement> = {
  get contentWindow(): Window | null {
    return frames.get(this)?.window ?? null;
  },
  get contentDocument(): globalThis.Document | null {
    return this.contentWindow?.document ?? null;
  },
  [ON_CONNECT](): void {
    loadFrame(this);
  },
  [ON_DISCONNECT](): void {
    closeFrame(this);
  },
  [ON_ATTRIBUTE](name: string): void {
    if (name === 'srcdoc') loadFrame(this);
  },
};

const playing = new WeakSet<Element>();

/** Nothing is loaded or played; only the state that a player's controls show is kept. */
const mediaMembers: Members<HTMLMediaElement> = {
  currentTime: 0,
  duration: NaN,
  volume: 1,
  muted: false,
  playbackRate: 1,
  readyState: 0,
  ended: false,
  get paused(): boolean {
    return !playing.has(this);
  },
  play(): Promise<void> {
    if (this.paused) queueTask(() => fire(this, 'play'));
    playing.add(this);
    return Promise.resolve();
  },
  pause(): void {
    if (playing.delete(this)) queueTask(() => fire(this, 'pause'));
  },
  load(): void {
    playing.delete(this);
  },
  canPlayType: () => '',
};

const textAs = (property: string): Members<Element> => ({
  get [property](): string {
    return (this as Element).textContent;
  },
  set [property](text: string) {
    (this as Element).textContent = text;
  },
});

export function membersByKind(): Record<string, object[]> {
  const control = [controlMembers, validityMembers, strings('name'), flags('disabled')];
  const submitter = [strings('formAction formEnctype formMethod formTarget'), flags('formNoValidate')];
  const textField = [
    ...control,
    textSelectionMembers,
    strings('autocomplete placeholder'),
    flags('readOnly required'),
    numbers('maxLength minLength', -1),
  ];
  const sized = numbers('width height', 0);
  return {
    Anchor: [...linkMembers(), textAs('text')],
    Area: linkMembers(),
    Base: [urls('href'), strings('target')],
    Button: [...control, ...submitter, buttonMembers, strings('value'), keyword('type', 'submit reset button')],
    Canvas: [numbers('width', 300), numbers('height', 150), { getContext: () => null, toDataURL: () => 'data:,' }],
    Data: [strings('value')],
    Details: [detailsMembers, flags('open'), strings('name')],
    Dialog: [
      dialogMembers,
      flags('open'),
      {
        [ON_DISCONNECT](this: Element): void {
          leaveTopLayer(this);
        },
      },
    ],
    FieldSet: [...control, fieldSetMembers],
    Form: [
      formMembers,
      hidableMembers,
      strings('target autocomplete enctype'),
      urls('action'),
      keyword('method', 'get post dialog'),
      flags('noValidate'),
    ],
    IFrame: [
      frameMembers,
      urls('src'),
      strings('srcdoc name width height allow loading'),
      tokens('sandbox', 'sandbox'),
    ],
    Image: [
      urls('src currentSrc:src'),
      strings('alt srcset sizes loading decoding'),
      optionalStrings('crossOrigin'),
      sized,
      { complete: false, naturalWidth: 0, naturalHeight: 0, decode: () => Promise.resolve() },
    ],
    Input: [...textField, ...submitter, ...inputMembers(), urls('src'), sized],
    Label: [labelMembers, strings('htmlFor:for')],
    LI: [numbers('value', 0)],
    Link: [
      urls('href'),
      strings('as media rel type'),
      optionalStrings('crossOrigin'),
      flags('disabled'),
      tokens('relList', 'rel'),
    ],
    Media: [mediaMembers, urls('src'), strings('preload'), flags('autoplay controls loop')],
    Meta: [strings('name content httpEquiv:http-equiv')],
    Meter: [numbers('value min low', 0), numbers('max high', 1)],
    OList: [numbers('start', 1), flags('reversed'), strings('type')],
    OptGroup: [strings('label'), flags('disabled')],
    Option: [optionMembers, flags('disabled defaultSelected:selected')],
    Output: [controlMembers, strings('name'), textAs('value')],
    Progress: [numbers('value', 0), numbers('max', 1)],
    Script: [scriptMembers, urls('src'), strings('type'), flags('async defer noModule'), textAs('text')],
    Select: [...control, selectMembers, flags('multiple required'), numbers('size', 0), strings('autocomplete')],
    Slot: [slotMembers, strings('name')],
    Source: [urls('src'), strings('media sizes srcset type')],
    Style: [strings('media type')],
    Table: [tableMembers, rowGroupMembers],
    TableCell: [cellMembers, numbers('colSpan rowSpan', 1), strings('headers scope')],
    TableCol: [numbers('span', 1)],
    TableRow: [rowMembers],
    TableSection: [rowGroupMembers],
    Template: [templateMembers],
    TextArea: [
      ...textField,
      textAreaMembers,
      textAs('defaultValue'),
      numbers('rows', 2),
      numbers('cols', 20),
      strings('wrap'),
    ],
    Time: [strings('dateTime')],
    Title: [textAs('text')],
    Video: [urls('poster'), sized],
  };
}
