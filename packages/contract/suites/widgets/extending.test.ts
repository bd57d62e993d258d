import {
  type Chain,
  defineAction,
  defineAssertion,
  defineMatcher,
  KButton,
  KCheckBox,
  KScreen,
  KTextView,
  KView,
  onScreen,
  withClass,
  withId,
  withText,
} from 'kscreen';
import { failureOf, openPage } from '../../support';
import { byId, fails } from '../../support/verdicts';

const withUnit = defineMatcher('withUnit', (element, unit: string) => element.dataset.unit === unit);
const setUnit = defineAction('setUnit', (element, unit: string) => void (element.dataset.unit = unit));
const hasAmount = defineAssertion('hasAmount', (element, amount: number) => {
  const shown = element.querySelector('.amount')!.textContent;
  return Number(shown) === amount || `an amount of ${shown}`;
});

class Stepper extends KView {
  amount = new KTextView(withClass('amount'));
  plus = new KButton(withText('+'));

  hasAmount(amount: number): Chain<this> {
    return this.assert(hasAmount(amount));
  }

  setUnit(unit: string): Chain<this> {
    return this.perform(setUnit(unit));
  }

  async add(times: number): Promise<void> {
    for (let done = 0; done < times; done++) await this.plus.click();
  }
}

class Order extends KScreen {
  flour = new Stepper(withId('flour'));
  sugar = new Stepper(withId('sugar'));
}

const stepper = (id: string) =>
  `<div id="${id}"><span class="amount">0</span><button onclick="this.previousSibling.textContent++">+</button></div>`;

test("a user's widget has its own fields, actions and assertions, and chains", async () => {
  await openPage(stepper('flour') + stepper('sugar'));
  const { flour, sugar } = onScreen(Order);
  await flour.hasAmount(0).setUnit('kg').matches(withUnit('kg')).add(2);
  await flour.hasAmount(2).amount.hasText('2');
  await fails(() => sugar.hasAmount(2), 'Order.sugar', 'Expected: hasAmount(2)', 'Actual:   an amount of 0');
  await fails(() => sugar.matches(withUnit('kg')), 'withUnit("kg")');
  await fails(() => sugar.hasAmount(2).add(1));
  await sugar.hasAmount(0);
});

test('a subclass of a built-in widget reads its element in the same way', async () => {
  class Consent extends KCheckBox {}
  await openPage('<div id="wrapper"><input type="checkbox"></div>');
  await byId(Consent, 'wrapper').setChecked(true).isChecked();
});

test('an assertion passes only by returning true', async () => {
  await openPage('<p id="p">Text</p>');
  const returns = defineAssertion(
    'returns',
    (_element, verdicts: (boolean | string | number)[]) => verdicts[0] as boolean,
  );
  const view = byId(KView, 'p');
  await view.assert(returns([true]));
  await fails(() => view.assert(returns([false])));
  await fails(() => view.assert(returns([''])));
  for (const verdicts of [[], [1]])
    expect((await failureOf(view.assert(returns(verdicts)))).code).toBe('CUSTOM_CODE_FAILED');
  expect((await failureOf(() => view.assert(withUnit('kg') as never))).code).toBe('INVALID_ARGUMENT');
});
