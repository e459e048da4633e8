import { expect } from "chai";
import { requestFor } from "../../shared/src/request.ts";
import { expectStable, format, formatter, lines } from "./support.js";

const options = { "fourmolu-version": "0.21" };

describe("comments with owners", () => {
  it("leaves a late pragma a comment at the top of a range", () => {
    const text = lines("a = 1", "", "{-# language  GADTs, CPP #-}", "b  = 2");
    const whole = lines("a = 1", "", "{-# language  GADTs, CPP #-}", "b = 2");
    expect(format(text, { options })).to.equal(whole);
    expect(format(text, { options, ranges: [{ start: 3, end: 4 }] })).to.equal(whole);
  });

  it("gives a statement in a range the comments that it has in the whole", () => {
    const text = lines("run = do", "    start  <- -- early", "       now", "    stop");
    expect(format(text, { options, ranges: [{ start: 2, end: 3 }] })).to.equal(format(text, { options }));
  });

  it("places them in each piece between directives", () => {
    const around = (...piece) => lines("{-# LANGUAGE CPP #-}", "", ...piece, "#if A", "a  = 1", "#endif", ...piece);
    expectStable(around("f x = -- why", "  x"), around("f x = -- why", "    x"), { options });
  });

  it("keeps a run together that starts with a long block comment, also from memory", () => {
    const text = lines("a = 1 {- one", "  two -}", "-- three", "b = 2");
    const request = requestFor(options);
    expect(formatter.withMemory().format(text, request)).to.deep.equal(formatter.format(text, request));
  });

  it("formats where the comments change their order", () => {
    const text = lines("f :: (Show a {- s -}, Eq a {- e -}) => a");
    const sorted = lines("f :: (Eq a {- e -}, Show a {- s -}) => a");
    expectStable(text, sorted, { options: { ...options, "sort-constraints": true } });
  });

  it("takes a comment on each of many items", () => {
    const items = Array.from({ length: 20_000 }, (_, index) => `    ${index === 0 ? "[" : ","} ${index} -- item`);
    const text = `xs =\n${items.join("\n")}\n    ]\n`;
    expect(format(text, { options }) === text).to.equal(true);
  });
});
