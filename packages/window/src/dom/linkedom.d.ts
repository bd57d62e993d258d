type Class<Instance, Arguments extends unknown[] = never[]> = {
  new (...args: Arguments): Instance;
  prototype: Instance;
};
type Owner = globalThis.Document;

export const CharacterData: Class<globalThis.CharacterData, [owner: Owner, name: string, type: number, data: string]>;
export const Comment: Class<globalThis.Comment, [owner: Owner, data: string]>;
export const DocumentFragment: Class<globalThis.DocumentFragment, [owner: Owner]>;
export const Element: Class<globalThis.Element, [owner: Owner, localName: string]>;
export const ParentNode: Class<object, [owner: null, name: string, type: number]>;
export const Text: Class<globalThis.Text, [owner: Owner, data: string]>;

export const END: unique symbol;
export const NEXT: unique symbol;
export const PREV: unique symbol;
export const START: unique symbol;
export const STYLE: unique symbol;
export const VALUE: unique symbol;
