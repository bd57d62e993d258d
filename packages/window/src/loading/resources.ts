import { Buffer, resolveObjectURL } from 'node:buffer';
import { lookup } from 'mrmime';
import { bytesAt } from '../local-address';
import { essenceOf, follow, isOn, isSuccess, type Reply, type Site } from '../site/site';
import type { Tab } from '../tab/tab';
import { decode, encodingOf } from './decode';

export type Kind = 'script' | 'module' | 'JSON module' | 'style sheet';

export interface Resource {
  /** Its address after any redirects. */
  readonly url: URL;
  readonly text: string;
}

/** Why a resource did not come. One that `isWithheld` was never asked for, so nothing says that it is missing. */
export interface LoadError extends Error {
  readonly address: string;
  readonly isWithheld: boolean;
}

/** Whoever shows the page. */
export interface LoadListener {
  /** Hears that a request has begun, and returns what is to hear of its end. */
  onRequest?(url: URL): () => void;
  /** Hears of something that the page asked for and did not get. */
  onGap?(message: string): void;
}

/** The types that Chromium accepts. */
const TYPES: Record<Kind, RegExp> = {
  // It would run HTML too, and fail on its first character.
  script: /^(?!text\/html$|image\/|audio\/|video\/)/,
  module: /^(text|application)\/(x-)?(java|ecma)script$/,
  'JSON module': /[/+]json$/,
  'style sheet': /^(text\/css)?$/,
};

const never = (): Promise<never> => new Promise(() => undefined);

async function localReply(url: URL): Promise<Reply> {
  if (url.protocol === 'file:') return { url, status: 200, bytes: bytesAt(url.href), type: lookup(url.pathname) ?? '' };
  if (url.protocol === 'data:')
    return { url, status: 200, bytes: bytesAt(url.href), type: url.pathname.split(',')[0]! };
  const blob = resolveObjectURL(url.href);
  if (!blob) throw new Error('there is no such blob');
  return { url, status: 200, bytes: Buffer.from(await blob.arrayBuffer()), type: blob.type };
}

/** Gets the scripts and style sheets of one document: from its site, or with none from files. */
export class Resources {
  isClosed = false;
  readonly #loads = new Map<string, Promise<Resource>>();
  readonly #pending = new Set<Promise<unknown>>();
  readonly #aborts: (() => void)[] = [];
  #fault: Error | undefined;
  #markClosed = (): void => undefined;
  readonly closed = new Promise<void>((resolve) => (this.#markClosed = resolve));

  /** `encoding` is the document's, and serves for a file that names none. */
  constructor(
    private readonly tab: Tab,
    readonly site?: Site,
    private readonly listener: LoadListener = {},
    private readonly encoding?: string,
  ) {}

  get isBusy(): boolean {
    return this.#pending.size > 0 && !this.isClosed;
  }

  /** Rejects with a `LoadError`. Once the document is closed it never settles, so that none of its code goes on. */
  load(address: string, kind: Kind): Promise<Resource> {
    const key = `${kind} ${address}`;
    if (!this.#loads.has(key)) {
      const loading = this.#read(address, kind).finally(() => (this.isClosed ? never() : undefined));
      this.#loads.set(key, loading);
      // The page may try again.
      loading.catch(() => this.#loads.delete(key));
    }
    return this.#loads.get(key)!;
  }

  /** Counts the work as a part of loading. */
  during<Result>(work: Promise<Result>): Promise<Result> {
    const end = (): void => void this.#pending.delete(ended);
    const ended: Promise<void> = work.then(end, end);
    this.#pending.add(ended);
    return work;
  }

  async idle(): Promise<void> {
    while (this.isBusy) await Promise.race([Promise.all(this.#pending), this.closed]);
  }

  /** Tells the test of a load that failed. It fails if the page `isBroken` by that, and cannot mend it itself. */
  report({ message, isWithheld }: LoadError, isBroken: boolean): void {
    if (isBroken && !isWithheld) return this.#addFault(message);
    if (isWithheld) this.tab.log('warn', [message]);
    else this.tab.run(() => console.warn(`kscreen: ${message}`));
    if (this.site) this.listener.onGap?.(message);
  }

  close(): void {
    this.isClosed = true;
    this.#markClosed();
    for (const abort of this.#aborts.splice(0)) abort();
  }

  /** A failure shows only the first of a page's errors, so one names every file. */
  #addFault(message: string): void {
    if (!this.#fault) this.tab.addError((this.#fault = new Error(message)));
    else if (!this.#fault.message.includes(message)) this.#fault.message += `\n${message}`;
  }

  async #read(address: string, kind: Kind): Promise<Resource> {
    const fail = (cause: string, isWithheld = false): never => {
      throw Object.assign(new Error(`The ${kind} ${address.slice(0, 200)} ${cause}.`), { address, isWithheld });
    };
    const reply = await this.#ask(address, kind).catch((error: NodeJS.ErrnoException) =>
      fail(error.code === 'ENOENT' ? 'is missing' : `was not loaded: ${error.message || error.code}`),
    );
    if (typeof reply === 'string') return fail(`was not loaded: ${reply}`, true);
    if (!isSuccess(reply)) fail(this.site!.explain(reply));
    const type = essenceOf(reply);
    if (!TYPES[kind].test(type)) {
      if (type === 'text/html') fail('is missing: an HTML page came in its place');
      fail(`has ${type ? `the type ${type}` : 'no known type'}, which a browser refuses`);
    }
    const declared = encodingOf(reply.bytes, reply.type, kind === 'style sheet' ? 'css' : undefined);
    const encoding = kind.endsWith('module') ? 'utf-8' : (declared ?? this.encoding);
    return { url: reply.url, text: decode(reply.bytes, encoding) };
  }

  /** Gives the reply, or the reason for not asking. */
  async #ask(address: string, kind: Kind): Promise<Reply | string> {
    const { site, tab } = this;
    if (this.isClosed) return 'the page is closed';
    const url = new URL(address);
    if (/^(data|blob):$/.test(url.protocol) || (url.protocol === 'file:' && !site)) return localReply(url);
    if (!site) return 'without `site`, a headless page makes no network request';
    if (!isOn(site, url)) return 'no other origin is asked for scripts or styles';
    const end = this.listener.onRequest?.(url);
    const wants = kind === 'style sheet' ? 'text/css' : undefined;
    const reply = await follow(site, tab.own!.page, url, { wants, onAbort: (it) => this.#aborts.push(it) }).finally(
      end,
    );
    return 'status' in reply ? reply : `it redirects to ${reply.href}, and no other origin is asked`;
  }
}
