import { type KView, type Matcher, onView, runInScope, withId } from 'kscreen';
import { mustFail } from './index';

/** The element with this id, as a widget of the given class. */
export const byId = <View extends KView>(Widget: new (matcher: Matcher) => View, id: string): View =>
  onView(new Widget(withId(id)));

/** Demands that a call fail at its first attempt because of what is on the page, and that its message say this. */
export async function fails(call: () => PromiseLike<unknown>, ...phrases: string[]): Promise<void> {
  const { message } = await mustFail(runInScope({ timeout: 0 }, async () => call()));
  for (const phrase of phrases) expect(message).toContain(phrase);
}

/** A page's way to tell a test what it heard: `note('change')` in the page, `heard(page)` in the test. */
export const NOTES = '<script>window.notes = []; window.note = (text) => void notes.push(text);</script>';

export const heard = (page: { evaluate(body: () => string[]): Promise<string[]> }): Promise<string[]> =>
  page.evaluate(() => (window as unknown as { notes: string[] }).notes.splice(0));
