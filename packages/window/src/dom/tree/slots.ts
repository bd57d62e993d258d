import { fire } from '../events/fire';
import { stateFor, type Members } from '../members';
import { microtask } from '../page';
import { childrenOf, findElement, findElements, hostOf, isElement, linkOf, rootOf, SHADOW, TEXT } from './links';

const isSlot = (node: Node): node is HTMLSlotElement => (node as Element).localName === 'slot';
const isSlottable = (node: Node): boolean => isElement(node) || node.nodeType === TEXT;
const slotNameOf = (node: Node): string => (isElement(node) ? (node.getAttribute('slot') ?? '') : '');

function slotNamed(shadow: Node, name: string): HTMLSlotElement | null {
  return findElement(shadow, (element) => isSlot(element) && element.name === name);
}

/** The slot that shows `node`, in an open or a closed shadow tree. */
export function slotOf(node: Node): HTMLSlotElement | null {
  const shadow = node.parentNode && linkOf(node.parentNode)[SHADOW];
  return shadow && isSlottable(node) ? slotNamed(shadow, slotNameOf(node)) : null;
}

function assignedTo(slot: HTMLSlotElement): Node[] {
  const root = rootOf(slot);
  const host = hostOf(root);
  if (host === null || slotNamed(root, slot.name) !== slot) return [];
  return childrenOf(host).filter((node) => isSlottable(node) && slotNameOf(node) === slot.name);
}

function flattened(slot: HTMLSlotElement): Node[] {
  const assigned = assignedTo(slot);
  const nodes = assigned.length > 0 ? assigned : childrenOf(slot).filter(isSlottable);
  return nodes.flatMap((node) => (isSlot(node) && hostOf(rootOf(node)) ? flattened(node) : [node]));
}

const announced = stateFor<HTMLSlotElement, { nodes: Node[] }>(() => ({ nodes: [] }));
const changedTrees = new Set<Node>();

function announceChanges(): void {
  const slots = [...changedTrees].flatMap((shadow) => findElements<HTMLSlotElement>(shadow, isSlot));
  changedTrees.clear();
  for (const slot of slots) {
    const before = announced(slot).nodes;
    const nodes = (announced(slot).nodes = assignedTo(slot));
    const same = nodes.length === before.length && nodes.every((node, index) => node === before[index]);
    if (!same) fire(slot, 'slotchange', { bubbles: true });
  }
}

function checkLater(shadow: Node): void {
  if (changedTrees.size === 0) microtask(announceChanges);
  changedTrees.add(shadow);
}

/** Arranges `slotchange` events for a change among the children of `parent`. */
export function slotsMayChange(parent: Node): void {
  const shadow = linkOf(parent)[SHADOW];
  if (shadow) checkLater(shadow);
  const root = rootOf(parent);
  if (hostOf(root)) checkLater(root);
}

export const slottableMembers: Members<Node> = {
  get assignedSlot(): HTMLSlotElement | null {
    return this.parentElement?.shadowRoot ? slotOf(this) : null;
  },
};

export const slotMembers: Members<HTMLSlotElement> = {
  assignedNodes(options?: AssignedNodesOptions): Node[] {
    return options?.flatten ? flattened(this) : assignedTo(this);
  },
  assignedElements(options?: AssignedNodesOptions): Node[] {
    return this.assignedNodes(options).filter(isElement);
  },
};
