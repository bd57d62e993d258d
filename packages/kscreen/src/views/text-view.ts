import { property } from '../matchers/property';
import { containsText, withAnyText, withoutText, withText } from '../matchers/table';
import { equalTo, filled, startsWith, type TextInput, toTextMatcher } from '../matchers/values';
import { describeValue } from '../protocol/describe';
import { quote } from '../protocol/text';
import type { CallOptions } from '../session/call';
import type { Chain } from './chain';
import { KView } from './view';
import { assertion, getter, TRAITS, type Traits } from './view-base';

/**
 * A view with text: its whole rendered text, with white space collapsed.
 *
 * @example
 * title = new KTextView(withTag('h1'));
 * await screen.title.hasText('Notes');
 */
export class KTextView extends KView {
  static override readonly [TRAITS]: Traits = { kind: 'KTextView' };

  hasText(text: TextInput, options?: CallOptions): Chain<this> {
    const value = toTextMatcher(text, 'hasText');
    return assertion(this, 'hasText', withText(value), options, describeValue(value));
  }

  /** Any text but this. */
  hasNoText(text: TextInput, options?: CallOptions): Chain<this> {
    const value = toTextMatcher(text, 'hasNoText');
    return assertion(this, 'hasNoText', withoutText(value), options, describeValue(value));
  }

  hasAnyText(options?: CallOptions): Chain<this> {
    return assertion(this, 'hasAnyText', withAnyText(), options);
  }

  hasEmptyText(options?: CallOptions): Chain<this> {
    return assertion(this, 'hasEmptyText', withText(''), options);
  }

  containsText(text: string, options?: CallOptions): Chain<this> {
    return assertion(this, 'containsText', containsText(text), options, quote(text));
  }

  startsWithText(text: string, options?: CallOptions): Chain<this> {
    return assertion(
      this,
      'startsWithText',
      withText(startsWith(filled(text, 'startsWithText'))),
      options,
      quote(text),
    );
  }

  /** In any CSS spelling. */
  hasTextColor(color: string, options?: CallOptions): Chain<this> {
    const matcher = property('textColor', equalTo(filled(color, 'hasTextColor')));
    return assertion(this, 'hasTextColor', matcher, options, quote(color));
  }

  getText(options?: CallOptions): Promise<string> {
    return getter(this, 'getText', 'text', options);
  }
}
