import type { Edition } from "../editions/edition";
import { compareText } from "../source/text-order";
import type { Import } from "../syntax/tree";

function listRank({ list }: Import): number {
  return list === null ? 0 : list.hiding ? 2 : 1;
}

/** Imports at different levels mean different things, so they never compare as equal. */
export function importOrder(edition: Edition, implicitPrelude: boolean): (left: Import, right: Import) => number {
  const preludeLast = implicitPrelude || edition.preludeAlwaysSortsLast;
  const levels = edition.spliceSortsBeforeQuote ? ["", "splice", "quote"] : ["", "quote", "splice"];
  const packageRank = ({ packageName }: Import): number =>
    packageName === "" ? 0 : packageName === '"this"' && edition.thisPackageSortsLast ? 2 : 1;
  return (left, right) =>
    (preludeLast ? Number(left.module.text === "Prelude") - Number(right.module.text === "Prelude") : 0) ||
    packageRank(left) - packageRank(right) ||
    compareText(left.packageName.slice(1, -1), right.packageName.slice(1, -1)) ||
    compareText(left.module.text, right.module.text) ||
    Number(left.source) - Number(right.source) ||
    Number(left.safe) - Number(right.safe) ||
    Number(left.qualified !== "no") - Number(right.qualified !== "no") ||
    compareText(left.alias?.text ?? "", right.alias?.text ?? "") ||
    listRank(left) - listRank(right) ||
    levels.indexOf(left.level) - levels.indexOf(right.level);
}
