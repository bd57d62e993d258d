// A bundle of its own, so that a page with no flex or grid container does not read it.
// The package's export map hides the binary. Its typings describe the instance, but the bundler gives the bytes.
import * as binary from '../../../node_modules/taffy-layout/pkg/taffy_wasm_bg.wasm';

export const bytes = (binary as unknown as { default: BufferSource }).default;
