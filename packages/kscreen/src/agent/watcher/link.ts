import type { Intent } from '../../protocol/device';
import type { DialogAnswer, ShownDialog } from '../../protocol/dialogs';
import type { PageRequest, StubAnswer, StubRequest } from '../../protocol/network';

/** The watcher's way to the test, which in a browser is in another process. */
export interface TestLink {
  onIntent(intent: Intent): void;
  onRequest(request: PageRequest): void;
  onDialog(dialog: ShownDialog): void;
  /** Null if the test is out of reach, as it is from a page that is closing. */
  askStubs(request: StubRequest): Promise<StubAnswer | null>;
  /** Only a test in the page's own process can answer at once. A browser's driver answers the real dialog. */
  takeDialogAnswer?(): DialogAnswer | undefined;
}
