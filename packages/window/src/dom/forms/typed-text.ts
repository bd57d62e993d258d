/** What a person last left in each field, until a script changes it. Some faults apply only to that. */
export const typedTexts = new WeakMap<Node, string>();
