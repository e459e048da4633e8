import { expect } from "chai";
import fs from "node:fs";
import { loadFormatter } from "../../server/src/load-formatter.ts";
import { requestFor } from "../../shared/src/request.ts";
import { fixtures } from "../fixtures/fixtures.js";

const UPDATE = process.env.UPDATE_FIXTURES === "1";
const formatter = await loadFormatter();

function format(text, request) {
  const result = formatter.format(text, request);
  expect(result.error).to.equal(undefined, result.error?.message);
  return result.text;
}

describe("fixtures", () => {
  for (const { name, text, sourceType, cases } of fixtures) {
    for (const { variant, options, expectedFile, secondPassFile } of cases) {
      it(`${name} (${variant})`, () => {
        const request = requestFor(options, { sourceType });
        const once = format(text, request);
        const twice = format(once, request);
        if (UPDATE) {
          fs.writeFileSync(expectedFile, once);
          if (twice === once) fs.rmSync(secondPassFile, { force: true });
          else fs.writeFileSync(secondPassFile, twice);
        }
        expect(once).to.equal(fs.readFileSync(expectedFile, "utf8"));
        if (fs.existsSync(secondPassFile)) expect(twice).to.equal(fs.readFileSync(secondPassFile, "utf8"));
        else expect(twice).to.equal(once, "a second pass changes the result");
      });
    }
  }
});
