import { allOf, hasDescendant, isVisible, withId, withRole, withText } from 'kscreen';
import { restsOnVisibility } from '../src/agent/lists/source';

test('only a matcher that looks at visibility makes a sweep wait for rows to show', () => {
  expect(restsOnVisibility({ fields: [{ name: 'name', matcher: allOf(withId('name'), withText('visible')) }] })).toBe(
    false,
  );
  expect(restsOnVisibility({ matcher: hasDescendant(isVisible()) })).toBe(true);
  expect(restsOnVisibility({ fields: [{ name: 'open', matcher: withRole('button', 'Open') }] })).toBe(true);
});
