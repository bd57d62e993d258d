import { windowOf } from '../fire';
import { deleteContent, insertLineBreak, insertParagraph, insertText } from './content-changes';
import { ContentText, isText, type Place } from './content-text';
import type { Editor } from './editor';

/** Edits a `contenteditable` element through the document's selection. */
export function contentEditor(host: Element): Editor {
  const selection = windowOf(host).getSelection();
  const offsetIn = (content: ContentText, node: Node | null | undefined, offset = 0): number =>
    node && host.contains(node) ? content.offsetOf([node, offset]) : 0;

  /** The caret's own place, if it is at the offset: it tells which of two neighbouring texts is being typed in. */
  function caretAt(content: ContentText, offset: number): Place {
    const node = selection?.focusNode;
    const isThere =
      node && isText(node) && host.contains(node) && offsetIn(content, node, selection.focusOffset) === offset;
    return isThere && node.data.trim() !== '' ? [node, selection.focusOffset] : content.placeOf(offset);
  }

  function rangeOf(start: number, end: number): Range {
    const content = new ContentText(host);
    const range = host.ownerDocument.createRange();
    range.setStart(...(start === end ? caretAt(content, start) : content.placeOf(start, true)));
    if (start === end) range.collapse(true);
    else range.setEnd(...content.placeOf(end));
    return range;
  }

  return {
    element: host,
    multiline: true,
    readOnly: false,
    text: () => new ContentText(host).text,
    select(anchor, focus) {
      const content = new ContentText(host);
      const place = (offset: number): Place => content.placeOf(Math.min(offset, content.text.length));
      selection?.setBaseAndExtent(...place(anchor), ...place(focus));
    },
    selection() {
      const content = new ContentText(host);
      return {
        anchor: offsetIn(content, selection?.anchorNode, selection?.anchorOffset),
        focus: offsetIn(content, selection?.focusNode, selection?.focusOffset),
      };
    },
    accept: (offered) => offered.replace(/\r\n?/g, '\n'),
    replace(start, end, inserted, staysInBlock) {
      const range = rangeOf(start, end);
      const [first = '', ...lines] = inserted.split('\n');
      // Inserting first keeps the new text inside the element that held the old.
      if (first !== '') insertText(host, range, first);
      if (start < end) deleteContent(host, range);
      for (const line of lines) {
        (staysInBlock ? insertLineBreak : insertParagraph)(host, range);
        if (line !== '') insertText(host, range, line);
      }
      selection?.collapse(range.startContainer, range.startOffset);
    },
  };
}
