import { useEffect, useState } from 'react';

type Loaded<Value> = { readonly value?: Value; readonly failed?: boolean };

/** Loads once, and again on each call of the function that it returns. */
export function useLoaded<Value>(load: () => Promise<Value>): [Loaded<Value>, () => void] {
  const [state, setState] = useState<Loaded<Value>>({});
  const reload = (): void => {
    setState({});
    load().then(
      (value) => setState({ value }),
      () => setState({ failed: true }),
    );
  };
  useEffect(reload, []);
  return [state, reload];
}
