import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { extend } from '../dom/members';
import { queueTask } from '../real-time';

const partners = new WeakMap<MessagePort, MessagePort>();

export class MessagePort extends EventTarget {
  static {
    extend(this.prototype, handlerMembers(['message']));
  }

  postMessage(data: unknown): void {
    const partner = partners.get(this);
    if (partner) queueTask(() => partners.has(partner) && fire(partner, 'message', { data }, 'MessageEvent'));
  }

  start(): void {}

  close(): void {
    partners.delete(this);
  }
}

/** Node's own would keep the process alive for as long as a scheduler listens to it. */
export class MessageChannel {
  readonly port1 = new MessagePort();
  readonly port2 = new MessagePort();

  constructor() {
    partners.set(this.port1, this.port2).set(this.port2, this.port1);
  }
}
