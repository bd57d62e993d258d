import { onView, runInScope, withId } from 'kscreen';
import type { Scene } from '../../fixtures/kits/app';
import { host, mustFail, openApp } from '../../support';
import { SCRIPTS } from './scripts';
import { type Kit, KITS, NONE, TABLE } from './table';

/** Long enough for a kit to answer, so that what fails is the effect and not the gesture. */
const REFUSAL = { timeout: 400 };

/** These show what was entered even if the app does not take it, so that not even a person could tell. */
const KEEPS_ITS_OWN = ['Mantine time'];

/** Tries each widget that the kit has a component for. One kit has a file to itself, as it would have an app. */
export function testKit(kit: Kit): void {
  const fixture = `kits/${kit.toLowerCase().replace(' ', '-')}.tsx`;
  const rows = Object.entries(TABLE).map(([scene, [widget, ...components]]) => ({
    scene: scene as Scene,
    widget,
    component: components[KITS.indexOf(kit)],
  }));

  test.each(rows.filter(({ component }) => component !== NONE && !component!.endsWith(`not on ${host}`)))(
    '$scene: $widget on $component',
    async ({ scene }) => {
      const page = await openApp(fixture, { scene });
      const holds = async (value: unknown) => void (await onView(withId('held')).hasText(JSON.stringify(value)));
      await SCRIPTS[scene]({
        holds,
        async refuses(action, expected = /did not have its effect/) {
          if (KEEPS_ITS_OWN.includes(`${kit} ${scene}`)) return;
          await page.evaluate(() => Reflect.set(window, 'isDeaf', true));
          const { message } = await mustFail(runInScope(REFUSAL, async () => action()));
          expect(message).toMatch(expected);
        },
      });
    },
  );
}
