import { device, onView, withId } from 'kscreen';
import { openApp } from '../support';

test("React's controlled fields see each key", async () => {
  await openApp('react-form.tsx');
  const { pressKey, typeText } = device.keyboard;
  await onView(withId('code')).click();
  await typeText('a1b');
  for (const enter of [
    () => typeText('-1.05'),
    () => typeText('one\ntwo'),
    () => pressKey('ArrowDown'),
    () => pressKey('ArrowRight'),
    () => pressKey('Space'),
    () => typeText('02292024'),
  ]) {
    await pressKey('Tab');
    await enter();
  }
  await onView(withId('state')).hasText(
    JSON.stringify({
      code: 'AB',
      price: '-1.05',
      note: 'one\ntwo',
      size: 'M',
      volume: '6',
      day: '2024-02-29',
      gift: true,
    }),
  );
});
