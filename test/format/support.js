import { expect } from "chai";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { requestFor } from "../../shared/src/request.ts";

export const formatter = await loadFormatter();

export const lines = (...texts) => `${texts.join("\n")}\n`;

/** `options` are those of fourmolu.yaml; the rest goes into the request. */
export function resultOf(text, { options = {}, ...rest } = {}) {
  return formatter.format(text, requestFor(options, rest));
}

export function format(text, settings) {
  const result = resultOf(text, settings);
  expect(result.error).to.equal(undefined);
  return result.text;
}

export function expectStable(input, expected, settings) {
  expect(format(input, settings)).to.equal(expected);
  expect(format(expected, settings)).to.equal(expected);
}
