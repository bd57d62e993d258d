export const DIALOG_KINDS = ['alert', 'confirm', 'prompt'] as const;

/** What a test has decided for a native dialog. With no `text`, an accepted prompt gives the text that it offered. */
export interface DialogAnswer {
  readonly accepts: boolean;
  readonly text?: string;
}

/** A native dialog that the page has shown. */
export interface ShownDialog {
  readonly kind: (typeof DIALOG_KINDS)[number];
  readonly message: string;
  /** It was dismissed, and the test had given no answer. */
  readonly isUnanswered: boolean;
}
