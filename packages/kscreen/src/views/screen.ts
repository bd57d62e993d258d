import { type MatcherInput, toMatcher } from '../matchers/builder';
import { defineNode } from './node';
import { ScreenPart } from './screen-part';

/**
 * A page, or a part of one, described by its fields. Reach it with `onScreen`, or make it a field of another screen.
 *
 * @example
 * class LoginScreen extends KScreen {
 *   static root = withId('login');
 *   submit = new KButton(withText('Log in'));
 * }
 */
export class KScreen extends ScreenPart {
  /** @param root Mounts this instance under another root than its class's. */
  constructor(root?: MatcherInput) {
    super();
    // Read rather than declared, so that a subclass writes `static root` with no `override`.
    const { name, root: classRoot, frame } = new.target as ScreenStatics;
    const scope = root ?? classRoot;
    defineNode(this, {
      steps: [
        ...(frame === undefined ? [] : [{ kind: 'frame', matcher: toMatcher(frame, `${name}.frame`) } as const]),
        ...(scope === undefined ? [] : [{ kind: 'view', matcher: toMatcher(scope, `${name}.root`) } as const]),
      ],
    });
  }
}

interface ScreenStatics {
  readonly name: string;
  /** The element that scopes every field. */
  readonly root?: MatcherInput;
  /** The iframe that the screen is in. `root` is then looked for inside it. */
  readonly frame?: MatcherInput;
}
