// The changes that typing makes to an editable element. Each takes a range, and leaves it at the caret.
import { blockOf, indexOf, isBlock, isText } from './content-text';

const isEmptyInline = (node: Node): boolean =>
  isText(node)
    ? node.data === ''
    : !isBlock(node) &&
      /^(A|B|CODE|EM|FONT|I|MARK|S|SPAN|STRONG|SUB|SUP|U)$/.test(node.nodeName) &&
      [...node.childNodes].every(isEmptyInline);

const holdsNothing = (node: Node): boolean => [...node.childNodes].every(isEmptyInline);

function holdOpen(block: Element): void {
  if (holdsNothing(block)) block.replaceChildren(block.ownerDocument.createElement('br'));
}

/** Removes `node` if it is empty, and then each ancestor that this leaves empty. */
function prune(host: Element, node: Node, isEmpty: (node: Node) => boolean): void {
  const parent = node.parentNode;
  if (node === host || !parent || !isEmpty(node)) return;
  parent.removeChild(node);
  prune(host, parent, isEmpty);
}

/** What follows the range in its block, up to the block's end or the next block. */
function restOfLine(block: Element, range: Range): Node[] {
  const nodes = [...block.childNodes].filter(
    (child) => range.comparePoint(child, child.childNodes.length || (child.nodeValue?.length ?? 0)) >= 0,
  );
  const end = nodes.findIndex(isBlock);
  return end < 0 ? nodes : nodes.slice(0, end);
}

/** Deletes the range's content, and joins the two lines that it starts and ends in. */
export function deleteContent(host: Element, range: Range): void {
  const { startContainer, startOffset, endContainer } = range;
  const [first, last] = [blockOf(host, startContainer), blockOf(host, endContainer)];
  range.deleteContents();
  const moved = first === last ? [] : restOfLine(last, range);
  range.setStart(startContainer, startOffset);
  range.collapse(true);
  if (first !== last) {
    const next = [...first.childNodes].find((child) => isBlock(child) && range.comparePoint(child, 0) > 0) ?? null;
    for (const node of moved) first.insertBefore(node, next);
    prune(host, last, (node) => !node.contains(first) && holdsNothing(node));
  }
  for (const node of [endContainer, startContainer]) prune(host, node, isEmptyInline);
  if (first !== host) holdOpen(first);
}

export function insertText(host: Element, range: Range, text: string): void {
  const { startContainer: node, startOffset: offset } = range;
  if (isText(node)) {
    node.insertData(offset, text);
    return range.setStart(node, offset + text.length);
  }
  const next = node.childNodes[offset] ?? null;
  const added = node.insertBefore(host.ownerDocument.createTextNode(text), next);
  if (next?.nodeName === 'BR' && !next.nextSibling) next.remove();
  range.setStart(added, text.length);
}

export function insertLineBreak(host: Element, range: Range): void {
  const lineBreak = host.ownerDocument.createElement('br');
  range.insertNode(lineBreak);
  for (const text of [lineBreak.previousSibling, lineBreak.nextSibling]) if (text?.nodeValue === '') text.remove();
  if (!lineBreak.nextSibling || isBlock(lineBreak.nextSibling)) lineBreak.after(lineBreak.cloneNode());
  range.setStart(lineBreak.parentNode!, indexOf(lineBreak) + 1);
  range.collapse(true);
}

/** Splits the caret's block in two. Text that stands directly in the host, or in a cell, gets a line break. */
export function insertParagraph(host: Element, range: Range): void {
  const block = blockOf(host, range.startContainer);
  if (block === host || /^(TD|TH|PRE)$/.test(block.nodeName)) return insertLineBreak(host, range);
  range.setEnd(block, block.childNodes.length);
  const rest = range.extractContents();
  const leavesHeading = /^H\d$/.test(block.nodeName) && rest.textContent === '';
  const next = leavesHeading ? host.ownerDocument.createElement('div') : (block.cloneNode() as Element);
  next.removeAttribute('id');
  next.append(rest);
  block.after(next);
  for (const each of [block, next]) holdOpen(each);
  range.setStart(next, 0);
  range.collapse(true);
}
