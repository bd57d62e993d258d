import * as bindings from 'taffy-layout/wasm';
// The package's export map hides the binary. Its typings describe the instance, but the bundler gives the bytes.
import * as binary from '../../../node_modules/taffy-layout/pkg/taffy_wasm_bg.wasm';

export function start(): typeof bindings {
  bindings.initSync({ module: (binary as unknown as { default: BufferSource }).default });
  return bindings;
}
