import { runInline } from '../dom/events/handlers';
import { Links } from '../loading/links';
import type { Resources } from '../loading/resources';
import { queueTask } from '../real-time';
import type { Patches } from './patches';
import type { Runner, Scripts } from './scripts';
import type { Tab } from './tab';

/** What loads the things that one document names. `patches` is undone when the document goes. */
export interface Loaders {
  readonly resources: Resources;
  readonly patches: Patches;
  /** Missing if the page's scripts are not to run. */
  readonly scripts?: Scripts;
}

/** An `async` script may run at any time before `load`. The latest is the one that hides no race in a page. */
function turnOf(script: HTMLScriptElement): 'at once' | 'deferred' | 'async' {
  const isModule = script.type.trim().toLowerCase() === 'module';
  if (!isModule && !script.hasAttribute('src')) return 'at once';
  if (script.hasAttribute('async')) return 'async';
  return isModule || script.hasAttribute('defer') ? 'deferred' : 'at once';
}

/** It waits only for what has to be fetched, so a page of inline scripts has loaded when this returns. */
async function runAndFinish(tab: Tab, elements: HTMLScriptElement[], loaders: Required<Loaders>): Promise<void> {
  const { window } = tab;
  const { document } = window;
  const { resources, scripts, patches } = loaders;
  let readyState: DocumentReadyState;
  const enter = (next: DocumentReadyState): void => {
    readyState = next;
    document.dispatchEvent(new window.Event('readystatechange'));
  };
  patches.define(document, 'readyState', { get: () => readyState });
  enter('loading');
  const runners = elements.map((script) => scripts.prepare(script, true));
  const inTurn = (turn: string): (Runner | Promise<Runner>)[] =>
    runners.filter((_, index) => turnOf(elements[index]!) === turn);
  // Scripts may measure the page, so they wait for its sheets.
  if (resources.isBusy) await resources.idle();
  const steps = [
    ...inTurn('at once'),
    () => enter('interactive'),
    ...inTurn('deferred'),
    () => document.dispatchEvent(new window.Event('DOMContentLoaded', { bubbles: true })),
    ...inTurn('async'),
  ];
  const isFetching = runners.some((runner) => typeof runner !== 'function');
  for (const step of steps) {
    const run = typeof step === 'function' ? step : await step;
    if (resources.isClosed) return;
    run();
    // The promises that one script has settled are seen to before the next runs.
    if (isFetching) await new Promise<void>(queueTask);
  }
  if (resources.isBusy) await resources.idle();
  if (resources.isClosed) return;
  enter('complete');
  scripts.isWatching = resources.site !== undefined;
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

function insert(document: Document, parsed: Document): ChildNode[] {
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
  return nodes;
}

/** Adds a fragment or a whole document to what the window already shows. Gives the nodes added, and the end of the load. */
export function loadMarkup(tab: Tab, markup: string, loaders: Loaders): { nodes: ChildNode[]; loaded: Promise<void> } {
  const { document, DOMParser } = tab.window;
  const { resources, patches, scripts } = loaders;
  const parsed = new DOMParser().parseFromString(markup, 'text/html');
  // Where scripts run, what stands in for them is only text.
  if (scripts) for (const fallback of parsed.querySelectorAll('noscript')) fallback.textContent = fallback.innerHTML;
  const elements = [...parsed.querySelectorAll('script')];
  const links = new Links(tab, resources);
  // jsdom's elements do not announce themselves.
  const unannounced = tab.own ? [] : [...parsed.querySelectorAll('link')];
  if (tab.own) patches.set(tab.own.page, 'links', links);
  attachDeclaredShadows(parsed);
  links.isInMarkup = true;
  const nodes = insert(document, parsed);
  for (const link of unannounced) links.update(link);
  links.isInMarkup = false;
  if (scripts && !tab.own) wakeHandlers(document);
  const loading = scripts ? runAndFinish(tab, elements, { ...loaders, scripts }) : resources.idle();
  return { nodes, loaded: Promise.race([loading, resources.closed]) };
}
