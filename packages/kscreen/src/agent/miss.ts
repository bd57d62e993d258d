import type { ErrorCode, Explanation } from '../protocol/failure';

/** Thrown when the page is not as a command needs it. It is no `Error`, because a stack costs time while polling. */
export class Miss {
  /** The query step that could not be resolved, if that is the cause. */
  stepIndex?: number;
  /** For a view that was not found: the miss that says why it may be there all the same, if it may. */
  doubt?: () => Miss | undefined;

  constructor(
    readonly code: ErrorCode,
    /** One sentence, cheap to make. */
    readonly summary: string,
    /** Runs only if this attempt turns out to be the last. */
    readonly explain: () => Explanation = () => ({}),
    /** Another attempt cannot help. */
    readonly final: boolean = false,
  ) {}
}
