let hasWarned = false;

function hasSheet(root: Document | ShadowRoot): boolean {
  if (root.querySelector('style, link[rel~="stylesheet"]') || root.adoptedStyleSheets?.length) return true;
  return [...root.querySelectorAll('*')].some(({ shadowRoot }) => shadowRoot && hasSheet(shadowRoot));
}

/** Says, once in a test file, that the page seems to be without the app's CSS. A check on it may pass for that reason. */
export function warnIfUnstyled(document: Document): void {
  const classed = hasWarned ? null : document.querySelector('body [class]:not([class=""])');
  if (!classed || hasSheet(document)) return;
  hasWarned = true;
  console.warn(
    "kscreen: the page's elements have classes, but no style sheet is loaded, so what the app's CSS hides or sizes is " +
      'not hidden or sized here. Import the CSS in the test (with the plugin from kscreen/vitest, or with ' +
      'kscreen/jest-transform), or pass it: launch({ css }). If the page has none, say so with `css: []`.',
  );
}
