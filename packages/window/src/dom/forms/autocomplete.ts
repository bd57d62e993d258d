import { reflect } from '../elements/reflect';
import { words } from '../members';
import { asciiLower } from '../tree/names';

const FIELDS = words(`name honorific-(prefix|suffix) (given|additional|family)-name nickname username
  (new|current)-password one-time-code organization(-title)? street-address address-line[1-3] address-level[1-4]
  country(-name)? postal-code cc-((given-|additional-|family-)?name|number|exp(-month|-year)?|csc|type)
  transaction-(currency|amount) language bday(-day|-month|-year)? sex url photo`).join('|');
const CONTACTS = 'tel(-country-code|-national|-area-code|-local(-prefix|-suffix)?|-extension)?|email|impp';
const DETAIL = `(section-\\S* )?((shipping|billing) )?(${FIELDS}|((home|work|mobile|fax|pager) )?(${CONTACTS}))`;
const AUTOFILL = new RegExp(`^(on|off|webauthn|${DETAIL}( webauthn)?)$`);

/** A field's `autocomplete` reads as its tokens in their normal form, or as nothing if they do not make sense. */
export const autocompleteMembers = (): object =>
  reflect('autocomplete', (value, field) => {
    const tokens = AUTOFILL.exec(words(asciiLower(value ?? '')).join(' '))?.[0] ?? '';
    // Nothing fills a hidden field, so it can only say what it holds.
    return (field as HTMLInputElement).type === 'hidden' && /^(on|off)$/.test(tokens) ? '' : tokens;
  });
