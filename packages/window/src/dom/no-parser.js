// Stands in the bundle for htmlparser2, which linkedom's tree classes import. parse5 does all the parsing here.
export const Parser = undefined;
