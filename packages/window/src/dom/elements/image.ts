// An image loads if its address needs no network. Any other stays pending, since neither outcome is known.
import { resolveObjectURL } from 'node:buffer';
import { type ImageSize, imageSizeAt, localSourceOf, sizeOfImage } from '../../image-size';
import { queueTask } from '../../real-time';
import { fire } from '../events/fire';
import { accessors, type Members } from '../members';
import { pageOf } from '../page';
import { ON_ATTRIBUTE, ON_CONNECT } from '../tree/steps';

interface Request {
  readonly finished: Promise<void>;
  isDone: boolean;
  size?: ImageSize;
}

const requests = new WeakMap<Element, Request>();

async function sizeAt(address: string): Promise<ImageSize | undefined> {
  const blob = address.startsWith('blob:') ? resolveObjectURL(address) : undefined;
  return blob ? sizeOfImage(new Uint8Array(await blob.arrayBuffer())) : imageSizeAt(address);
}

function load(image: HTMLImageElement): void {
  requests.delete(image);
  const source = image.getAttribute('src');
  if (source === null || !pageOf(image)) return;
  const address = source === '' || source.startsWith('blob:') ? source : localSourceOf(image);
  if (address === undefined) return;
  const finish = async (): Promise<void> => {
    const size = await sizeAt(address);
    await new Promise<void>(queueTask);
    Object.assign(request, { size, isDone: true });
    if (requests.get(image) === request) fire(image, size ? 'load' : 'error');
  };
  const request: Request = { isDone: false, finished: finish() };
  requests.set(image, request);
}

export const imageMembers: Members<HTMLImageElement> = {
  get complete(): boolean {
    return !this.getAttribute('src') || requests.get(this)?.isDone === true;
  },
  get currentSrc(): string {
    return this.src;
  },
  get naturalWidth(): number {
    return requests.get(this)?.size?.width ?? 0;
  },
  get naturalHeight(): number {
    return requests.get(this)?.size?.height ?? 0;
  },
  async decode(): Promise<void> {
    const request = requests.get(this);
    await request?.finished;
    if (request && !request.size) throw new DOMException('The source image cannot be decoded.', 'EncodingError');
  },
  [ON_ATTRIBUTE](name: string): void {
    if (name === 'src') load(this);
  },
  /** One that was parsed in a document with no window has not started yet. */
  [ON_CONNECT](): void {
    if (!requests.has(this)) load(this);
  },
};

/** The attribute's number, or else the size that the image is drawn at, or its own. */
export const imageSizeMembers = accessors<HTMLImageElement>(['width', 'height'], (side) => ({
  get(): number {
    const given = parseInt(this.getAttribute(side) ?? '', 10);
    if (given >= 0) return given;
    return side === 'width' ? this.clientWidth || this.naturalWidth : this.clientHeight || this.naturalHeight;
  },
  set(value: number): void {
    this.setAttribute(side, String(Math.max(0, value | 0)));
  },
}));
