import {
  endsWith,
  KImageView,
  KScreen,
  KScrollView,
  KTabLayout,
  KTextView,
  KViewPager,
  onView,
  withId,
  withTag,
  withText,
} from 'kscreen';
import { openPage } from '../../support';
import { byId, fails } from '../../support/verdicts';

const three = (draw: (index: number) => string) => [0, 1, 2].map(draw).join('');

test('a tab layout selects a tab by its text or position', async () => {
  const mark = (name: string) =>
    `onclick="event.preventDefault(); for (const tab of this.children) tab.setAttribute('${name}', tab === event.target)"`;
  await openPage(`
    <div id="aria"><div role="tablist" ${mark('aria-selected')}>
      ${three((n) => `<button role="tab" aria-selected="${n === 0}" tabindex="${-Math.sign(n)}">Tab ${n}</button>`)}
      <button role="tab" hidden>Secret</button></div>
      <div role="tabpanel"><div role="tablist"><button role="tab">Inner</button></div></div></div>
    <nav id="links" ${mark('aria-current')}>${three((n) => `<a href="#${n}" aria-current="${n === 0}">Tab ${n}</a>`)}</nav>
    <div id="deaf" role="tablist">${three((n) => `<button role="tab">Tab ${n}</button>`)}</div>
    <div id="div">${three((n) => `<button>Tab ${n}</button>`)}</div>`);
  for (const id of ['aria', 'links']) {
    const tabs = byId(KTabLayout, id);
    await tabs.hasTabCount(3).isTabSelected(0).selectTab('Tab 2').isTabSelected(2).selectTab(1).isTabSelected('Tab 1');
    expect(await tabs.getSelectedItem()).toBe(1);
    await fails(() => tabs.isTabSelected(0), 'The option "Tab 0" is not chosen', '1: "Tab 1", chosen');
    await fails(() => tabs.hasTabCount(4), 'option count 3');
    await fails(() => tabs.selectTab(3), '1: "Tab 1", chosen');
  }
  await fails(() => byId(KTabLayout, 'deaf').selectTab(1), 'did not have its effect');
  await fails(() => byId(KTabLayout, 'div').hasTabCount(0), 'is not a list of tabs');
});

test('a pager scrolls, or is turned by its tabs, its buttons or a swipe', async () => {
  class Page extends KScreen {
    title = new KTextView(withTag('h2'));
  }
  const row = (more = '') =>
    three((n) => `<section style="flex: none; width: 200px; height: 60px" ${more}><h2>Page ${n}</h2></section>`);
  const sliding = (id: string, more: string, buttons = '') =>
    `<div id="${id}" style="width: 200px; overflow: hidden; user-select: none" ${more}><div style="display: flex">${row('aria-roledescription="slide"')}</div>${buttons}</div>`;
  await openPage(`<style>h2 { margin: 0; font-size: 16px }</style>
    <div id="native" style="display: flex; width: 200px; overflow-x: auto; scroll-snap-type: x mandatory">${row('')}</div><style>#native > * { scroll-snap-align: start; scroll-snap-stop: always }</style>
    <div id="rtl" dir="rtl" style="display: flex; width: 200px; overflow-x: auto">${row('')}</div>
    ${sliding('buttons', '', `<button onclick="slide(this.parentNode, -1)">Previous</button><button onclick="slide(this.parentNode, 1)" aria-label="Next slide">›</button>`)}
    ${sliding('swiped', 'onpointerdown="this.from = event.clientX" onpointerup="slide(this, Math.sign(this.from - event.clientX))"')}
    ${sliding('stuck', '')}
    <div role="tablist">${three((n) => `<button role="tab" id="tab${n}" onclick="show(${n})">${n}</button>`)}</div><div id="lazy"></div>
    <div id="stack">${row()}</div>
    <script>
      window.slide = (pager, by) => (pager.firstElementChild.style.transform = 'translateX(' + -200 * (pager.page = (pager.page ?? 0) + by) + 'px)');
      window.show = (n) => (document.getElementById('lazy').innerHTML = '<div role="tabpanel" aria-labelledby="tab' + n + '"><h2>Page ' + n + '</h2></div>');
      show(0);
    </script>`);
  for (const id of ['native', 'rtl', 'buttons', 'swiped', 'lazy']) {
    const pager = onView(new KViewPager(withId(id), Page));
    await pager.hasSize(3).isAtPage(0).scrollToPage(2).isAtPage(2);
    await pager.childAt(1).title.hasText('Page 1').isCompletelyDisplayed();
    expect(await pager.childAt(0, ({ title }) => title.hasText('Page 0')).getPage()).toBe(0);
    await fails(() => pager.isAtPage(1), 'page 0');
    await fails(() => pager.hasSize(2));
    await fails(() => pager.childAt(3), 'There is no page 3: it has 3 pages');
  }
  await byId(KViewPager, 'native').childAt(1).hasText('Page 1');
  await fails(() => byId(KViewPager, 'stuck').scrollToPage(1), 'It was swiped, but that did not have its effect');
  await fails(() => byId(KViewPager, 'stack').isAtPage(0), 'is not a pager');
});

test('a scroll view goes to its ends, to an offset and to a view', async () => {
  const blocks = ['first', 'middle', 'last']
    .map((text) => `<div style="flex: none; width: 100px; height: 100px">${text}</div>`)
    .join('');
  const area = (id: string, style: string) => `<div id="${id}" style="overflow: auto; ${style}">${blocks}</div>`;
  await openPage(`${area('down', 'height: 80px')}<div id="wrapper">${area('inner', 'height: 80px')}</div>
    ${area('across', 'display: flex; width: 80px')}${area('rtl', 'display: flex; width: 80px; direction: rtl')}
    <div id="div">Text</div><div style="height: 3000px"></div><p id="foot">Foot</p>`);
  for (const id of ['down', 'wrapper', 'across', 'rtl']) {
    const view = byId(KScrollView, id);
    const block = (text: string) => view.child(new KTextView(withText(text)));
    await fails(() => view.isAtEnd());
    await view.isAtStart().scrollToEnd().isAtEnd();
    await fails(() => view.isAtStart());
    await block('last').isDisplayed();
    await view.scrollTo(withText('middle'));
    await block('middle').isDisplayed();
    await view.scrollTo(block('last')).scrollTo(110);
    await block('last').isNotDisplayed();
    await view.scrollToStart().isAtStart().scrollTo();
    await block('first').isDisplayed();
    await fails(() => view.scrollTo(900), 'not at 900');
  }
  await fails(() => byId(KScrollView, 'div').isAtStart(), 'is not an area that scrolls');
  await onView(new KScrollView(withTag('body')))
    .scrollToEnd()
    .isAtEnd();
  await byId(KTextView, 'foot').isDisplayed();
});

test('an image gives its source and its description', async () => {
  await openPage(`<img id="native" src="/ada.png" alt="Ada"><picture id="wrapper"><img src="/ada.png" alt="Ada"></picture>
    <div id="aria" role="img" aria-label="Ada" style="background-image: url('/ada.png')"></div>
    <svg id="svg" role="img" aria-label="Ada"><image href="/ada.png"></image></svg><p id="p"></p>`);
  for (const id of ['native', 'wrapper', 'aria', 'svg']) {
    const image = byId(KImageView, id);
    await image.hasSource('/ada.png').hasSource(endsWith('.png')).hasContentDescription('Ada');
    expect(await image.getSource()).toMatch(/\/ada\.png$/);
    await fails(() => image.hasSource('/bob.png'), '/ada.png');
    await fails(() => image.hasContentDescription('Bob'));
  }
  await fails(() => byId(KImageView, 'p').hasContentDescription(''), 'is not an image');
});
