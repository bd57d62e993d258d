import { demand } from '../errors/arguments';
import { describeMatcher } from '../protocol/describe';
import type { Interceptor } from '../session/hooks';
import { bind } from './binding';
import { isNode, stateOf } from './node';

/** Words a node that has no field name, for its path. */
export function describeNode(node: object): string {
  const step = stateOf(node).steps.at(-1);
  return step && 'matcher' in step ? describeMatcher(step.matcher) : node.constructor.name;
}

/** What screens and views have in common: each scopes the screens and views that are its fields. */
export abstract class ScreenPart {
  /**
   * Binds a view or a screen that a method makes, inside this one.
   *
   * @example
   * tab(title: string) { return this.child(new KButton(withText(title))); }
   */
  child<Part extends ScreenPart>(part: Part, name?: string): Part {
    demand(isNode(part), 'child', "a view or a screen, such as new KButton(withId('ok'))", part);
    return bind(part, { parent: this, segment: name ? `.${name}` : `.child(${describeNode(part)})` });
  }

  /**
   * Wraps every call on this and on its fields.
   *
   * @example
   * save = new KButton(withId('save')).intercept((call, next) => next().finally(() => console.log(call.title)));
   */
  intercept(interceptor: Interceptor): this {
    demand(typeof interceptor === 'function', 'intercept', 'a function', interceptor);
    stateOf(this).interceptors.push(interceptor);
    return this;
  }

  /**
   * Declares that the page need not have this field, so `kscreen check` does not report it missing. Calls on it still
   * need it to be there.
   *
   * @example
   * error = new KTextView(withRole('alert')).optional();
   */
  optional(): this {
    stateOf(this).isOptional = true;
    return this;
  }
}
