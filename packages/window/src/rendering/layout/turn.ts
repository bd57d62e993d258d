// Carries a finished layout from one writing mode's frame to another's.
import { isVertical, sideIn } from '../css/writing-modes';
import { inset } from './areas';
import { type Edges, edgesOf } from './box-style';
import type { Fragment, Placed, Rect } from './fragment';

type Size = Pick<Rect, 'width' | 'height'>;

export class Turn {
  readonly swaps: boolean;
  readonly #flipsX: boolean;
  readonly #flipsY: boolean;

  constructor(
    readonly from: string,
    readonly to: string,
  ) {
    this.swaps = isVertical(from) !== isVertical(to);
    this.#flipsX = /right|bottom/.test(sideIn('left', to, from));
    this.#flipsY = /right|bottom/.test(sideIn('top', to, from));
  }

  edges(edges: Edges): Edges {
    return edgesOf((side) => edges[sideIn(side, this.to, this.from)]);
  }

  /** `within` is the size, before the turn, of what the rectangle is measured from. */
  rect(rect: Rect, within: Size): Rect {
    const { width, height } = this.#size(rect);
    const [x, y] = this.swaps ? [rect.y, rect.x] : [rect.x, rect.y];
    const outer = this.#size(within);
    return {
      x: this.#flipsX ? outer.width - x - width : x,
      y: this.#flipsY ? outer.height - y - height : y,
      width,
      height,
    };
  }

  fragment(fragment: Fragment): Fragment {
    const { border, padding, contents } = fragment;
    const { areaOf } = contents;
    const content = inset(inset({ ...fragment, x: 0, y: 0 }, border), padding);
    const size = this.#size(fragment);
    return {
      ...size,
      border: this.edges(border),
      padding: this.edges(padding),
      innerHeight: this.swaps ? content.width : fragment.innerHeight,
      contents: {
        height: this.swaps ? content.width : contents.height,
        placed: contents.placed.map((placed) => this.#placed(placed, fragment)),
        areaOf:
          areaOf && ((style, around) => this.rect(areaOf(style, new Turn(this.to, this.from).edges(around)), content)),
      },
    };
  }

  #size({ width, height }: Size): Size {
    return this.swaps ? { width: height, height: width } : { width, height };
  }

  #placed({ box, x, y, margin, fragment, area, pieces, anchor }: Placed, within: Size): Placed {
    const corner = this.rect({ x, y, width: fragment?.width ?? 0, height: fragment?.height ?? 0 }, within);
    return {
      box,
      x: pieces ? 0 : corner.x,
      y: pieces ? 0 : corner.y,
      margin: this.edges(margin),
      fragment: fragment && this.fragment(fragment),
      area: area && this.rect(area, within),
      pieces: pieces?.map((piece) => ({
        ...this.rect({ ...piece, x: piece.x + x, y: piece.y + y }, within),
        text: piece.text,
      })),
      anchor: anchor && this.rect({ ...anchor, width: 0, height: 0 }, { width: 1, height: 1 }),
    };
  }
}
