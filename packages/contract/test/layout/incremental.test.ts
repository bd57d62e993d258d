// Styles and layout are redone only where a page has changed. The result must be that of starting afresh.
import { scale } from '../../../tooling/scale';
import { generatePage, toHtml } from './generate';
import { inHeadless } from './hosts';
import { Random } from './random';
import { boxStyle, containerStyle } from './styles';

function mutate(document: Document, random: Random) {
  const all = [...document.body.querySelectorAll<HTMLElement>('*')];
  const [target = document.body, other = document.body] = [random.pick(all), random.pick(all)];
  const add = (declarations: string[]) =>
    target.setAttribute('style', `${target.getAttribute('style') ?? ''}; ${declarations.join('; ')}`);
  random.pick([
    () => add(boxStyle(random, 0.3)),
    () => add(containerStyle(random, random.of('block|flex|grid'))),
    () => add([`display: ${random.of('none|contents|inline|block|table-cell')}`]),
    () =>
      add([
        random.of(
          `top: ${random.int(0, 90)}px|transform: translateY(${random.int(0, 900)}px)|transform: none|color: red`,
        ),
      ]),
    () => target.removeAttribute('style'),
    () => target.classList.toggle(random.of('a|b|c|d|e|f')),
    () => target.toggleAttribute('hidden'),
    () => target.append('more words'),
    () => target.firstChild?.nodeType === 3 && (target.firstChild.nodeValue = random.of(' |other and longer text')),
    () => target !== document.body && target.remove(),
    () => target.prepend(other.cloneNode(other !== document.body)),
    () => other.contains(target) || target.append(other),
    () => document.querySelector('style')!.append(`.${random.of('a|b|c')} > * { ${boxStyle(random, 0.3).join('; ')} }`),
  ])();
  // Reading only a part leaves the rest waiting, as an app's reads do.
  random.pick([
    () => other.getBoundingClientRect(),
    () => other.scrollHeight,
    () => other.checkVisibility(),
    () => undefined,
  ])();
}

function measure(document: Document) {
  return [document.documentElement, ...document.body.querySelectorAll('*')].map((element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return [
      element.localName,
      ...[x, y, width, height, element.scrollWidth, element.scrollHeight].map((value) => value.toFixed(2)),
    ].join(' ');
  });
}

test.each(Array.from({ length: scale(10, 40) }, (_, seed) => seed))(
  'page %i, changed 25 times, is laid out as if it were new',
  (seed) =>
    inHeadless(toHtml(generatePage(seed)), async (document) => {
      const random = new Random(seed);
      measure(document);
      for (let step = 0; step < 25; step++) mutate(document, random);
      const afresh = await inHeadless('', (copy) => {
        copy.documentElement.replaceChildren(
          ...[document.head, document.body].map((part) => copy.importNode(part, true)),
        );
        return measure(copy);
      });
      expect(measure(document)).toEqual(afresh);
    }),
);
