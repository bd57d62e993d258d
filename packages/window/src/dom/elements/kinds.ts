// What each kind of HTML element has beyond `HTMLElement`.
import { queueTask } from '../../real-time';
import { fire } from '../events/fire';
import { bodyHandlers } from '../events/handlers';
import { autocompleteMembers } from '../forms/autocomplete';
import {
  buttonMembers,
  fieldSetMembers,
  formOwnerMembers,
  labelledMembers,
  labelMembers,
  legendMembers,
} from '../forms/control';
import { formMembers } from '../forms/form';
import { inputMembers } from '../forms/input';
import { meterMembers, outputMembers, progressMembers } from '../forms/output';
import { dataListMembers, optionMembers, selectMembers } from '../forms/select';
import { textAreaMembers, textSelectionMembers } from '../forms/text-field';
import { validityMembers } from '../forms/validity';
import { stateFor, stored, type Members } from '../members';
import { pageOf, type Page } from '../page';
import { clone } from '../tree/clone';
import { findElements, rootOf } from '../tree/links';
import { slotMembers } from '../tree/slots';
import { ON_ATTRIBUTE, ON_CLONE, ON_CONNECT, ON_DISCONNECT } from '../tree/steps';
import { emptyDocument } from './classes';
import { imageMembers, imageSizeMembers } from './image';
import { linkMembers } from './link';
import { actionUrl, flags, integers, keyword, optionalStrings, strings, tokens, urls } from './reflect';
import { scriptMembers } from './script';
import { sheetOwnerMembers } from './sheet-owner';
import { cellMembers, rowGroupMembers, rowMembers, tableMembers } from './table';
import { dialogMembers, leaveTopLayer } from './top-layer';

/** Templates keep their content in a document with no window, where scripts and custom elements sleep. */
let inertDocument: globalThis.Document | undefined;
const contentOf = stateFor<Node, DocumentFragment>(() => (inertDocument ??= emptyDocument()).createDocumentFragment());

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

const playerState = stored({
  currentTime: 0,
  duration: NaN,
  volume: 1,
  muted: false,
  playbackRate: 1,
  readyState: 0,
  ended: false,
});

const ENCODINGS = 'application/x-www-form-urlencoded multipart/form-data text/plain';
const METHODS = 'get post dialog';

const textAs = (property: string): Members<Element> => ({
  get [property](): string {
    return (this as Element).textContent;
  },
  set [property](text: string) {
    (this as Element).textContent = text;
  },
});

export function membersByKind(): Record<string, object[]> {
  const listed = [formOwnerMembers, validityMembers, strings('name')];
  const control = [...listed, labelledMembers, flags('disabled')];
  const submitter = [
    actionUrl('formAction'),
    keyword('formEnctype', ENCODINGS, undefined, ''),
    keyword('formMethod', METHODS, undefined, ''),
    strings('formTarget'),
    flags('formNoValidate'),
  ];
  const textField = [
    ...control,
    textSelectionMembers,
    autocompleteMembers(),
    strings('dirName placeholder'),
    flags('readOnly required'),
    integers('maxLength minLength', -1),
  ];
  const sized = integers('width height', 0);
  const aligned = strings('align');
  const crossOrigin = optionalStrings('crossOrigin');
  return {
    Anchor: [...linkMembers(), textAs('text'), strings('hreflang name type')],
    Area: [...linkMembers(), strings('alt coords shape')],
    Base: [urls('href'), strings('target')],
    Body: [bodyHandlers],
    Button: [...control, ...submitter, buttonMembers, strings('value'), keyword('type', 'submit reset button')],
    Canvas: [integers('width', 300), integers('height', 150), { getContext: () => null, toDataURL: () => 'data:,' }],
    Data: [strings('value')],
    DataList: [dataListMembers],
    Div: [aligned],
    Embed: [urls('src'), strings('height type width')],
    FrameSet: [bodyHandlers],
    Heading: [aligned],
    Legend: [legendMembers, aligned],
    Map: [strings('name')],
    Mod: [urls('cite'), strings('dateTime')],
    Object: [...listed, urls('data'), strings('height type width')],
    Paragraph: [aligned],
    Quote: [urls('cite')],
    Track: [
      urls('src'),
      strings('label srclang'),
      flags('default'),
      keyword('kind', 'subtitles captions descriptions chapters metadata', 'metadata', 'subtitles'),
    ],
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
    FieldSet: [...listed, fieldSetMembers, flags('disabled')],
    Form: [
      formMembers,
      strings('acceptCharset:accept-charset name rel target'),
      actionUrl('action'),
      keyword('autocomplete', 'on off'),
      keyword('enctype encoding:enctype', ENCODINGS),
      keyword('method', METHODS),
      flags('noValidate'),
      tokens('relList', 'rel'),
    ],
    IFrame: [
      frameMembers,
      urls('src'),
      strings('srcdoc name width height allow frameBorder loading referrerPolicy scrolling'),
      flags('allowFullscreen'),
      tokens('sandbox', 'sandbox'),
    ],
    Image: [
      imageMembers,
      imageSizeMembers,
      urls('src'),
      strings('alt srcset sizes loading decoding fetchPriority name referrerPolicy useMap'),
      flags('isMap'),
      crossOrigin,
    ],
    Input: [...textField, ...submitter, ...inputMembers(), urls('src'), sized],
    Label: [labelMembers, strings('htmlFor:for')],
    LI: [integers('value', 0, -Infinity)],
    Link: [
      sheetOwnerMembers,
      urls('href'),
      strings('as hreflang integrity media referrerPolicy rel type'),
      crossOrigin,
      flags('disabled'),
      tokens('relList', 'rel'),
    ],
    Media: [
      mediaMembers,
      playerState,
      urls('src'),
      strings('preload'),
      crossOrigin,
      flags('autoplay controls loop defaultMuted:muted'),
    ],
    Meta: [strings('name content media httpEquiv:http-equiv')],
    Meter: [meterMembers, labelledMembers],
    OList: [integers('start', 1, -Infinity), flags('reversed'), strings('type')],
    OptGroup: [strings('label'), flags('disabled')],
    Option: [optionMembers, flags('disabled defaultSelected:selected')],
    Output: [...listed, labelledMembers, outputMembers, tokens('htmlFor', 'for')],
    Progress: [...progressMembers, labelledMembers],
    Script: [
      scriptMembers,
      urls('src'),
      strings('charset integrity referrerPolicy type'),
      crossOrigin,
      flags('async defer noModule'),
      textAs('text'),
    ],
    Select: [...control, selectMembers, flags('multiple required'), integers('size', 0), autocompleteMembers()],
    Slot: [slotMembers, strings('name')],
    Source: [urls('src'), strings('media sizes srcset type')],
    Style: [sheetOwnerMembers, strings('media type')],
    Table: [tableMembers, rowGroupMembers, strings('align border cellPadding cellSpacing summary width')],
    TableCell: [cellMembers, integers('colSpan', 1, 1), integers('rowSpan', 1), strings('abbr align headers scope')],
    TableCol: [integers('span', 1, 1)],
    TableRow: [rowMembers],
    TableSection: [rowGroupMembers],
    Template: [templateMembers],
    TextArea: [...textField, textAreaMembers, integers('rows', 2, 1), integers('cols', 20, 1), strings('wrap')],
    Time: [strings('dateTime')],
    Title: [textAs('text')],
    Video: [urls('poster'), flags('playsInline'), sized],
  };
}
