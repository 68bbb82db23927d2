// How servers say that a collection is one page of several: ArcGIS, OGC API Features, WFS and STAC.
import type { Path } from "../../errors/errors.js";
import { fix, inCode, type Reason } from "../../errors/reason.js";
import { isObject, type JsonObject } from "../../json/values.js";

const SUMMARY = "the server sent only some of the features";
const JOIN = fix`fetch the other pages too, and ${inCode("join them with concatFeatures()", "name them all as inputs")}`;
const LIMITED = "exceededTransferLimit";

/** `count` is the number of features that have come. */
export function pageOf(members: JsonObject, count: number): { reason: Reason; path: Path; total?: number } | undefined {
  const { properties, links, context } = members;
  if (members[LIMITED] === true || (isObject(properties) && properties[LIMITED] === true)) {
    const reason = { summary: SUMMARY, found: LIMITED, fix: "ask for the rest with resultOffset" };
    return { reason, path: members[LIMITED] === true ? [LIMITED] : ["properties", LIMITED] };
  }
  const totals: [unknown, Path][] = [
    [members.numberMatched, ["numberMatched"]],
    [members.totalFeatures, ["totalFeatures"]],
    [isObject(context) && context.matched, ["context", "matched"]],
  ];
  const [total, path] = (totals.find(([value]) => typeof value === "number") ?? []) as [number, Path?];
  const next = Array.isArray(links) ? links.findIndex((link) => isObject(link) && link.rel === "next") : -1;
  // Some servers link to a next page even after the last feature, so a total has the last word.
  if (path && total <= count) return undefined;
  if (path) return { reason: { summary: SUMMARY, found: `${count} of ${total}`, fix: JOIN }, path, total };
  if (next < 0 || members.numberReturned === 0) return undefined;
  return { reason: { summary: SUMMARY, found: 'a link to the "next" page', fix: JOIN }, path: ["links", next] };
}
