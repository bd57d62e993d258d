// A loaded screen's fields compile at any depth, with the calls of any widget.
import { loadManifest, onScreen } from 'kscreen';

export async function pay(manifest: string): Promise<void> {
  const screen = onScreen(loadManifest(manifest).Pay);
  await screen.billing.city.typeText('Bonn');
  await screen.tabs[1].click();
  await screen.lines.childAt(2).name.hasText('Tea');
}
