// The two ends of a GeoPackage, which is a database of layers and not a stream.

import { basename } from "node:path";
import { quote } from "../../errors/errors.js";
import type { GeoPackage } from "../../formats/gpkg/index.js";
import type { Draft } from "../../formats/gpkg/open.js";
import type { LayerSource } from "../../formats/gpkg/read.js";
import type { Source } from "../../index.js";
import { writeOut } from "../report/terminal.js";
import type { FileFormat, Written } from "./format.js";

/** Tables in which QGIS keeps its own settings. */
const OF_QGIS = ["layer_styles", "qgis_projects"];

const library = () => import("../../formats/gpkg/index.js");

export const readLayer: FileFormat["read"] = async (source, Struct, given, { isOutput }) => {
  const { layer, ...options } = given as { layer?: string };
  const file = await (await library()).openGeoPackage(source, { readOnly: !isOutput });
  const reader = file.read(layer ?? onlyLayer(file), Struct, options);
  const { kindOfColumn } = await import("../../formats/gpkg/cells.js");
  const declared = (reader as unknown as LayerSource).origin.layer.columns.flatMap((column) =>
    column.in === "property" ? { key: column.key, kind: kindOfColumn(column), isRequired: column.isRequired } : [],
  );
  return { reader, declared, database: file };
};

function onlyLayer(file: GeoPackage): string {
  const all = file.layers().filter(({ kind }) => kind === "features" || kind === "attributes");
  const data = all.filter(({ name, kind }) => kind === "features" || !OF_QGIS.includes(name));
  const layers = data.length > 0 ? data : all;
  if (layers.length === 1) return layers[0].name;
  if (layers.length === 0) throw new Error("the GeoPackage has no layer of features or attributes");
  const names = layers.slice(0, 30).map(({ name }) => quote(name, 80));
  throw new Error(`the GeoPackage has ${layers.length} layers: ${names.join(", ")} (choose one with --layer)`);
}

export const writeLayer: FileFormat["write"] = async ({ path, kind, check, isInput }, input, Struct, given, flags) => {
  const { layer, append, ...options } = given as { layer?: string; append?: boolean };
  const name = String(layer ?? flags.layer ?? (path === "-" ? "features" : basename(path).replace(/\.gpkg$/i, "")));
  const ifExists = append ? "append" : "error";
  if (kind === "stream") throw new Error(`${path}: a GeoPackage needs a regular file, or - for standard output`);
  if (kind === "stdout" && process.stdout.isTTY) throw new Error("a GeoPackage is not for a terminal (name a file)");

  async function writeTo(place: string | Draft | undefined): Promise<Written> {
    // Two connections to one file would wait for each other's locks.
    const file = (append && isInput && input.database) || (await (await library()).openGeoPackage(place as Source));
    try {
      const result = await file.write(name, input.reader, Struct, { ...options, ifExists });
      if (place === undefined) writeOut(file.toBytes());
      return result;
    } finally {
      await file.close();
    }
  }
  if (kind === "stdout" || append) return writeTo(kind === "stdout" ? undefined : path);
  const { realPathOf, replaceFile } = await import("#gpkg-files");
  return replaceFile(await realPathOf(path), (draft) => writeTo({ draft, name: path }), check);
};
