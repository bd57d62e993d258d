// The design system's components, as markup. The browser's own form behaviour makes them work.
const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);

export function textField(name: string, label: string): string {
  return `<div class="ds-field" data-field="${escape(name)}">
    <label>${escape(label)} <input name="${escape(name)}" required></label>
  </div>`;
}

/** A form that says thanks once it has been sent. `content` is markup. */
export function formCard(id: string, title: string, content: string): string {
  return `<form class="ds-card" id="${escape(id)}" onsubmit="event.preventDefault(); this.lastElementChild.hidden = false">
    <h2>${escape(title)}</h2>
    ${content}
    <button>Save</button>
    <p role="status" hidden>Saved</p>
  </form>`;
}
