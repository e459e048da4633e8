import { expect } from "chai";
import { compareVersions, FOURMOLU_RELEASES, ORMOLU_RELEASES } from "../../shared/src/editions/releases.ts";
import { readFourmoluRelease, readOrmoluRelease } from "../../shared/src/editions/spelling.ts";
import { parseConfig } from "../../shared/src/options/config-text.ts";

describe("the spelling of a release", () => {
  it("lists the releases oldest first, and reads each as itself", () => {
    for (const [releases, read] of [
      [FOURMOLU_RELEASES, readFourmoluRelease],
      [ORMOLU_RELEASES, readOrmoluRelease],
    ]) {
      expect(releases.toSorted(compareVersions)).to.eql(releases);
      for (const release of releases) expect(read(release)).to.eql({ ok: true, release, warning: null });
    }
  });

  for (const [read, written, release] of [
    [readFourmoluRelease, "0.19.0.1", "0.19"],
    [readFourmoluRelease, "v0.21", "0.21"],
    [readFourmoluRelease, "0.20.1.0", "0.20.1"],
    [readFourmoluRelease, "0.16.0", "0.16"],
    [readFourmoluRelease, 0.15, "0.15"],
    [readFourmoluRelease, 0.2, "0.20"],
    [readOrmoluRelease, "0.6.0.1", "0.6.0"],
    [readOrmoluRelease, "0.8.0.0", "0.8.0"],
    [readOrmoluRelease, "0.8.0.2", "0.8.0.1"],
    [readOrmoluRelease, 0.7, "0.7.0"],
  ]) {
    it(`reads the ${typeof written} ${written} as ${release}`, () => {
      expect(read(written)).to.eql({ ok: true, release, warning: null });
    });
  }

  for (const [written, release] of [
    ["0.22", "0.21"],
    ["0.21.1.0", "0.21"],
    ["1.0", "0.21"],
    ["0.15.3", "0.15"],
  ]) {
    it(`takes ${release} for the unknown ${written}, with a warning`, () => {
      const result = readFourmoluRelease(written);
      expect(result.release).to.equal(release);
      expect(result.warning).to.include(written).and.include(`formats as ${release}`);
    });
  }

  it("names the oldest release when given an older one", () => {
    for (const old of ["0.11.0.0", "0.9", 0.9]) expect(readFourmoluRelease(old).message).to.match(/oldest.* 0\.12$/);
    expect(readOrmoluRelease("0.5.3").message).to.match(/oldest.* 0\.6\.0$/);
  });

  it("refuses what is no version", () => {
    for (const written of ["latest", "", "21", "0.", "0.21-rc", true, [0.21], {}, NaN]) {
      expect(readFourmoluRelease(written).message).to.include("from 0.12 to 0.21");
    }
  });

  it("takes a YAML number as it was written", () => {
    expect(parseConfig("fourmolu-version: 0.20").options).to.eql({ "fourmolu-version": "0.20" });
    expect(parseConfig("fourmolu-version: 0.30").options).to.eql({ "fourmolu-version": "0.21" });
    expect(parseConfig("fourmolu-version: 0.2").error.message).to.include('for 0.20, write "0.20"');
  });
});
