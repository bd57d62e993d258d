import { selectors } from '../../protocol/widgets';
import { dom } from '../dom/standard';
import { styleOf } from '../dom/tree';
import { controlsLike, inside, preferring, type Widget } from './widget';

const backgroundOf = (element: Element): string | undefined =>
  /url\((["']?)(.+?)\1\)/.exec(styleOf(element).getPropertyValue('background-image'))?.[2];

/** The address as it is written, in full, and from the site's root, as hosts give a background's in different forms. */
function sourcesOf(control: Element): string[] {
  const drawn = [control, ...inside(control, 'img, image, use')];
  const written =
    drawn.map((one) => dom.getAttribute(one, 'src') ?? dom.getAttribute(one, 'href')).find(Boolean) ??
    backgroundOf(control);
  const baseURI = dom.baseURI(dom.ownerDocument(control));
  const forms = [written, (control as HTMLImageElement).currentSrc].flatMap((source) => {
    if (!source || !URL.canParse(source, baseURI)) return source || [];
    const { href, origin } = new URL(source, baseURI);
    return [source, href, ...(baseURI.startsWith(`${origin}/`) ? [href.slice(origin.length)] : [])];
  });
  return [...new Set(forms)];
}

const images = controlsLike(selectors.image);

export const image: Widget = {
  noun: 'an image',
  controls: (node) => (backgroundOf(node) ? [node] : preferring(images(node), (one) => dom.localName(one) !== 'svg')),
  readers: { source: sourcesOf },
};
