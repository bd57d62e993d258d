const ACT_FLAG = 'IS_REACT_ACT_ENVIRONMENT';

let openVisits = 0;
let wasActEnvironment = false;

/** React Testing Library has React warn of every update outside `act`. A session drives the page as a browser would. */
export function leaveActEnvironment(): () => void {
  openVisits++;
  if (Reflect.get(globalThis, ACT_FLAG)) wasActEnvironment = Reflect.set(globalThis, ACT_FLAG, false);
  return () => {
    if (--openVisits === 0 && wasActEnvironment) wasActEnvironment = !Reflect.set(globalThis, ACT_FLAG, true);
  };
}
