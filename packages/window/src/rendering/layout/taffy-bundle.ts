import * as bindings from 'taffy-layout/wasm';
import { bytes } from './taffy-binary';

export function start(): typeof bindings {
  bindings.initSync({ module: bytes });
  return bindings;
}
