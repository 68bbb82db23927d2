// `edit`: sets and drops properties, and leaves every other byte of the file alone.

import * as z from "zod";
import { editFeatures } from "../../edit/edit.js";
import { quote } from "../../errors/errors.js";
import type { Geometry } from "../../geometry/collections.js";
import { type JsonObject, put } from "../../json/values.js";
import { geometry } from "../../mapping/adapters.js";
import { otherMembers, otherProperties } from "../../mapping/markers.js";
import type { Flags } from "../flags.js";
import { findFormat } from "../formats/formats.js";
import { inspect, readOptionsOf, streamOf } from "../formats/input.js";
import { isSameFile, withOutput } from "../formats/output.js";
import { Notices } from "../report/notices.js";
import { counted, tell } from "../report/terminal.js";
import { type Assignment, Expression } from "../select/expression.js";
import { Selector } from "../select/selector.js";

type Value = { properties: JsonObject; geometry?: Geometry | null; members?: JsonObject };

export async function edit(
  file: string,
  out: string | undefined,
  flags: Flags & { set?: Assignment[] },
): Promise<void> {
  const { set = [], drop = [], where = "" } = flags;
  if (set.length + drop.length === 0) throw new Error("there is nothing to do (give --set or --drop)");
  const both = drop.find((key) => set.some(([name]) => name === key));
  if (both !== undefined) throw new Error(`${quote(both)} is both set and dropped`);
  const { format } = inspect(file, flags);
  if ([format, findFormat(out ?? "", undefined) ?? format].some(({ content }) => content !== "json"))
    throw new Error("edit reads and writes only GeoJSON (convert --where and --drop take a table)");
  const expressions = set.map(([, text]) => new Expression(text, "--set"));
  const selector = new Selector(flags, expressions);
  // A geometry is neither read nor checked unless an expression may look at it.
  const isWhole = [where, ...set.map(([, text]) => text)].some((text) => /\bfeature\b(?!\.properties\b)/.test(text));
  const rest = isWhole ? { geometry: geometry().nullable(), members: otherMembers() } : {};

  function change(value: Value): Value | undefined {
    const { members, geometry, properties } = value;
    const whole = (): JsonObject => ({ type: "Feature", ...members, geometry: geometry?.toJSON() ?? null });
    if (!selector.keeps(properties, whole)) return undefined;
    const changed = { ...properties };
    for (const [i, [name]] of set.entries()) {
      const result = expressions[i].valueFor(properties, whole);
      const isNull = flags.infinity && typeof result === "number" && !Number.isFinite(result);
      if (result !== undefined) put(changed, name, isNull ? null : result);
    }
    for (const key of drop) delete changed[key];
    return { ...value, properties: changed };
  }

  const path = out ?? file;
  if (/\.zip$/i.test(path)) throw new Error(`${path}: a zip file is only read (name another output)`);
  const notices = new Notices(flags.skipInvalid);
  const isInPlace = isSameFile(file, path);
  const atEnd = (): void => selector.checkNames(isInPlace);
  const { count, changed } = await withOutput(path, isInPlace || Boolean(flags.force), ({ sink, signal }) => {
    const options = { ...readOptionsOf(format, flags), ...notices.hooks, signal, atEnd };
    const Struct = z.object({ properties: otherProperties(), ...rest });
    return editFeatures(streamOf(file) ?? file, sink, Struct as unknown as z.ZodType<Value>, change, options);
  });
  notices.sumUp();
  tell(`${path === "-" ? "" : `${path}: `}${changed.toLocaleString("en-US")} of ${counted(count, "feature")} changed`);
}
