import { quote } from '../../protocol/text';
import type { Part, WidgetName } from '../../protocol/widgets';
import { aimAt } from '../dom/aim';
import { dom } from '../dom/standard';
import { containsDeep } from '../dom/tree';
import { lookAt, type Look } from '../matching/look';
import { Miss } from '../miss';
import type { Found } from '../found';
import { actionOf, closersOf, descriptionOf, dialogButton, holdsAnswers, titleOf, togglesOf } from './dialog';
import { describeOptions, pickOption } from './options';
import { findPage, turnerOf } from './pager';
import { starFor } from './range';
import { controlOf } from './reading';
import { segmentOf } from './segments';
import { showOption } from './show-option';
import { chipsOf, removerOf } from './shown-value';
import { isHidden } from './widget';

function present(node: Element | undefined, summary: string): Element {
  if (node) return node;
  throw new Miss('VIEW_NOT_FOUND', summary);
}

function isWithinReach(element: Element): boolean {
  const aim = aimAt(element);
  return !isHidden(element) && aim !== undefined && aim.obstacle === undefined;
}

type DrawnPart = Exclude<Part, { name: 'listed' }>;

function locate(part: DrawnPart, look: Look): [node: Element, widget?: WidgetName] {
  const { control } = controlOf(look);
  const toggles = (): Element[] => togglesOf(look.subject?.node ?? control, control);
  switch (part.name) {
    case 'option':
      return [pickOption(subjectOptions(look), part.choice, control), 'option'];
    case 'remover': {
      const chip = chipsOf(control).get(part.label);
      return [present(chip && removerOf(chip), `It has no button that removes ${quote(part.label)}.`)];
    }
    case 'star':
      return [starFor(control, part.rating, look), 'option'];
    case 'page':
      return [present(findPage(control, part.index, look), `Page ${part.index} is not drawn.`)];
    case 'pageTurner':
      return [present(turnerOf(control, part.index, look), `No button leads to page ${part.index}.`)];
    case 'segment':
      return [present(segmentOf(control, part.unit), `It has no spin button for the ${part.unit}.`), 'segment'];
    case 'field':
      return [control, 'field'];
    case 'title':
      return [present(titleOf(control), 'It has no title: no aria-labelledby, and no heading.')];
    case 'message': {
      const description = descriptionOf(control);
      return description && !holdsAnswers(description, control) ? [description] : [description ?? control, 'prose'];
    }
    case 'action':
      return [actionOf(control, look)];
    case 'opener': {
      const opener = toggles().find((one) => !isHidden(one) && !containsDeep(control, one));
      return [
        present(opener, 'No button names it in aria-controls, popovertarget or commandfor. Click what opens it.'),
      ];
    }
    case 'closer':
      return [present([...closersOf(control), ...toggles()].find(isWithinReach), 'No button closes it.')];
    default:
      return [dialogButton(control, part.name, look)];
  }
}

/** A part of the look's subject. */
export function findPart(part: Part, look: Look): Found | Promise<Found> {
  if (part.name === 'listed') return showOption(controlOf(look).control, look, part);
  const [node, widget] = locate(part, look);
  function holds(): boolean {
    try {
      return (
        dom.isConnected(node) &&
        locate(part as DrawnPart, { ...lookAt(look.context, look.scope), subject: look.subject })[0] === node
      );
    } catch (error) {
      if (error instanceof Miss) return false;
      throw error;
    }
  }
  return { node, widget, holds };
}

export function subjectOptions(look: Look): Element[] {
  const { widget, control } = controlOf(look);
  return widget.options?.(control, look) ?? [];
}

/** The options of the look's subject, for a message. */
export const listOptions = (look: Look): string[] => describeOptions(subjectOptions(look), controlOf(look).control);
