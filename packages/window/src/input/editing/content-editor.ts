import { windowOf } from '../fire';
import type { Editor } from './editor';

const TEXT_NODE = 3;
type Place = readonly [Node, number];

/** The text nodes and line breaks below `node`, in order. */
function leaves(node: Node): Node[] {
  if (node.nodeType === TEXT_NODE || node.nodeName === 'BR') return [node];
  return [...node.childNodes].flatMap(leaves);
}

const textOfLeaf = (leaf: Node): string => leaf.nodeValue ?? '\n';
const textOf = (nodes: Node[]): string => nodes.flatMap(leaves).map(textOfLeaf).join('');
const indexOf = (node: Node): number => [...(node.parentNode?.childNodes ?? [])].indexOf(node as ChildNode);

function offsetOf(host: Node, [node, offset]: Place): number {
  const inside = node.nodeType === TEXT_NODE ? offset : textOf([...node.childNodes].slice(0, offset)).length;
  return node === host || !node.parentNode ? inside : inside + offsetOf(host, [node.parentNode, indexOf(node)]);
}

function placeOf(host: Node, offset: number): Place {
  let left = offset;
  for (const leaf of leaves(host)) {
    const { length } = textOfLeaf(leaf);
    if (leaf.nodeType === TEXT_NODE && left <= length) return [leaf, left];
    if (left === 0) return [leaf.parentNode ?? host, indexOf(leaf)];
    left -= length;
  }
  return [host, host.childNodes.length];
}

function remove(host: Node, start: number, end: number): void {
  let at = 0;
  for (const leaf of leaves(host)) {
    const text = textOfLeaf(leaf);
    const kept = text.slice(0, Math.max(0, start - at)) + text.slice(Math.max(0, end - at));
    at += text.length;
    if (kept === text) continue;
    if (kept !== '') leaf.nodeValue = kept;
    else {
      let emptied = leaf;
      while (emptied.parentNode !== host && emptied.parentNode?.childNodes.length === 1) emptied = emptied.parentNode;
      emptied.parentNode?.removeChild(emptied);
    }
  }
}

function insert(host: Element, offset: number, text: string): void {
  const [node, at] = placeOf(host, offset);
  const document = host.ownerDocument;
  const isText = node.nodeType === TEXT_NODE;
  const head = (isText ? node : node.insertBefore(document.createTextNode(''), node.childNodes[at] ?? null)) as Text;
  const [before, after] = isText ? [head.data.slice(0, at), head.data.slice(at)] : ['', ''];
  const [first = '', ...lines] = text
    .split('\n')
    .map((line, index, all) => line + (index === all.length - 1 ? after : ''));
  head.data = before + first;
  head.after(...lines.flatMap((line) => [document.createElement('br'), document.createTextNode(line)]));
}

/** Edits a `contenteditable` element through the document's selection. A new line is a `<br>`. */
export function contentEditor(host: Element): Editor {
  const selection = windowOf(host).getSelection();
  // A last `<br>` only holds its line open: the caret cannot pass it.
  const text = (): string => textOf([host]).slice(0, leaves(host).at(-1)?.nodeName === 'BR' ? -1 : undefined);
  const read = (node: Node | null | undefined, offset = 0): number =>
    node && host.contains(node) ? Math.min(offsetOf(host, [node, offset]), text().length) : 0;
  const select = (anchor: number, focus: number): void => {
    const place = (offset: number): Place => placeOf(host, Math.min(offset, text().length));
    selection?.setBaseAndExtent(...place(anchor), ...place(focus));
  };
  return {
    element: host,
    multiline: true,
    readOnly: false,
    text,
    select,
    selection: () => ({
      anchor: read(selection?.anchorNode, selection?.anchorOffset),
      focus: read(selection?.focusNode, selection?.focusOffset),
    }),
    accept: (offered) => offered.replace(/\r\n?/g, '\n'),
    replace(start, end, inserted) {
      // Inserting first keeps the new text inside the element that held the old.
      if (inserted !== '') insert(host, end, inserted);
      if (start < end) remove(host, start, end);
      select(start + inserted.length, start + inserted.length);
    },
  };
}
