import { demandIndex } from '../../errors/arguments';
import type { Matcher } from '../../protocol/matcher';
import { type TextInput, toTextMatcher } from '../../matchers/values';

import { isRoot } from '../../matchers/table';
import type { Query } from '../../protocol/query';
import { type Choice, describeChoice, type Part } from '../../protocol/widgets';
import type { Call, CallOptions } from '../../session/call';
import { callAndChain, type Chain } from '../../views/chain';
import { stateOf } from '../../views/node';
import type { ViewBase } from '../../views/view-base';

/** An option's position from 0, or its text. A string that is no option's text is tried as a value. */
export type ChoiceInput = number | TextInput;

export function toChoice(input: ChoiceInput, who: string): Choice {
  if (typeof input !== 'number') return toTextMatcher(input, who);
  demandIndex(who, input);
  return input;
}

export const partQuery = (query: Query, part: Part): Query => [
  ...query,
  { kind: 'part', part, path: query.at(-1)?.path ?? '' },
];

/** A view of a part of the widget that it is bound to. */
export function partView<View extends object>(View: new (matcher: Matcher) => View, part: Part): View {
  const view = new View(isRoot());
  Object.assign(stateOf(view), { steps: [{ kind: 'part', part }], isPortal: false });
  return view;
}

/** A call on one of a widget's options. */
export function optionCall<View extends ViewBase>(
  view: View,
  name: string,
  input: ChoiceInput,
  options: CallOptions | undefined,
  body: (call: Call, option: Query, choice: Choice) => Promise<unknown>,
): Chain<View> {
  const choice = toChoice(input, name);
  return callAndChain(view, name, describeChoice(choice), options, (call) =>
    body(call, partQuery(call.query, { name: 'option', choice }), choice),
  );
}

/** The assertion that an option is there, and is chosen or is not. */
export function optionAssertion<View extends ViewBase>(
  view: View,
  name: string,
  input: ChoiceInput,
  chosen: boolean,
  options: CallOptions | undefined,
): Chain<View> {
  return optionCall(view, name, input, options, (call, _option, choice) =>
    call.ask('checkOption', { query: call.query, choice, chosen }),
  );
}
