import { Buffer } from 'node:buffer';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { addConstants, extend, stored } from '../dom/members';

const STATES = { EMPTY: 0, LOADING: 1, DONE: 2 };

export class FileReader extends EventTarget {
  static {
    addConstants(this, STATES);
    extend(this.prototype, handlerMembers(['loadstart', 'progress', 'load', 'loadend', 'abort', 'error']));
    extend(this.prototype, stored({ readyState: STATES.EMPTY, result: null, error: null }));
  }

  declare readyState: number;
  declare result: string | ArrayBuffer | null;

  readAsArrayBuffer(blob: Blob): void {
    this.#read(blob, (bytes) => bytes);
  }
  readAsText(blob: Blob, encoding?: string): void {
    this.#read(blob, (bytes) => new TextDecoder(encoding).decode(bytes));
  }
  readAsBinaryString(blob: Blob): void {
    this.#read(blob, (bytes) => Buffer.from(bytes).toString('latin1'));
  }

  readAsDataURL(blob: Blob): void {
    this.#read(
      blob,
      (bytes) => `data:${blob.type || 'application/octet-stream'};base64,${Buffer.from(bytes).toString('base64')}`,
    );
  }

  abort(): void {
    this.#finish('abort', null, 0);
  }

  #read(blob: Blob, convert: (bytes: ArrayBuffer) => string | ArrayBuffer): void {
    this.readyState = STATES.LOADING;
    void blob.arrayBuffer().then((bytes) => this.#finish('load', convert(bytes), blob.size));
  }

  #finish(outcome: string, result: string | ArrayBuffer | null, size: number): void {
    if (this.readyState !== STATES.LOADING) return;
    this.readyState = STATES.DONE;
    this.result = result;
    for (const type of [outcome, 'loadend'])
      fire(this, type, { lengthComputable: true, loaded: size, total: size }, 'ProgressEvent');
  }
}
