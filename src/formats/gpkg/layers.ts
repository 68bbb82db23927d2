// Layers as users see them listed.

import { Problem } from "../../errors/errors.js";
import { attempt } from "../../errors/problems.js";
import { type Box, emptyBox, extend } from "../../geometry/box.js";
import { envelopeOf } from "./blob.js";
import { type LayerColumn, layerNames, type Table, tableOf } from "./catalog.js";
import { type Database, named } from "./database.js";
import { readSrs, type Srs } from "./srs.js";
import { pyramidOf, type TilePyramid } from "./tiles.js";

/** A layer of a GeoPackage. */
export interface Layer {
  readonly name: string;
  /** `"features"`, `"attributes"`, `"tiles"`, `"2d-gridded-coverage"`, `"unregistered"`, or an extension's own word. */
  readonly kind: string;
  readonly description: string;
  /** Of rows, or of tiles. */
  readonly count: number;
  /** `[west, south, east, north]` as the file records it, or else as measured. Removing rows does not shrink it. */
  readonly extent: readonly [number, number, number, number] | undefined;
  readonly srs: Srs | undefined;
  /** The name of the integer primary key. */
  readonly key: string | undefined;
  /** `type` is the standard's name, such as `"POINT"`, or `"GEOMETRY"` for any kind. `z` and `m`: whether any may have one. */
  readonly geometry:
    | {
        readonly column: string;
        readonly type: string;
        readonly z: boolean;
        readonly m: boolean;
        readonly indexed: boolean;
      }
    | undefined;
  /** Without the key and the geometry. `type` is the SQL type, and `json` says that the text is JSON. */
  readonly columns: readonly {
    readonly name: string;
    readonly type: string;
    readonly nullable: boolean;
    readonly json: boolean;
  }[];
  /** For tiles and coverages. */
  readonly pyramid: TilePyramid | undefined;
}

export function listLayers(db: Database, withUnregistered = false): Layer[] {
  const others = withUnregistered ? unregisteredNames(db) : [];
  return [...layerNames(db), ...others].map((name) => {
    const table = tableOf(db, name, undefined, true);
    const { geometry, srsId } = table;
    const [isAttributes, hasTiles] = [table.holds === "features" && !geometry, table.holds === "tiles"];
    return {
      name,
      kind: others.includes(name) ? "unregistered" : isAttributes ? "attributes" : table.dataType,
      description: table.description,
      count: db.value(`SELECT count(*) FROM ${named(name)}`) as number,
      extent: table.extent ?? measure(db, table),
      srs: srsId === undefined || isAttributes ? undefined : readSrs(db, srsId),
      key: table.key,
      geometry: geometry && {
        column: geometry.name,
        type: geometry.kind,
        z: geometry.z !== 0,
        m: geometry.m !== 0,
        indexed: table.index !== undefined,
      },
      columns: hasTiles ? [] : table.columns.map(listedColumn),
      pyramid: hasTiles ? pyramidOf(db, table) : undefined,
    };
  });
}

/** Leaves out virtual tables, whose module may be missing, and views that no longer compile. */
function unregisteredNames(db: Database): string[] {
  const sql = `SELECT name FROM sqlite_master WHERE (type = 'view' OR type = 'table' AND rootpage > 0)
    AND lower(name) NOT IN (SELECT lower(table_name) FROM gpkg_contents) ORDER BY name`;
  return (db.all(sql).flat() as string[]).filter(
    (name) => !/^(gpkg(ext)?|sqlite|rtree)_/i.test(name) && !db.mistakeIn(`SELECT * FROM ${named(name)}`),
  );
}

function listedColumn({ name, declared, isRequired, isJson }: LayerColumn): Layer["columns"][number] {
  return { name, type: declared, nullable: !isRequired, json: isJson };
}

function measure(db: Database, { name, geometry }: Table): Box | undefined {
  if (!geometry) return undefined;
  const box = emptyBox();
  // A geometry that cannot be read is for `read` to explain, and should not hide the other layers.
  for (const [cell] of db.rows(`SELECT ${named(geometry.name)} FROM ${named(name)}`)) {
    const envelope = cell === null ? undefined : attempt(() => envelopeOf(cell));
    if (envelope instanceof Problem) return undefined;
    if (envelope) extend(box, envelope);
  }
  return box[0] <= box[2] ? box : undefined;
}
