import { Buffer } from 'node:buffer';
import { EventTarget } from '../dom/events/event-target';
import { fire } from '../dom/events/fire';
import { handlerMembers } from '../dom/events/handlers';
import { extend } from '../dom/members';

export class FileReader extends EventTarget {
  static readonly EMPTY = 0;
  static readonly LOADING = 1;
  static readonly DONE = 2;
  static {
    extend(this.prototype, handlerMembers(['loadstart', 'progress', 'load', 'loadend', 'abort', 'error']));
  }

  readyState: number = FileReader.EMPTY;
  result: string | ArrayBuffer | null = null;
  error = null;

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
    this.readyState = FileReader.LOADING;
    void blob.arrayBuffer().then((bytes) => this.#finish('load', convert(bytes), blob.size));
  }

  #finish(outcome: string, result: string | ArrayBuffer | null, size: number): void {
    if (this.readyState !== FileReader.LOADING) return;
    this.readyState = FileReader.DONE;
    this.result = result;
    for (const type of [outcome, 'loadend'])
      fire(this, type, { lengthComputable: true, loaded: size, total: size }, 'ProgressEvent');
  }
}
