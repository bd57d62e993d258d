// Ways to build a virtual list in which the drawn rows could pass for all of them.
import { KRecyclerView, withId } from 'kscreen';
import { mustFail, openPage, QUICK } from '../../support';
import { entries, partsOf, RootedEntry, titlesOf } from './screens';

const COUNT = 40;
const scroller = (inside: string) => `<div id="list" style="height:210px;overflow:auto">${inside}</div>`;

/** In scope in each page's script. */
const HELPERS = `
  const [list, pane, bar] = ['list', 'pane', 'bar'].map((id) => document.getElementById(id));
  const content = (at) => '<span data-testid="title">Entry ' + at + '</span> <button data-testid="pick">Pick</button>';
  const rows = (from, count) => Array.from({ length: Math.min(count, ${COUNT} - from) },
    (_, at) => '<div class="entry" style="height:30px">' + content(from + at) + '</div>').join('');
  const follow = (element, draw) => { element.addEventListener('scroll', draw); draw(); };`;

const DESIGNS = [
  [
    'a pane that sticks to the scroller',
    scroller(
      '<div style="height:1200px"><div id="pane" style="position:sticky;top:0;height:210px;overflow:hidden"></div></div>',
    ),
    `follow(list, () => pane.innerHTML =
       '<div style="transform:translateY(-' + list.scrollTop % 30 + 'px)">' + rows(Math.floor(list.scrollTop / 30), 8) + '</div>');`,
  ],
  [
    'pages that are filled only in view',
    scroller(`<div id="pane">${'<div style="height:300px"></div>'.repeat(4)}</div>`),
    `follow(list, () => [...pane.children].forEach((page, at) => {
       const isInView = at * 300 < list.scrollTop + 210 && at * 300 + 300 > list.scrollTop;
       if (isInView !== page.hasChildNodes()) page.innerHTML = isInView ? rows(at * 10, 10) : '';
     }));`,
  ],
  [
    'shells that an observer fills and empties',
    scroller('<div class="entry" style="height:30px"></div>'.repeat(COUNT)),
    `const shells = [...list.children];
     const observer = new IntersectionObserver((changes) => changes.forEach(({ target, isIntersecting }) =>
       target.innerHTML = isIntersecting ? content(shells.indexOf(target)) : ''), { root: list });
     shells.forEach((shell) => observer.observe(shell));`,
  ],
  [
    'a scroll bar beside the rows',
    `<div id="list" style="display:flex;height:210px"><div id="pane" style="flex:1;overflow:hidden"></div>
     <div id="bar" style="width:20px;overflow-y:scroll"><div style="height:1200px"></div></div></div>`,
    'follow(bar, () => pane.innerHTML = rows(Math.floor(bar.scrollTop / 30), 7));',
  ],
  [
    'a pane that the wheel redraws',
    '<div id="list" style="height:210px;overflow:hidden"></div>',
    `let top = 0;
     list.addEventListener('wheel', (event) => {
       event.preventDefault();
       top = Math.max(0, Math.min(990, top + event.deltaY));
       list.innerHTML = rows(Math.floor(top / 30), 7);
     });
     list.innerHTML = rows(0, 7);`,
  ],
  [
    'rows whose text comes later',
    scroller('<div id="pane" style="position:relative;height:1200px"></div>'),
    `const drawn = new Map();
     follow(list, () => {
       const first = Math.floor(list.scrollTop / 30);
       for (const [at, row] of drawn) if (at < first || at > first + 7) { row.remove(); drawn.delete(at); }
       for (let at = first; at < Math.min(${COUNT}, first + 8); at++) {
         if (drawn.has(at)) continue;
         const row = pane.appendChild(Object.assign(document.createElement('div'), { className: 'entry', innerHTML: content(at) }));
         row.style.cssText = 'position:absolute;height:30px;top:' + at * 30 + 'px';
         drawn.set(at, row);
         if (!list.scrollTop && drawn.size === at + 1) continue;
         row.firstChild.textContent = '';
         setTimeout(() => row.innerHTML = content(at), 30);
       }
     });`,
  ],
] as const;

test.each(DESIGNS)('%s', async (_design, html, script) => {
  const page = await openPage(`${html}<script>{${HELPERS}${script}}</script>`);
  for (const Item of [undefined, RootedEntry]) {
    const { list } = partsOf(page, {}, Item);
    expect((await mustFail(list.hasNoChild({ title: 'Entry 39' }, QUICK))).code).toBe('ASSERTION_FAILED');
    expect(await titlesOf(list)).toEqual(entries(COUNT));
    await list.childAt(33).isDisplayed().title.hasText('Entry 33');
    await list.firstChild().title.hasText('Entry 0');
  }
  expect(await page.view(new KRecyclerView(withId('list'))).getSize()).toBe(COUNT);
});
