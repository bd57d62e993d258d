import { listen, replace, type Undo, undoAll } from './replace';

/**
 * Calls `decide` after the page's last listener for each event of this type under `root`, if none of them cancelled it. That is when
 * it is known whether a router has taken a click, and it is not too late to cancel it. With `evenIfCancelled` it hears them all.
 */
export function afterListeners<Type extends Event>(
  root: EventTarget,
  type: string,
  decide: (event: Type, path: EventTarget[]) => void,
  evenIfCancelled: boolean = false,
): Undo {
  let forget: Undo | undefined;
  const stop = listen<Type>(root, type, (event) => {
    const path = event.composedPath();
    let isDecided = false;
    const finish = (): void => {
      if (isDecided) return;
      isDecided = true;
      undo();
      if (evenIfCancelled || !event.defaultPrevented) decide(event, path);
    };
    // A listener added now comes after those that its target already has.
    const listeners = path.flatMap((target) =>
      [true, false].map((capture) => {
        const isLast = !capture && target === (event.bubbles ? root : path[0]);
        return listen(target, type, (seen) => seen === event && (isLast || event.cancelBubble) && finish(), capture);
      }),
    );
    const undo = (forget = undoAll(listeners));
    const { stopImmediatePropagation } = event;
    replace(event, 'stopImmediatePropagation', () => {
      stopImmediatePropagation.call(event);
      // In a browser this runs after the listener, which may yet cancel. Headless, the event is over by then, and the
      // navigation is heard as a change of `location`.
      void Promise.resolve().then(() => (event.eventPhase === event.NONE ? undo() : finish()));
    });
  });
  return () => {
    stop();
    forget?.();
  };
}
