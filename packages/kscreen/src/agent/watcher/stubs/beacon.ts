import { intercept, type Undo } from '../replace';
import type { StubGate } from './gate';

/** A headless page sends a beacon through `fetch`, so a browser's must be stubbed and counted too. */
export function stubBeacon(gate: StubGate): Undo {
  return intercept(gate.window.navigator, 'sendBeacon', (args, send) => {
    const pass = (): unknown => gate.pass(() => send(args));
    const request = gate.admit('POST', args[0]);
    if (!request) return pass();
    void gate.ask(request, [], args[1], 'utf8').then(({ kind }) => kind === 'pass' && pass());
    return true;
  });
}
