/** Formats off the page's thread, so that typing never waits. */
import { createFormatter } from "../../shared/src/formatter";
import type { Job } from "./background-formatter";

/** In base 64, set by the build: a page opened from a file may not fetch its neighbours. */
declare const WASM: { readonly runtime: string; readonly grammar: string };
declare const FIXITIES: string;

function decode(base64: string): Uint8Array {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  // Over a megabyte of cold code, a loop is much faster than `map`.
  for (let index = 0; index < bytes.length; index++) bytes[index] = text.charCodeAt(index);
  return bytes;
}

const loading = createFormatter({
  runtime: decode(WASM.runtime),
  grammar: decode(WASM.grammar),
  fixities: new TextEncoder().encode(FIXITIES),
});

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  loading.then((formatter) => postMessage(formatter.format(data.text, data.request))).catch(reportError);
});
