import type { Members } from '../members';

/** jsdom lacks these too, so they use only standard DOM calls. The rendering replaces the getter of `innerText`. */
export const editingMembers: Members<HTMLElement> = {
  get innerText(): string {
    return this.textContent;
  },
  set innerText(text: string | null) {
    const lines = String(text ?? '').split(/\r\n?|\n/);
    const content = lines.flatMap((line, index) => [
      ...(index > 0 ? [this.ownerDocument.createElement('br')] : []),
      ...(line ? [line] : []),
    ]);
    this.replaceChildren(...content);
  },
  get contentEditable(): string {
    return (this.getAttribute('contenteditable') ?? 'inherit').toLowerCase() || 'true';
  },
  set contentEditable(value: string) {
    if (value === 'inherit') this.removeAttribute('contenteditable');
    else this.setAttribute('contenteditable', value);
  },
  get isContentEditable(): boolean {
    const { contentEditable } = this;
    return contentEditable === 'inherit' ? this.parentElement?.isContentEditable === true : contentEditable !== 'false';
  },
};
