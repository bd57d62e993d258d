import { runInline } from '../dom/events/handlers';
import { readResource } from './resource';
import type { Scripts } from './scripts';
import type { Tab } from './tab';

const isDeferred = (script: HTMLScriptElement): boolean =>
  script.type === 'module' || (script.hasAttribute('defer') && script.hasAttribute('src'));

function runAndFinish({ window }: Tab, elements: HTMLScriptElement[], scripts: Scripts): void {
  const { document } = window;
  const enter = (readyState: DocumentReadyState): void => {
    Object.defineProperty(document, 'readyState', { value: readyState, configurable: true });
    document.dispatchEvent(new window.Event('readystatechange'));
  };
  enter('loading');
  for (const script of elements) if (!isDeferred(script)) scripts.run(script);
  enter('interactive');
  for (const script of elements) if (isDeferred(script)) scripts.run(script);
  document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true }));
  enter('complete');
  Reflect.deleteProperty(document, 'readyState');
  window.dispatchEvent(new window.Event('load'));
}

/** jsdom reads an `onclick` attribute only when it is set in a document that has a window, and `onpointerdown` never. */
function wakeHandlers(document: Document): void {
  for (const element of document.querySelectorAll('body, body *')) {
    for (const { name, value } of [...element.attributes].filter((it) => /^on[a-z]+$/.test(it.name))) {
      const handler = (event: Event): unknown => runInline(element, value, event);
      if (name in element) Reflect.set(element, name, handler);
      else element.addEventListener(name.slice(2), handler);
    }
  }
}

function attachDeclaredShadows(root: ParentNode): void {
  for (const template of root.querySelectorAll<HTMLTemplateElement>('template[shadowrootmode]')) {
    const shadow = template.parentElement!.attachShadow({
      mode: template.getAttribute('shadowrootmode') as ShadowRootMode,
    });
    shadow.append(template.content);
    template.remove();
    attachDeclaredShadows(shadow);
  }
}

/** Adds a fragment or a whole document to what the window already shows. Returns the nodes added. */
export function loadMarkup(tab: Tab, markup: string, scripts?: Scripts): ChildNode[] {
  const { document, DOMParser } = tab.window;
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  const elements = [...parsed.querySelectorAll('script')];
  for (const link of parsed.querySelectorAll('link[rel~="stylesheet"][href]')) {
    const textContent = readResource(tab, new URL(link.getAttribute('href')!, document.baseURI).href);
    const media = link.getAttribute('media');
    if (textContent) link.after(Object.assign(parsed.createElement('style'), { textContent }, media && { media }));
  }
  attachDeclaredShadows(parsed);
  const nodes = [...parsed.head.childNodes, ...parsed.body.childNodes];
  for (const part of ['documentElement', 'head', 'body'] as const) {
    for (const attribute of [...parsed[part].attributes])
      document[part].setAttributeNode(parsed[part].removeAttributeNode(attribute));
  }
  for (const part of ['head', 'body'] as const) {
    const fragment = parsed.createDocumentFragment();
    for (const node of [...parsed[part].childNodes]) fragment.appendChild(node);
    document[part].appendChild(fragment);
  }
  if (scripts) {
    if (!tab.own) wakeHandlers(document);
    scripts.load(() => runAndFinish(tab, elements, scripts));
  }
  return nodes;
}
