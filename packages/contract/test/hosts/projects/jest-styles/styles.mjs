import { onView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import card, { valued } from './card.module.css';

test('passes: class names come by default and by name', async () => {
  await launch({ html: `<p id="one" class="${card.composed}">One</p><p id="two" class="${valued}">Two</p>` });
  await onView(withId('one')).isNotDisplayed();
  await onView(withId('two')).isNotDisplayed();
});
