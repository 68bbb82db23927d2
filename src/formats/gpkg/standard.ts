// The tables that the standard defines (its Annex C), made when they are first needed.
import type { Database } from "./database.js";

const CONTENT = "table_name TEXT NOT NULL REFERENCES gpkg_contents(table_name)";
const SRS = "REFERENCES gpkg_spatial_ref_sys(srs_id)";

/** The `data_type` of a gridded coverage, and the tables that describe each coverage and each of its tiles. */
export const COVERAGE = "2d-gridded-coverage";
export const COVERAGES = "gpkg_2d_gridded_coverage_ancillary";
export const TILE_FACTS = "gpkg_2d_gridded_tile_ancillary";

const SCALING = "scale REAL NOT NULL DEFAULT 1.0, offset REAL NOT NULL DEFAULT 0.0";

const TABLES: Record<string, string> = {
  gpkg_spatial_ref_sys: `srs_name TEXT NOT NULL, srs_id INTEGER NOT NULL PRIMARY KEY, organization TEXT NOT NULL,
    organization_coordsys_id INTEGER NOT NULL, definition TEXT NOT NULL, description TEXT`,
  gpkg_contents: `table_name TEXT NOT NULL PRIMARY KEY, data_type TEXT NOT NULL, identifier TEXT UNIQUE,
    description TEXT DEFAULT '', last_change DATETIME NOT NULL DEFAULT (strftime('%Y-%m-%dT%H:%M:%fZ','now')),
    min_x DOUBLE, min_y DOUBLE, max_x DOUBLE, max_y DOUBLE, srs_id INTEGER ${SRS}`,
  gpkg_geometry_columns: `${CONTENT} UNIQUE, column_name TEXT NOT NULL, geometry_type_name TEXT NOT NULL,
    srs_id INTEGER NOT NULL ${SRS}, z TINYINT NOT NULL, m TINYINT NOT NULL, PRIMARY KEY (table_name, column_name)`,
  gpkg_extensions: `table_name TEXT, column_name TEXT, extension_name TEXT NOT NULL, definition TEXT NOT NULL,
    scope TEXT NOT NULL, UNIQUE (table_name, column_name, extension_name)`,
  gpkg_data_columns: `table_name TEXT NOT NULL, column_name TEXT NOT NULL, name TEXT, title TEXT, description TEXT,
    mime_type TEXT, constraint_name TEXT, PRIMARY KEY (table_name, column_name), UNIQUE (table_name, name)`,
  gpkg_data_column_constraints: `constraint_name TEXT NOT NULL, constraint_type TEXT NOT NULL, value TEXT, min NUMERIC,
    min_is_inclusive BOOLEAN, max NUMERIC, max_is_inclusive BOOLEAN, description TEXT,
    UNIQUE (constraint_name, constraint_type, value)`,
  gpkg_tile_matrix_set: `${CONTENT} PRIMARY KEY, srs_id INTEGER NOT NULL ${SRS},
    min_x DOUBLE NOT NULL, min_y DOUBLE NOT NULL, max_x DOUBLE NOT NULL, max_y DOUBLE NOT NULL`,
  gpkg_tile_matrix: `${CONTENT}, zoom_level INTEGER NOT NULL, matrix_width INTEGER NOT NULL,
    matrix_height INTEGER NOT NULL, tile_width INTEGER NOT NULL, tile_height INTEGER NOT NULL,
    pixel_x_size DOUBLE NOT NULL, pixel_y_size DOUBLE NOT NULL, PRIMARY KEY (table_name, zoom_level)`,
  [COVERAGES]: `id INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL,
    tile_matrix_set_name TEXT NOT NULL UNIQUE REFERENCES gpkg_tile_matrix_set(table_name),
    datatype TEXT NOT NULL DEFAULT 'integer' CHECK (datatype IN ('integer', 'float')), ${SCALING},
    precision REAL DEFAULT 1.0, data_null REAL, grid_cell_encoding TEXT DEFAULT 'grid-value-is-center', uom TEXT,
    field_name TEXT DEFAULT 'Height', quantity_definition TEXT DEFAULT 'Height'`,
  [TILE_FACTS]: `id INTEGER PRIMARY KEY AUTOINCREMENT, tpudt_name TEXT NOT NULL REFERENCES gpkg_contents(table_name),
    tpudt_id INTEGER NOT NULL, ${SCALING}, min REAL DEFAULT NULL, max REAL DEFAULT NULL, mean REAL DEFAULT NULL,
    std_dev REAL DEFAULT NULL, UNIQUE (tpudt_name, tpudt_id)`,
};

const SPEC = "http://www.geopackage.org/spec/#";

const EXTENSIONS: Record<string, [definition: string, scope: string]> = {
  gpkg_crs_wkt_1_1: [`${SPEC}extension_crs_wkt`, "read-write"],
  gpkg_2d_gridded_coverage: ["http://docs.opengeospatial.org/is/17-066r1/17-066r1.html", "read-write"],
  gpkg_rtree_index: [`${SPEC}extension_rtree`, "write-only"],
  gpkg_schema: [`${SPEC}extension_schema`, "read-write"],
  gpkg_webp: [`${SPEC}extension_tiles_webp`, "read-write"],
  gpkg_zoom_other: [`${SPEC}extension_zoom_other_intervals`, "read-write"],
};

export function ensureTables(db: Database, ...names: string[]): void {
  for (const name of names) db.run(`CREATE TABLE IF NOT EXISTS ${name} (${TABLES[name]})`);
}

export function declareExtension(db: Database, name: string, table: string, column: string | null): void {
  ensureTables(db, "gpkg_extensions");
  const [definition, scope] = EXTENSIONS[name];
  const where = "table_name = ? AND column_name IS ? AND extension_name = ?";
  if (db.value(`SELECT 1 FROM gpkg_extensions WHERE ${where}`, table, column, name)) return;
  db.insert("gpkg_extensions", { table_name: table, column_name: column, extension_name: name, definition, scope });
}
