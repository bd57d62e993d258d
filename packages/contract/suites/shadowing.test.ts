// An app's own members, and a form's fields, may have the names of DOM members.
import { KButton, KRecyclerView, onView, withId, withRole, withText } from 'kscreen';
import { mustFail, openPage, QUICK } from '../support';

const NAMES =
  `children childNodes parentNode parentElement firstChild nextSibling firstElementChild nextElementSibling nodeType
  localName id style shadowRoot matches getAttribute hasAttribute getBoundingClientRect scrollIntoView scrollTo textContent
  isConnected ownerDocument classList scrollHeight clientHeight`.split(/\s+/);

test("a form's fields hide nothing from the agent", async () => {
  const fields = NAMES.map((name) => `<input type="hidden" name="${name}">`).join('');
  const page = await openPage(`<form id="order" style="height:60px;overflow:auto" aria-label="Order">${fields}
    <ul id="list">${'<li>Tea</li>'.repeat(9)}</ul><button type="button" onclick="this.textContent = 'Sent'">Send</button></form>`);
  await page.view(withId('order')).isDisplayed().containsText('Send');
  await page
    .view(new KRecyclerView(withId('list')))
    .hasSize(9)
    .lastChild()
    .isDisplayed();
  await onView(new KButton(withRole('button', 'Send'))).click();
  await mustFail(page.view(withText('Sent')).doesNotExist(QUICK));
});

test("a custom element's members hide nothing either", async () => {
  const page = await openPage(`<script>
    customElements.get('own-list') ?? customElements.define('own-list', class extends HTMLElement {
      get children() { return []; }
      get childElementCount() { return 0; }
      matches() { return true; }
      scrollTo() {}
    });</script><own-list id="list" style="display:block;height:60px;overflow:auto">${'<p>Tea</p>'.repeat(9)}</own-list>`);
  await page
    .view(new KRecyclerView(withId('list')))
    .hasSize(9)
    .lastChild()
    .isDisplayed();
});
