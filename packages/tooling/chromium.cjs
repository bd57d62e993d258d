// Tests and benchmarks find their browser as the `kscreen` command does.
const command = require('../kscreen/src/cli/pages/chromium.cjs');

/** Work of the browser's own that no page can see. Together they double the cost of opening a page. */
const UNSEEN = ['WebUIOmniboxPopup', 'WebUIOmniboxAimPopup', 'SpareRendererForSitePerProcess', 'RenderDocument'];

/** Chromium reads only the last `--disable-features`, so ours repeats those of Playwright's that apply on Linux. */
const PLAYWRIGHTS = `AimEnabled AvoidCorsURLLoaderRestartOnRedirect AvoidUnnecessaryBeforeUnloadCheckSync
  DestroyProfileOnBrowserClose HttpsFirstBalancedModeAutoEnable HttpsUpgrades LensOverlay MediaRouter
  NetworkTimeServiceQuerying OptimizationHints PaintHolding PreconnectToSearch SuppressFullscreenFromUnfocusedView
  ThirdPartyStoragePartitioning`.split(/\s+/);

function launchOptions() {
  const options = command.launchOptions();
  return { ...options, args: [...options.args, `--disable-features=${[...UNSEEN, ...PLAYWRIGHTS]}`] };
}

module.exports = { findChromium: command.findChromium, launchOptions };
