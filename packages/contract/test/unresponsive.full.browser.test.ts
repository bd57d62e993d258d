// A page is given five seconds to answer, however short the timeout, so these take that long. They wait together.
import { defineAction, withId } from 'kscreen';
import { sharedBrowser } from '../../tooling/shared-browser';
import { pageOf } from './stalls';

const QUICK = { timeout: 0 };

/** An alert that a listener leaves open stops the page as a loop would, and takes no processor. */
const open = async () =>
  pageOf(await sharedBrowser(), '<button id="stop" onclick="alert()">Stop</button>', async (page) =>
    page.on('dialog', () => {}),
  );

test.concurrent('a page that stops fails a click, a check and then closes', async () => {
  const { app } = await open();
  const stop = app.view(withId('stop'));
  await expect(stop.click(QUICK)).rejects.toMatchObject({ code: 'PAGE_UNRESPONSIVE' });
  await expect(stop.doesNotExist(QUICK)).rejects.toThrow('doesNotExist() failed: The page does not answer.');
  await app.close();
});

test.concurrent('an action whose promise never settles is given up on', async () => {
  const hang = defineAction('hang', () => new Promise<void>(() => {}));
  const { app } = await open();
  await expect(app.view(withId('stop')).perform(hang(), QUICK)).rejects.toThrow('had not settled');
  await app.close();
});
