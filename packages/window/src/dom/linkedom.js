// linkedom's entry point exports facades that cannot be extended, and loads a CSS engine and 70 element classes that
// this window replaces. Its tree classes are therefore taken from their own files; the bundle fixes their version.
export { CharacterData } from '../../node_modules/linkedom/esm/interface/character-data.js';
export { Comment } from '../../node_modules/linkedom/esm/interface/comment.js';
export { DocumentFragment } from '../../node_modules/linkedom/esm/interface/document-fragment.js';
export { Element } from '../../node_modules/linkedom/esm/interface/element.js';
export { Text } from '../../node_modules/linkedom/esm/interface/text.js';
export { ParentNode } from '../../node_modules/linkedom/esm/mixin/parent-node.js';
export { END, NEXT, PREV, START, STYLE, VALUE } from '../../node_modules/linkedom/esm/shared/symbols.js';
