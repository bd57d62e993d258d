import type { NumberInput } from '../../matchers/values';
import { describeChoice } from '../../protocol/widgets';
import type { CallOptions } from '../../session/call';
import type { Chain } from '../../views/chain';
import { getter } from '../../views/view-base';
import { KTextView } from '../text-view';
import { numberAssertion } from './assertions';
import { type ChoiceInput, optionCall, partView, toChoice } from './parts';

/** A widget whose options are all in the page. */
export abstract class OptionGroup extends KTextView {
  /** One option as a view, for any other call. @example await sizes.option('Large').isDisabled() */
  option(input: ChoiceInput): KTextView {
    const choice = toChoice(input, 'option');
    return this.child(partView(KTextView, { name: 'option', choice }), `option(${describeChoice(choice)})`);
  }

  hasOption(choice: ChoiceInput, options?: CallOptions): Chain<this> {
    return optionCall(this, 'hasOption', choice, options, (call, query) => call.ask('read', { query, name: 'tag' }));
  }

  /** The number of options, hidden ones aside. */
  hasSize(size: NumberInput, options?: CallOptions): Chain<this> {
    return numberAssertion(this, 'hasSize', 'optionCount', size, options);
  }

  /** The text of each option. */
  getOptions(options?: CallOptions): Promise<string[]> {
    return getter(this, 'getOptions', 'options', options);
  }

  /** The text of each option that is checked, selected or current. */
  getSelected(options?: CallOptions): Promise<string[]> {
    return getter(this, 'getSelected', 'chosen', options);
  }
}
