import {
  type CallOptions,
  KButton,
  KRecyclerItem,
  KRecyclerView,
  KTextView,
  type ListOptions,
  withClass,
  withId,
} from 'kscreen';
import type { HomeMadeProps } from '../../fixtures/lists/home-made';
import { openApp, type TestPage } from '../../support';

/** It names no root, so kscreen must find the rows. */
export class Entry extends KRecyclerItem {
  title = new KTextView(withId('title'));
  pick = new KButton(withId('pick'));
}

export class RootedEntry extends Entry {
  static root = withClass('entry');
}

export class Section extends KRecyclerItem {
  static root = withClass('section');
  heading = new KTextView(withId('heading'));
}

export function partsOf(page: TestPage, options?: ListOptions, Item = Entry) {
  return {
    page,
    list: page.view(new KRecyclerView(withId('list'), Item, options)),
    picked: page.view(withId('picked')),
  };
}

export const openHomeMade = async (props: HomeMadeProps, options?: ListOptions) =>
  partsOf(await openApp('lists/home-made', props), options);

export const titlesOf = async (list: KRecyclerView<Entry>, options?: CallOptions) =>
  (await list.readAll(options)).map(({ title }) => title);

export const entries = (count: number, from = 0) => Array.from({ length: count }, (_, at) => `Entry ${from + at}`);
