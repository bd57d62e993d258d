// Version 1 of the manifest. Every later release opens it, so a name here never changes its meaning.
import type { Matcher } from '../protocol/matcher';
import type { KindName, ViewKindName } from './kinds';

export const MANIFEST_VERSION = 1;

/** What a class declares. Fields are a list, so that their order holds and any text can be a name. */
export interface Body {
  readonly frame?: Matcher;
  readonly root?: Matcher;
  readonly fields: readonly Field[];
}

/** A screen that the module exports. */
export interface ScreenEntry extends Body {
  readonly name: string;
}

/** The class of a list's rows, or of a pager's pages. */
export interface ItemEntry extends Body {
  readonly kind: KindName;
  /** The name of the class, unless it is the built-in one. */
  readonly type?: string;
}

export interface ListOptionsEntry {
  readonly placeholder?: Matcher;
  readonly key?: string;
  readonly maxItems?: number;
  readonly endWait?: number;
}

export interface ViewField {
  readonly name: string;
  readonly kind: ViewKindName;
  /** The name of the class, if it extends the built-in one. */
  readonly type?: string;
  readonly optional?: true;
  readonly matcher: Matcher;
  readonly fields?: readonly Field[];
  readonly items?: readonly ItemEntry[];
  readonly options?: ListOptionsEntry;
}

export interface ScreenField extends Body {
  readonly name: string;
  readonly kind: 'KScreen';
  readonly type: string;
  readonly optional?: true;
}

/** An array or a record of views. An array's entries are named `0`, `1` and so on. */
export interface GroupField {
  readonly name: string;
  readonly kind: 'array' | 'record';
  readonly fields: readonly Field[];
}

/** Another name for a view: `close = this.dialog.close`. The way to it starts at an earlier field of the same class. */
interface ShortcutField {
  readonly name: string;
  readonly kind: 'shortcut';
  readonly to: readonly string[];
}

export type Field = ViewField | ScreenField | GroupField | ShortcutField;

/**
 * Screens as plain data, with no code.
 *
 * @example
 * const manifest: Manifest = toManifest({ PayScreen }).manifest;
 */
export interface Manifest {
  readonly $schema?: string;
  readonly version: 1;
  readonly screens: readonly ScreenEntry[];
}

export const isGroup = (field: Field): field is GroupField => field.kind === 'array' || field.kind === 'record';

export const fieldsOf = (field: Field): readonly Field[] => ('fields' in field && field.fields) || [];

/** A field's part of a path, as binding words it. */
export function segmentOf(name: string, holder?: Field['kind']): string {
  return holder === 'array' ? `[${name}]` : `.${name}`;
}

/** The field at the end of a way through fields, if there is one. */
export function fieldAt(fields: readonly Field[], [first, ...rest]: readonly string[]): Field | undefined {
  const field = fields.find(({ name }) => name === first);
  return field && rest.length > 0 ? fieldAt(fieldsOf(field), rest) : field;
}
