// The two ends of a GeoPackage, which is a database of layers and not a stream.

import { fstatSync, statSync } from "node:fs";
import { basename } from "node:path";
import { quote } from "../../errors/errors.js";
import type { GeoPackage } from "../../formats/gpkg/index.js";
import type { Draft } from "../../formats/gpkg/open.js";
import type { LayerSource } from "../../formats/gpkg/read.js";
import type { Source } from "../../index.js";
import { writeOut } from "../report/terminal.js";
import type { FileFormat, Opened, Written } from "./format.js";

/** Tables in which QGIS keeps its own settings. */
const OF_QGIS = ["layer_styles", "qgis_projects"];

const library = () => import("../../formats/gpkg/index.js");

export const readLayer: FileFormat["read"] = async (source, Struct, given, held) => {
  const { layer, ...options } = given as { layer?: string };
  // Two connections to one file would wait for each other's locks, so the writer's is shared.
  const shared = held && isSameFile(source, held.path) ? (held.file as GeoPackage) : undefined;
  const file = shared ?? (await (await library()).openGeoPackage(source, { readOnly: true }));
  const reader = file.read(layer ?? onlyLayer(file), Struct, options);
  const { kindOfColumn } = await import("../../formats/gpkg/cells.js");
  const declared = (reader as unknown as LayerSource).origin.layer.columns.flatMap((column) =>
    column.in === "property" ? { key: column.key, kind: kindOfColumn(column), isRequired: column.isRequired } : [],
  );
  return { reader, declared, close: file.close };
};

export function isSameFile(source: Source, path: string): boolean {
  if (typeof source !== "string") return false;
  const statsOf = (name: string) => statSync(name, { throwIfNoEntry: false, bigint: true });
  const [a, b] = [source === "-" ? fstatSync(0, { bigint: true }) : statsOf(source), statsOf(path)];
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino;
}

function onlyLayer(file: GeoPackage): string {
  const all = file.layers().filter(({ kind }) => kind === "features" || kind === "attributes");
  const data = all.filter(({ name, kind }) => kind === "features" || !OF_QGIS.includes(name));
  const layers = data.length > 0 ? data : all;
  if (layers.length === 1) return layers[0].name;
  if (layers.length === 0) throw new Error("the GeoPackage has no layer of features or attributes");
  const names = layers.slice(0, 30).map(({ name }) => quote(name, 80));
  throw new Error(`the GeoPackage has ${layers.length} layers: ${names.join(", ")} (choose one with --layer)`);
}

export const writeLayer: FileFormat["write"] = async ({ path, kind, check }, open, Struct, given, flags) => {
  const { layer, append, ...options } = given as { layer?: string; append?: boolean };
  const name = String(layer ?? flags.layer ?? (path === "-" ? "features" : basename(path).replace(/\.gpkg$/i, "")));
  if (kind === "stream") throw new Error(`${path}: a GeoPackage needs a regular file, or - for standard output`);
  if (kind === "stdout" && process.stdout.isTTY) throw new Error("a GeoPackage is not for a terminal (name a file)");

  async function writeTo(place: string | Draft | undefined): Promise<Written> {
    const file = await (await library()).openGeoPackage(place as Source | undefined);
    let input: Opened | undefined;
    try {
      input = await open(place === path ? { path, file } : undefined);
      const result = await file.write(name, input.reader, Struct, {
        ...options,
        ifExists: append ? "append" : "error",
      });
      if (place === undefined) writeOut(file.toBytes());
      return result;
    } finally {
      await file.close();
      // It may be the file that is about to be replaced.
      await input?.close?.();
    }
  }
  if (kind === "stdout" || append) return writeTo(kind === "stdout" ? undefined : path);
  const { realPathOf, replaceFile } = await import("#gpkg-files");
  return replaceFile(await realPathOf(path), (draft) => writeTo({ draft, name: path }), check);
};
