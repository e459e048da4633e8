import { expect } from "chai";
import { OPTIONS } from "../../shared/src/options/catalog.ts";
import { configJsonSchema } from "../../shared/src/options/json-schema.ts";
import { requestFor } from "../../shared/src/request.ts";

describe("the options schema", () => {
  it("describes every option", () => {
    expect(OPTIONS.filter(({ style }) => style)).to.have.length.above(25);
    for (const { key, description } of OPTIONS) expect(description, key).to.match(/^[A-Z].{15,}/);
  });

  it("gives a JSON Schema with each option's description, default and values", () => {
    const { properties, required, additionalProperties } = configJsonSchema();
    expect(required).to.equal(undefined);
    expect(additionalProperties).to.equal(false);
    for (const { key, description, default: fallback } of OPTIONS) {
      expect(properties[key], key).to.deep.include({ description, default: fallback });
    }
    expect(properties["comma-style"].enum).to.eql(["leading", "trailing"]);
    expect(properties["fourmolu-version"].anyOf[0].enum).to.include.members(["0.12", "0.20", "0.21"]);
    expect(properties["ie-comma-style"].deprecated).to.equal(true);
  });

  it("turns options into a request", () => {
    const request = requestFor(
      { indentation: 2, fixities: ["infixr 5 <+>"], "local-modules": ["A"] },
      { settle: true },
    );
    expect(request.style).to.include({ indentation: 2, respectful: true }).and.not.have.property("fixities");
    expect(request.fixity.overrides).to.eql([{ operator: "<+>", direction: "infixr", precedence: 5 }]);
    expect(request).to.deep.include({ localModules: ["A"], settle: true, ranges: null });
  });
});
