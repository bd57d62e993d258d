import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { extend } from '../dom/members';
import { queueTask } from '../real-time';
import { structuredCopy } from './structured-copy';

const partners = new WeakMap<MessagePort, MessagePort>();

const isPort = (value: unknown): boolean => value instanceof MessagePort;

/** What the other side receives: a copy of the data, and the ports themselves. */
export function messageOf(data: unknown, transfer: Iterable<unknown> = []): { data: unknown; ports: unknown[] } {
  return { data: structuredCopy(data, isPort), ports: [...transfer].filter(isPort) };
}

export class MessagePort extends EventTarget {
  static {
    extend(this.prototype, handlerMembers(['message']));
  }

  postMessage(data: unknown, transfer?: unknown[] | StructuredSerializeOptions): void {
    const partner = partners.get(this);
    const message = messageOf(data, Array.isArray(transfer) ? transfer : transfer?.transfer);
    if (partner) queueTask(() => partners.has(partner) && fire(partner, 'message', message, 'MessageEvent'));
  }

  start(): void {}

  close(): void {
    partners.delete(this);
  }
}

/** Node's own would keep the process alive for as long as a scheduler listens to it. */
export class MessageChannel {
  readonly #ports = [new MessagePort(), new MessagePort()] as const;

  constructor() {
    partners.set(this.port1, this.port2).set(this.port2, this.port1);
  }

  get port1(): MessagePort {
    return this.#ports[0];
  }
  get port2(): MessagePort {
    return this.#ports[1];
  }
}
