// A module that imports CSS puts it in the document once, as it loads. A session with a window of its own, such as a
// concurrent test's, needs those sheets too, and what it is the first to import must outlive it.

/** Names the file of a sheet that kscreen adds for a module. */
export const FILE_ATTRIBUTE = 'data-kscreen-file';
const MARKS = [FILE_ATTRIBUTE, 'data-vite-dev-id'];

export function addSheet(document: Document, css: string | null, file: string, mark = FILE_ATTRIBUTE): void {
  const sheet = Object.assign(document.createElement('style'), { textContent: css });
  sheet.setAttribute(mark, file);
  document.head?.append(sheet);
}

function copyMissing(from: Document, to: Document): void {
  for (const mark of MARKS) {
    const sheetsOf = ({ head }: Document): Element[] => [...(head?.querySelectorAll(`style[${mark}]`) ?? [])];
    const present = new Set(sheetsOf(to).map((sheet) => sheet.getAttribute(mark)));
    for (const sheet of sheetsOf(from).filter((it) => !present.has(it.getAttribute(mark)))) {
      addSheet(to, sheet.textContent, sheet.getAttribute(mark)!, mark);
    }
  }
}

function follow(from: Document, to: Document): MutationObserver {
  const observer = new from.defaultView!.MutationObserver(() => copyMissing(from, to));
  observer.observe(from.head, { childList: true });
  copyMissing(from, to);
  return observer;
}

/** Keeps the imported sheets of two documents the same, until the function returned is called. */
export function shareImportedSheets(home: Document, guest: Document): () => void {
  const observers = [follow(home, guest), follow(guest, home)];
  return () => observers.forEach((observer) => observer.disconnect());
}
