import { defineAction, KButton, KEditText, KScreen, KTextView, onScreen, onView, withId, withText } from 'kscreen';
import { failureOf, mustFail, openPage, QUICK } from '../support';

class Page extends KScreen {
  target = new KButton(withId('target'));
  field = new KEditText(withId('field'));
  log = new KTextView(withId('log'));
}

const LOG = `<p id="log" style="height: 20px"></p><script>
  window.note = (text) => (document.getElementById('log').textContent += ' ' + text);
</script>`;

async function open(html: string) {
  const app = await openPage(LOG + html);
  return { app, ...onScreen(Page) };
}

describe('pointer actions', () => {
  test.each([
    ['click', 'click'],
    ['doubleClick', 'click click dblclick'],
    ['rightClick', 'contextmenu'],
    ['tap', 'touchstart click'],
  ])('%s reaches the view', async (action, events) => {
    const { target, log } = await open(`<button id="target">Go</button><script>
      for (const type of ['click', 'dblclick', 'contextmenu', 'touchstart']) {
        document.getElementById('target').addEventListener(type, (event) => {
          if (type === 'contextmenu') event.preventDefault();
          note(type);
        });
      }</script>`);
    await target[action]();
    await log.hasText(events);
  });

  test('longClick holds the button while timers run', async () => {
    const { target, log } = await open(`<button id="target" onpointerup="note('up')"
      onpointerdown="setTimeout(() => note('held'), 30)">Go</button>`);
    await target.longClick({ duration: 400 });
    await log.hasText('held up');
  });

  test('hover applies :hover, on a disabled view too', async () => {
    const { target, log } =
      await open(`<style>#log { display: none } body:has(#target:hover) #log { display: block }</style>
      <button id="target" disabled>Go</button>`);
    await log.isGone();
    await target.hover();
    await log.isVisible();
  });

  test.each([
    ['swipeLeft', '-1,0'],
    ['swipeRight', '1,0'],
    ['swipeUp', '0,-1'],
    ['swipeDown', '0,1'],
  ])('%s moves that way, with a finger where the view takes touch', async (swipe, way) => {
    const pad = (style: string) => `<div id="target" style="width: 200px; height: 200px; ${style}"
      onpointerdown="window.from = event"
      onpointerup="note(event.pointerType + ':' + [event.clientX - from.clientX, event.clientY - from.clientY].map(Math.sign))"></div>`;
    const withMouse = await open(pad(''));
    await withMouse.target[swipe]();
    await withMouse.log.hasText(`mouse:${way}`);
    await withMouse.app.close();
    const withFinger = await open(pad('touch-action: none'));
    await withFinger.target[swipe]();
    await withFinger.log.hasText(`touch:${way}`);
  });
});

describe('an action waits', () => {
  test.each([
    ['to be enabled', 'disabled', 'target.disabled = false'],
    ['to be shown', 'hidden', 'target.hidden = false'],
    ['to be uncovered', '', 'veil.remove()'],
  ])('for the view %s, then acts once', async (_name, attribute, release) => {
    const veil = attribute ? '' : `<div id="veil" onclick="note('veil')" style="position: fixed; inset: 0"></div>`;
    const { target, log } =
      await open(`<button id="target" ${attribute} onclick="note('click')">Go</button>${veil}<script>
      setTimeout(() => { const [target, veil] = ['target', 'veil'].map((id) => document.getElementById(id)); note('ready'); ${release} }, 150);
    </script>`);
    await target.click();
    await log.hasText('ready click');
  });

  test('for the view to stop moving', async () => {
    const { target, log } =
      await open(`<button id="target" style="position: relative" onclick="note('click')">Go</button><script>
      (function move(left) {
        document.getElementById('target').style.left = left + 'px';
        if (left < 20) requestAnimationFrame(() => move(left + 1)); else note('still');
      })(0);</script>`);
    await target.click();
    await log.hasText('still click');
  });

  test('and scrolls clear of a sticky header', async () => {
    const { target, log } = await open(`<div style="height: 200px; overflow: auto">
      <div style="position: sticky; top: 0; height: 130px; z-index: 1" onclick="note('header')"></div>
      <div style="height: 900px"></div><button id="target" onclick="note('click')">Go</button><div style="height: 900px"></div></div>`);
    await target.click();
    await log.hasText('click');
  });

  test('and holds back a press that a last-moment overlay would take', async () => {
    const { target, log } = await open(`<button id="target" onclick="note('click')">Go</button>
      <div id="veil" hidden onpointerdown="note('veil')" onclick="note('veil')" style="position: fixed; inset: 0"></div><script>
      const veil = document.getElementById('veil');
      document.getElementById('target').addEventListener('mousemove', () => {
        veil.hidden = false;
        setTimeout(() => (veil.hidden = true), 200);
      }, { once: true });</script>`);
    await target.click();
    await log.hasText('click');
  });

  test.each([
    ['<button id="target" disabled>Go</button>', 'The view is disabled.'],
    ['<div id="target" aria-disabled="true">Go</div>', 'The view is disabled.'],
    ['<button id="target" style="pointer-events: none">Go</button>', 'pointer-events: none'],
    ['<div id="target"></div>', 'is collapsed: <div id="target"> has no height'],
    ['<button id="target" style="position: fixed; top: -99px">Go</button>', 'lies outside the viewport'],
  ])('and refuses %s', async (html, cause) => {
    const { target } = await open(html);
    const error = await mustFail(target.click(QUICK));
    expect(error.code).toBe('NOT_ACTIONABLE');
    expect(error.message).toContain(cause);
  });
});

describe('the keyboard', () => {
  test.each([
    ['<input id="field" value="12">'],
    ['<input id="field" type="email" value="12">'],
    ['<input id="field" type="number" value="12">'],
    ['<textarea id="field">12</textarea>'],
    ['<div id="field" contenteditable>12</div>'],
  ])('types at the end of, replaces and clears %s', async (html) => {
    const { field } = await open(html);
    await field.typeText('3').typeText('4').hasText('1234');
    await field.replaceText('56').hasText('56');
    await field.clearText().hasEmptyText();
  });

  test.each([
    ['<input id="field" readonly>', 'is read-only'],
    ['<p id="field">Text</p>', 'is not a text field'],
  ])('does not type into %s', async (html, cause) => {
    const { field } = await open(html);
    expect((await mustFail(field.typeText('a', QUICK))).message).toContain(cause);
  });

  test('presses keys in the view', async () => {
    const { field, target, log } = await open(`<form onsubmit="event.preventDefault(); note('submit')">
      <input id="field"><button id="target">Go</button></form>`);
    await field.pressImeAction().pressKey('Tab');
    await target.isFocused();
    await log.hasText('submit');
    await field.focus().isFocused();
    await mustFail(log.focus(QUICK));
    expect((await failureOf(field.pressKey('Entr'))).code).toBe('INVALID_ARGUMENT');
  });
});

test('scrollTo brings a view on screen', async () => {
  const { target } = await open('<div style="height: 3000px"></div><button id="target">Go</button>');
  await target.isNotDisplayed().scrollTo().isCompletelyDisplayed();
});

test('repeatUntil repeats no more than it must, and gives up', async () => {
  const { target, log } = await open(`<button id="target" onclick="note('a')">Go</button>`);
  await log.repeatUntil(() => target.click(), withText('a a a')).hasText('a a a');
  const error = await mustFail(log.repeatUntil(() => target.click(), withText('b'), { maxAttempts: 2, ...QUICK }));
  expect(error.message).toContain('After 2 repeats');
  await log.hasText('a a a a a');
});

test('a custom action runs in the page, and its error is not retried', async () => {
  const append = defineAction('append', (element, text: string) => {
    element.append(text);
    if (text === '!') throw new Error('too loud');
  });
  await open('<p id="target">a</p>');
  await onView(withId('target')).perform(append('b')).hasText('ab');
  const error = await failureOf(onView(withId('target')).perform(append('!')));
  expect([error.code, error.message]).toEqual(['CUSTOM_CODE_FAILED', expect.stringContaining('too loud')]);
  await onView(withId('target')).hasText('ab!');
});
