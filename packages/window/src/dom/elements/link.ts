import { isThisWindow } from '../forms/destination';
import { accessors, type Members } from '../members';
import { pageOf } from '../page';
import { ON_CLICK, type Activation } from '../tree/steps';
import { strings, tokens, urls } from './reflect';

export const URL_PARTS = ['protocol', 'host', 'hostname', 'port', 'pathname', 'search', 'hash'] as const;

const urlPartMembers = accessors<HTMLAnchorElement>([...URL_PARTS, 'origin', 'username', 'password'], (part) => ({
  get(): unknown {
    return URL.canParse(this.href) ? Reflect.get(new URL(this.href), part) : '';
  },
  set(value: string): void {
    if (URL.canParse(this.href)) this.href = Object.assign(new URL(this.href), { [part]: value }).href;
  },
}));

/** Whether a click on a link takes the link's own window there, and not a new one or a download. */
export function followsHere(link: HTMLAnchorElement, { ctrlKey, metaKey, shiftKey }: MouseEvent): boolean {
  return isThisWindow(link.target) && !link.hasAttribute('download') && !(ctrlKey || metaKey || shiftKey);
}

const members: Members<HTMLAnchorElement> = {
  toString(): string {
    return this.href;
  },
  [ON_CLICK](event: MouseEvent): Activation | undefined {
    if (!this.hasAttribute('href')) return undefined;
    return { run: () => followsHere(this, event) && pageOf(this)?.navigate(this.href) };
  },
};

export const linkMembers = (): object[] => [
  members,
  urlPartMembers,
  urls('href'),
  strings('download ping referrerPolicy rel target'),
  tokens('relList', 'rel'),
];
