import { flag } from '../matchers/property';
import { type NumberInput, type TextInput, toNumberMatcher } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import type { Query } from '../protocol/query';
import { selectors, type Choice } from '../protocol/widgets';
import type { Call, CallOptions } from '../session/call';
import { callAndChain, callForValue, type Chain } from '../views/chain';
import { FOCUSED } from '../views/gestures';
import { getter, TRAITS, type Traits } from '../views/view-base';
import { textAssertion } from './shared/assertions';
import { awaitEffect, click, commit, type EffectOptions, press, toggle } from './shared/effects';
import { type ChoiceInput, optionCall, partQuery } from './shared/parts';
import { KTextView } from './text-view';

/** Opens a combobox's popup. Says whether it had to. */
async function openPopup(call: Call): Promise<boolean> {
  const { query } = call;
  const entry = await call.ask('entry', { query });
  if (entry.by !== 'popup' || entry.isOpen) return false;
  await click(call);
  // A combobox that takes text may open only by key.
  if (entry.isTypedInto && !(await call.ask('read', { query, name: 'expanded' }))) {
    await call.act(FOCUSED, () => [{ type: 'press', key: 'ArrowDown' }]);
  }
  await awaitEffect(call, 'It was clicked', 'check', { query, matcher: flag('expanded') });
  return true;
}

async function closePopup(call: Call): Promise<void> {
  const { query } = call;
  // With no popup to take it, Escape would close the dialog around the combobox.
  if (!(await call.ask('read', { query, name: 'expanded' }))) return;
  await press(call, 'Escape');
  await awaitEffect(call, 'Escape was pressed', 'check', { query, matcher: flag('expanded', false) });
}

/** Looks at the options. A combobox that draws them only while it is open is opened for that, and closed again. */
async function withOptions<Result>(call: Call, look: () => Promise<Result>): Promise<Result> {
  call.onlyLooks = true;
  const entry = await call.ask('entry', { query: call.query });
  if (entry.by !== 'popup' || entry.hasOptions || !(await openPopup(call))) return look();
  const result = await look().catch(async (error: unknown) => {
    await closePopup(call).catch(() => undefined);
    throw error;
  });
  await closePopup(call);
  return result;
}

async function choose(
  call: Call,
  option: Query,
  choice: Choice,
  isSelected: boolean,
  options?: EffectOptions,
): Promise<void> {
  const { query } = call;
  const entry = await call.ask('entry', { query });
  const { by } = entry;
  if (by === 'native') return commit(call, option, isSelected, flag('checked', isSelected), options);
  const didOpen = await openPopup(call);
  const picked = await call.ask('notePick', { query, choice });
  const part = partQuery(query, picked.part);
  if (by === 'option') return toggle(call, part, isSelected, options);
  // Text that was typed into an open combobox may look like a choice, with the option under the cursor marked.
  const isShown = picked.labels.includes(picked.shown) && (didOpen || (entry.by === 'popup' && !entry.isTypedInto));
  // A click on a chosen option would drop it where several can be chosen, and in some kits where one can.
  if (isSelected && picked.wasChosen && isShown && !picked.allowsSeveral) return closePopup(call);
  if ((isSelected && !picked.allowsSeveral) || picked.wasChosen !== isSelected) {
    await click(call, part);
    await awaitEffect(call, 'The option was clicked', 'checkPick', { query, picked, isSelected }, options);
  }
  if (!didOpen || options?.verify === false) return;
  if (picked.allowsSeveral || !isSelected || (await call.ask('staysOpen', { query }))) await closePopup(call);
}

/**
 * A `<select>`, a list box, or a combobox whose popup may be anywhere in the page. Its text is what it shows as chosen.
 *
 * @example
 * country = new KSpinner(withLabel('Country'));
 * await screen.country.select('Norway').hasText('Norway');
 */
export class KSpinner extends KTextView {
  static override readonly [TRAITS]: Traits = { kind: 'KSpinner', widget: 'spinner', prefer: selectors.spinner };

  /** Opens it, picks the option, and waits until that is chosen. Where several can be, the others stay chosen. */
  select(input: ChoiceInput, options?: EffectOptions): Chain<this> {
    return optionCall(this, 'select', input, options, (call, option, choice) =>
      choose(call, option, choice, true, options),
    );
  }

  /** Drops one of several chosen options. */
  deselect(input: ChoiceInput, options?: EffectOptions): Chain<this> {
    return optionCall(this, 'deselect', input, options, (call, option, choice) =>
      choose(call, option, choice, false, options),
    );
  }

  /** Opens a combobox's popup. A `<select>` has none in the page, and is left as it is. */
  open(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'open', '', options, openPopup);
  }

  /** Closes a combobox's popup with Escape. */
  close(options?: CallOptions): Chain<this> {
    return callAndChain(this, 'close', '', options, closePopup);
  }

  /** The number of options, those that a virtual list has not drawn included. */
  hasSize(size: NumberInput, options?: CallOptions): Chain<this> {
    const expected = toNumberMatcher(size, 'hasSize');
    return callAndChain(this, 'hasSize', describeValue(expected), options, (call) =>
      withOptions(call, () => call.ask('checkOptionCount', { query: call.query, expected })),
    );
  }

  hasOption(input: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionCall(this, 'hasOption', input, options, (call, _option, choice) =>
      withOptions(call, () => call.ask('checkHasOption', { query: call.query, choice })),
    );
  }

  /** The `value` of a `<select>`, or of a combobox that is an input. */
  hasValue(value: TextInput, options?: CallOptions): Chain<this> {
    return textAssertion(this, 'hasValue', 'value', value, options);
  }

  getValue(options?: CallOptions): Promise<string | null> {
    return getter(this, 'getValue', 'value', options);
  }

  /** The text of each option. */
  getOptions(options?: CallOptions): Promise<string[]> {
    return callForValue(this, 'getOptions', '', options, (call) =>
      withOptions(call, () => call.ask('readOptions', { query: call.query })),
    );
  }
}
