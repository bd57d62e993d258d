import type { Point } from '../steps';
import { DataTransfer } from '../data-transfer';
import { isLink } from '../element-kinds';
import { type EventFields, fire, windowOf } from '../fire';
import { lineage } from '../flat-tree';
import { placeFields, type Pointer } from './pointer';

/** How far the mouse must go for a press to become a drag. */
const THRESHOLD = 4;

function isDraggable(element: Element): boolean {
  const setting = element.getAttribute('draggable');
  return setting === 'true' || (setting !== 'false' && (isLink(element) || element.localName === 'img'));
}

/** The effects that a value of `effectAllowed` stands for, the default first. */
function effectsOf(allowed: string): string[] {
  if (allowed === 'all' || allowed === 'uninitialized') return ['copy', 'move', 'link'];
  return ['move', 'link', 'copy'].filter((effect) => allowed.toLowerCase().includes(effect));
}

/** HTML drag and drop, from a press on something draggable to the release. */
export class DragAndDrop {
  #state: 'pressed' | 'started' | 'refused' = 'pressed';
  #over: Element | undefined;
  #accepted = false;
  readonly #origin: Point;
  readonly #dataTransfer = Object.assign(new DataTransfer(), { effectAllowed: 'uninitialized' });

  /** `source` is what was pressed, until the drag starts. A page may make it or an ancestor draggable meanwhile. */
  constructor(
    private source: Element,
    private readonly pointer: Pointer,
  ) {
    this.#origin = pointer.at;
  }

  /** Whether the browser has taken the mouse, so that the page gets no more of its events. */
  get started(): boolean {
    return this.#state === 'started';
  }

  async move(): Promise<void> {
    if (this.#state === 'pressed') await this.#start();
    if (!this.started) return;
    const [previous, target] = [this.#over, this.pointer.hit()];
    this.#over = target;
    if (target === previous) {
      await this.#send(this.source, 'drag');
      this.#accepted = await this.#offer(target, 'dragover');
    } else {
      this.#accepted = await this.#offer(target, 'dragenter', { relatedTarget: previous ?? null });
      if (previous) await this.#send(previous, 'dragleave', { relatedTarget: target, cancelable: false });
    }
  }

  async drop(): Promise<void> {
    // The browser asks the target once more before it drops.
    await this.move();
    if (!this.#accepted) this.#dataTransfer.dropEffect = 'none';
    if (this.#over) await this.#send(this.#over, this.#accepted ? 'drop' : 'dragleave', { cancelable: this.#accepted });
    await this.#send(this.source, 'dragend', { cancelable: false });
  }

  async #start(): Promise<void> {
    const { at } = this.pointer;
    if (Math.max(Math.abs(at.x - this.#origin.x), Math.abs(at.y - this.#origin.y)) < THRESHOLD) return;
    const source = lineage(this.source).find(isDraggable);
    this.source = source ?? this.source;
    const proceed = source && (await this.#send(source, 'dragstart', placeFields(windowOf(source), this.#origin)));
    this.#state = proceed ? 'started' : 'refused';
    if (proceed) await this.pointer.cancel();
  }

  /** A target accepts by cancelling the event, with an effect that the source allows. */
  async #offer(target: Element, type: string, fields?: EventFields): Promise<boolean> {
    const transfer = this.#dataTransfer;
    const allowed = effectsOf(transfer.effectAllowed);
    transfer.dropEffect = allowed[0] ?? 'none';
    return !(await this.#send(target, type, fields)) && allowed.includes(transfer.dropEffect);
  }

  #send(target: Element, type: string, fields: EventFields = {}): Promise<boolean> {
    const own = { ...this.pointer.mouseFields(), dataTransfer: this.#dataTransfer };
    return fire(target, 'DragEvent', type, { ...own, ...fields });
  }
}
