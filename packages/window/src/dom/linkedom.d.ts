type Class<Instance, Arguments extends unknown[] = never[]> = {
  new (...args: Arguments): Instance;
  prototype: Instance;
};
type Owner = globalThis.Document;

export const Attr: Class<globalThis.Attr, [owner: Owner, name: string, value: string]>;
export const CharacterData: Class<globalThis.CharacterData>;
export const Comment: Class<globalThis.Comment, [owner: Owner, data: string]>;
export const DocumentFragment: Class<globalThis.DocumentFragment, [owner: Owner]>;
export const DocumentType: Class<
  globalThis.DocumentType,
  [owner: Owner, name: string, publicId: string, systemId: string]
>;
export const Element: Class<globalThis.Element, [owner: Owner, localName: string]>;
export const Node: Class<globalThis.Node>;
export const NonElementParentNode: Class<object, [owner: null, localName: undefined, nodeType: number]>;
export const ParentNode: Class<globalThis.ParentNode>;
export const Text: Class<globalThis.Text, [owner: Owner, data: string]>;

export const END: unique symbol;
export const NEXT: unique symbol;
export const PREV: unique symbol;
export const START: unique symbol;
export const VALUE: unique symbol;
