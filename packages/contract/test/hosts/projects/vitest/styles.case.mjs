// Each test's name says whether it is to pass.
import { onView, withId } from 'kscreen';
import { launch } from 'kscreen/headless';
import { mount, unmount } from 'svelte';
import { expect, test } from 'vitest';
import { createApp } from 'vue';
import card from './app/card.module.css';
import SvelteNote from './app/note.svelte';
import VueNote from './app/note.vue';
import './app/plain.css';
import './app/package.cjs';
import './app/tailwind.css';
import './app/theme.scss';

const ofClass = (name) => ({ html: `<p id="text" class="${name}">Text</p>` });

test.each(['plain', 'imported', card.gone, 'sass-part', 'required', 'md:hidden'])('passes: %s hides', async (name) => {
  await launch(ofClass(name));
  await onView(withId('text')).isNotDisplayed();
});

test.each(['gone', 'shut', 'max-md:hidden'])('passes: %s does not', async (name) => {
  await launch(ofClass(name));
  await onView(withId('text')).isDisplayed();
});

test('fails: display: none', async () => {
  await launch(ofClass('plain'));
  await onView(withId('text')).isDisplayed({ timeout: 0 });
});

const MOUNTS = {
  Vue(root) {
    const app = createApp(VueNote);
    app.mount(root);
    return () => app.unmount();
  },
  Svelte(target) {
    const app = mount(SvelteNote, { target });
    return () => unmount(app);
  },
};

test.each(['Vue', 'Svelte', 'Vue', 'Svelte'])(
  'passes: a %s component has its styles, and hears a click',
  async (name) => {
    await launch({ mount: MOUNTS[name], timeout: 15_000 });
    await onView(withId('note')).isNotDisplayed();
    await onView(withId('open')).click();
    await onView(withId('note')).isDisplayed();
  },
);

test.each([1, 2])('passes: what a module sets up when a test imports it is there in test %i', async (count) => {
  await launch({ ...ofClass('late'), mount: () => import('./app/late.mjs') });
  await onView(withId('text')).isNotDisplayed();
  document.querySelector('#text').className = 'by-hand';
  await onView(withId('text')).isNotDisplayed();
  document.dispatchEvent(new Event('ping'));
  expect((await import('./app/late.mjs')).pings).toHaveLength(count);
});

test.concurrent.each(['plain', 'apart'])('passes: %s hides in a concurrent test’s own window', async (name) => {
  const app = await launch({ ...ofClass(name), mount: () => import('./app/apart.css') });
  expect(app.document).not.toBe(document);
  await app.view(withId('text')).isNotDisplayed();
});

test('passes: what a concurrent test imported outlives it', async () => {
  await launch(ofClass('apart'));
  await onView(withId('text')).isNotDisplayed();
});
