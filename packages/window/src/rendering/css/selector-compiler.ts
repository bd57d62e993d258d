import { type AttributeSelector, isTraversal, parse, type PseudoSelector, type Selector as Token } from 'css-what';
import { childElementsOf } from '../../drawn-tree';
import { parseNth, pseudoClassNamed } from './pseudo-classes';
import { type MatchContext, type Subject, type Test, Trigger } from './subject';

const VALUE_TESTS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  exists: () => true,
  equals: (actual, wanted) => actual === wanted,
  element: (actual, wanted) => wanted !== '' && actual.split(/\s+/).includes(wanted),
  start: (actual, wanted) => wanted !== '' && actual.startsWith(wanted),
  end: (actual, wanted) => wanted !== '' && actual.endsWith(wanted),
  any: (actual, wanted) => wanted !== '' && actual.includes(wanted),
  hyphen: (actual, wanted) => actual === wanted || actual.startsWith(`${wanted}-`),
};

/** `.name` or `#name`, for a token written that way. */
export function keyOf(token: Token): string | undefined {
  if (token.type !== 'attribute' || token.ignoreCase !== 'quirks') return undefined;
  return (token.name === 'class' ? '.' : '#') + token.value;
}

const parentOf = (subject: Subject, { host }: MatchContext): Subject | undefined =>
  subject === host ? undefined : (subject.domParent ?? host);

function previousOf({ element }: Subject, context: MatchContext): Subject | undefined {
  const previous = element.previousElementSibling;
  return previous ? context.subjectOf(previous) : undefined;
}

const mentionsHost = (token: Token): boolean =>
  token.type === 'pseudo' &&
  (token.name.startsWith('host') || (Array.isArray(token.data) && token.data.flat().some(mentionsHost)));

/** Turns css-what's tokens into a test, and notes what that test depends on. It throws on an invalid selector. */
export class SelectorCompiler {
  triggers = 0;
  /** Each `.class`, `#id` and `[attribute` that is tested, and whether on an element other than the subject. */
  readonly features = new Map<string, boolean>();

  complex(tokens: readonly Token[], remote: boolean, leftmost?: Test): Test {
    const at = tokens.findLastIndex(isTraversal);
    if (leftmost && tokens.length === 0) return leftmost;
    const own = this.#compound(tokens.slice(at + 1), remote);
    if (at < 0) return own;
    const left = this.complex(tokens.slice(0, at), true, leftmost);
    const type = tokens[at]?.type;
    const step = type === 'adjacent' || type === 'sibling' ? previousOf : parentOf;
    const repeats = type === 'descendant' || type === 'sibling';
    const rest: Test = (subject, context) => {
      for (let other = step(subject, context); other; other = repeats ? step(other, context) : undefined) {
        if (left(other, context)) return true;
      }
      return false;
    };
    const others = step === previousOf ? this.#volatile(Trigger.Mutation, rest) : rest;
    return (subject, context) => own(subject, context) && others(subject, context);
  }

  #compound(tokens: readonly Token[], remote: boolean): Test {
    // Pseudo-classes go last, so that an element is watched only when the rest fits it.
    const ordered = tokens.toSorted((a, b) => Number(a.type === 'pseudo') - Number(b.type === 'pseudo'));
    const tests = ordered.map((token) => this.#simple(token, remote));
    const fitsHost = tokens.some(mentionsHost);
    return (subject, context) => {
      if (subject === context.host && !fitsHost) return false;
      for (const test of tests) if (!test(subject, context)) return false;
      return true;
    };
  }

  #simple(token: Token, remote: boolean): Test {
    if (token.type === 'universal') return () => true;
    if (token.type === 'attribute') return this.#attribute(token, remote);
    if (token.type === 'pseudo') return this.#pseudo(token, remote);
    if (token.type !== 'tag') throw new SyntaxError(`A ${token.type} is out of place.`);
    const name = token.name.toLowerCase();
    return ({ tag }) => tag === name;
  }

  #note(feature: string, remote: boolean): void {
    this.features.set(feature, remote || (this.features.get(feature) ?? false));
  }

  #volatile(trigger: number, test: Test): Test {
    this.triggers |= trigger;
    return (subject, context) => {
      context.volatile = true;
      return test(subject, context);
    };
  }

  #attribute(token: AttributeSelector, remote: boolean): Test {
    const { name, value } = token;
    const key = keyOf(token);
    this.#note(key ?? `[${name.toLowerCase()}`, remote);
    if (key) return name === 'class' ? ({ classes }) => classes.has(value) : ({ id }) => id === value;
    const compare = VALUE_TESTS[token.action];
    if (!compare) throw new SyntaxError('CSS has no such attribute operator.');
    const ignoresCase = token.ignoreCase ?? (name === 'type' || name === 'dir');
    const wanted = ignoresCase ? value.toLowerCase() : value;
    return ({ element }) => {
      const actual = element.getAttribute(name);
      return actual !== null && compare(ignoresCase ? actual.toLowerCase() : actual, wanted);
    };
  }

  #anyOf(list: readonly Token[][], remote: boolean, forgiving = false): Test {
    const tests = list.flatMap((tokens) => {
      try {
        return this.complex(tokens, remote);
      } catch (error) {
        if (forgiving) return [];
        throw error;
      }
    });
    return (subject, context) => tests.some((test) => test(subject, context));
  }

  #pseudo({ name, data }: PseudoSelector, remote: boolean): Test {
    const list = Array.isArray(data) ? data : [];
    const argument = typeof data === 'string' ? data : '';
    if (name === 'is' || name === 'where') return this.#anyOf(list, remote, true);
    if (name === 'has') return this.#has(list);
    if (name === 'host' || name === 'host-context') return this.#host(list, name !== 'host');
    if (name === 'not') {
      const any = this.#anyOf(list, remote);
      return (subject, context) => !any(subject, context);
    }
    if (/^(first|last|only|nth|nth-last)-(child|of-type)$/.test(name)) return this.#nth(name, argument);
    const known = pseudoClassNamed(name, argument);
    if (!known) throw new SyntaxError(`There is no pseudo-class :${name}.`);
    if (known.attribute) this.#note(`[${known.attribute}`, true);
    return known.trigger ? this.#volatile(known.trigger, known.test) : known.test;
  }

  #host(list: readonly Token[][], withAncestors: boolean): Test {
    const fits = list.length > 0 ? this.#anyOf(list, true) : () => true;
    return (subject, context) => {
      const { host } = context;
      if (subject !== host) return false;
      context.host = undefined;
      let candidate: Subject | undefined = subject;
      while (candidate && !fits(candidate, context)) candidate = withAncestors ? candidate.domParent : undefined;
      context.host = host;
      return candidate !== undefined;
    };
  }

  #has(list: readonly Token[][]): Test {
    const searches = list.map((tokens) => {
      const relative = tokens[0] && isTraversal(tokens[0]) ? tokens : [{ type: 'descendant' } as Token, ...tokens];
      const test = this.complex(relative, false, (subject, { anchor }) => subject.element === anchor?.element);
      const sideways = relative[0]?.type === 'adjacent' || relative[0]?.type === 'sibling';
      const deep = relative[0]?.type === 'descendant' || relative.filter(isTraversal).length > 1;
      const from = (first: Element | null, context: MatchContext): boolean => {
        for (let element = first; element; element = element.nextElementSibling) {
          if (test(context.subjectOf(element), context) || (deep && from(element.firstElementChild, context))) {
            return true;
          }
        }
        return false;
      };
      return (element: Element, context: MatchContext) =>
        from(sideways ? element.nextElementSibling : element.firstElementChild, context);
    });
    return this.#volatile(Trigger.Mutation, (subject, context) => {
      context.anchor = subject;
      return searches.some((search) => search(subject.element, context));
    });
  }

  #nth(name: string, argument: string): Test {
    const [formula = '', filter] = argument.split(/\s+of\s+/);
    const fits = parseNth(formula || '1');
    const among = filter ? this.#anyOf(parse(filter), false) : undefined;
    const ofType = name.endsWith('of-type');
    return this.#volatile(Trigger.Mutation, ({ element }, context) => {
      let { index, count } = context.positionOf(element);
      if (among || ofType) {
        const peers = childElementsOf(element.parentNode).filter((peer) =>
          among ? among(context.subjectOf(peer), context) : peer.localName === element.localName,
        );
        [index, count] = [peers.indexOf(element) + 1, peers.length];
      }
      if (name.startsWith('only')) return count === 1;
      return index > 0 && fits(name.includes('last') ? count - index + 1 : index);
    });
  }
}
