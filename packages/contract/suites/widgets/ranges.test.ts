import { greaterThan, KProgressBar, KRatingBar, KSeekBar } from 'kscreen';
import { openPage } from '../../support';
import { byId, fails, heard, NOTES } from '../../support/verdicts';

const slider = (id: string, max: number, step: number, more = '') =>
  `<div id="${id}" role="slider" tabindex="0" aria-valuemin="0" aria-valuemax="${max}" aria-valuenow="0" data-step="${step}"
    style="width: 20px; height: 20px" ${more}></div>`;

const SLIDERS = `<script>
  for (const thumb of document.querySelectorAll('[data-step]')) thumb.addEventListener('keydown', (event) => {
    const keys = thumb.hasAttribute('aria-orientation') ? { ArrowUp: 1, ArrowDown: -1 } : { ArrowRight: 1, ArrowLeft: -1, PageUp: 100, PageDown: -100 };
    const value = Number(thumb.getAttribute('aria-valuenow')) + (keys[event.key] ?? 0) * thumb.dataset.step;
    thumb.setAttribute('aria-valuenow', Math.max(0, Math.min(value, thumb.getAttribute('aria-valuemax'))));
    event.preventDefault();
    note(event.key);
  });</script>`;

test('a progress bar gives its number, or none', async () => {
  await openPage(`<progress id="native" value="30" max="100"></progress><meter id="meter" value="30" max="50"></meter>
    <div id="aria" role="progressbar" aria-valuenow="30"></div><div id="wrapper"><progress value="30" max="40"></progress></div>
    <progress id="busy"></progress><div id="spinning" role="progressbar"></div><div id="div"></div>`);
  const bar = (id: string) => byId(KProgressBar, id);
  for (const id of ['native', 'meter', 'aria', 'wrapper']) {
    expect(await bar(id).hasProgress(30).hasProgress(greaterThan(29)).getProgress()).toBe(30);
    await fails(() => bar(id).hasProgress(31), 'progress 30');
    await fails(() => bar(id).isIndeterminate());
  }
  for (const id of ['busy', 'spinning']) {
    expect(await bar(id).isIndeterminate().getProgress()).toBeNull();
    await fails(() => bar(id).hasProgress(0), 'no progress');
  }
  await fails(() => bar('div').isIndeterminate(), 'is not a progress bar');
});

test('a seek bar moves to exactly the value', async () => {
  const page =
    await openPage(`${NOTES}<input id="native" type="range" max="1" step="0.1" value="0" onchange="note('change')">
    <div id="thumb" style="width: 20px; height: 20px"><input type="range" max="1" step="0.1" style="position: absolute; clip: rect(0 0 0 0)"></div>
    ${slider('aria', 1, 0.1)}${slider('upright', 1, 0.1, 'aria-orientation="vertical"')}${slider('long', 1000, 1)}
    ${slider('stuck', 10, 0)}<input id="deaf" type="range" oninput="this.value = 50"><input id="off" type="range" disabled>
    <progress id="bar" value="0"></progress>${SLIDERS}`);
  const bar = (id: string) => byId(KSeekBar, id);
  await bar('native').setProgress(0.5).setProgress(0.5);
  expect(await heard(page)).toEqual(['change']);
  for (const id of ['native', 'thumb', 'aria', 'upright']) {
    await bar(id).setProgress(0.7).hasProgress(0.7).setProgress(0.3).hasProgress(0.3);
    await fails(() => bar(id).hasProgress(0.7));
    await fails(() => bar(id).setProgress(2), 'goes from 0 to 1');
    await fails(() => bar(id).setProgress(0.55));
  }
  await heard(page);
  await bar('long').setProgress(905).hasProgress(905);
  expect((await heard(page)).length).toBeLessThan(20);
  await fails(() => bar('stuck').setProgress(5), 'ArrowRight was pressed, but that did not have its effect');
  await fails(() => bar('deaf').setProgress(5), 'did not have its effect');
  await fails(() => bar('off').setProgress(5), 'is disabled');
  await fails(() => bar('bar').setProgress(0), 'is not a slider');
});

test('a rating bar is radio buttons, a slider or a picture', async () => {
  await openPage(`${NOTES}
    <div id="native">${[5, 4, 3, 2, 1].map((n) => `<label><input type="radio" name="a" value="${n}" hidden>★</label>`).join('')}</div>
    <div id="aria" role="radiogroup" onclick="for (const one of this.children) one.setAttribute('aria-checked', one === event.target)">
      ${'<span role="radio" aria-checked="false">★</span>'.repeat(5)}</div>
    <div id="faceless" style="height: 20px">${[2, 4, 5].map((n) => `<input type="radio" name="b" value="${n}" style="position: absolute; clip: rect(0 0 0 0)">`).join('')}</div>
    ${slider('slider', 5, 1)}<span id="picture" role="img" aria-label="3.5 stars">★★★</span><div id="div">★</div>${SLIDERS}`);
  const bar = (id: string) => byId(KRatingBar, id);
  for (const id of ['native', 'aria', 'faceless', 'slider']) {
    expect(await bar(id).hasRating(0).setRating(4).hasProgress(4).setProgress(2).getRating()).toBe(2);
    await fails(() => bar(id).hasRating(4), 'progress 2');
    await fails(() => bar(id).setRating(6), '5');
  }
  await bar('picture').hasRating(3.5);
  await fails(() => bar('picture').setRating(4), 'only shows a rating');
  await fails(() => bar('div').hasRating(0), 'is not a rating');
});
