"""Prints a line of JSON for each EPSG system: GDAL's definitions of it, and where GDAL puts points of its area.

    ask-gdal.py [PART PARTS]
"""
import json
import math
import os
import random
import sqlite3
import sys
from functools import cache

from osgeo import gdal, osr

osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
# Otherwise a deprecated code would get the definition of the one that replaced it.
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
osr.SetPROJEnableNetwork(False)
STEPS = [0.02, 0.25, 0.5, 0.75, 0.98]
# As fractions of an area's width and height. As many points again are taken at random.
GRID = [(i, j) for i in STEPS for j in STEPS]
ARC_SECOND = math.pi / 648000
path = next(p for p in (os.path.join(d, "proj.db") for d in osr.GetPROJSearchPaths()) if os.path.exists(p))
db = sqlite3.connect(f"file:{path}?mode=ro", uri=True)


def system(code):
    srs = osr.SpatialReference()
    srs.ImportFromEPSG(code)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


WGS_84 = system(4326)
UNITS = dict(db.execute("SELECT code, conv_factor FROM unit_of_measure WHERE auth_name = 'EPSG'"))
HELMERTS = db.execute("""
    SELECT s.name, h.target_crs_code = 4326 AND NOT EXISTS (SELECT 1 FROM supersession
             WHERE superseded_auth_name = 'EPSG' AND superseded_code = h.code AND same_source_target_crs
               AND superseded_table_name = 'helmert_transformation' AND replacement_table_name = superseded_table_name),
           h.method_code, h.accuracy, instr(e.description, '- offshore'), px, py, pz, west_lon, south_lat, east_lon, north_lat,
           tx, ty, tz, translation_uom_code, rx, ry, rz, rotation_uom_code, scale_difference, scale_difference_uom_code
    FROM helmert_transformation_table h
    JOIN geodetic_crs s ON s.auth_name = h.source_crs_auth_name AND s.code = h.source_crs_code
    JOIN geodetic_crs t ON t.auth_name = h.target_crs_auth_name AND t.code = h.target_crs_code
    JOIN geodetic_datum d ON d.auth_name = t.datum_auth_name AND d.code = t.datum_code
    JOIN usage u ON u.object_table_name = 'helmert_transformation' AND u.object_auth_name = 'EPSG' AND u.object_code = h.code
    JOIN extent e ON e.auth_name = u.extent_auth_name AND e.code = u.extent_code
    WHERE h.auth_name = 'EPSG' AND NOT h.deprecated AND d.ellipsoid_code IN (7019, 7030)
      AND h.method_code IN (9603, 9606, 9607, 1031, 1032, 1033, 9636, 1034)
    ORDER BY h.code""").fetchall()
DEPRECATED = {int(code) for code, in db.execute("SELECT code FROM crs_view WHERE auth_name = 'EPSG' AND deprecated")}
ALIASES = "SELECT code, alt_name FROM alias_name WHERE table_name = 'geodetic_datum' AND auth_name = 'EPSG'"
# The metres in a unit of each vertical and compound system, negative for a depth.
HEIGHTS = """
    WITH vertical AS (
      SELECT v.code, conv_factor * iif(orientation = 'down', -1, 1) AS factor FROM vertical_crs v
      JOIN axis a USING (coordinate_system_auth_name, coordinate_system_code)
      JOIN unit_of_measure u ON u.auth_name = a.uom_auth_name AND u.code = a.uom_code WHERE v.auth_name = 'EPSG')
    SELECT code, factor FROM vertical UNION
    SELECT c.code, factor FROM compound_crs c JOIN vertical v ON v.code = vertical_crs_code
    WHERE c.auth_name = 'EPSG' AND factor != 1"""


@cache
def shifts_of(name):
    """Every Helmert shift from a geographic system to WGS 84 or to a datum on its ellipsoid, as +towgs84 takes it."""
    shifts = []
    for source, is_direct, method, accuracy, is_offshore, px, py, pz, *rest in HELMERTS:
        if source != name:
            continue
        box, (*move, length), (*turn, angle), (scale, ratio) = rest[:4], rest[4:8], rest[8:12], rest[12:]
        values = [value * UNITS[length] for value in move]
        if angle:
            # A coordinate frame turns the other way than a position vector.
            sign = -1 if method in (9607, 1032, 9636, 1034) else 1
            values += [sign * value * UNITS[angle] / ARC_SECOND for value in turn] + [scale * UNITS[ratio] * 1e6]
        if px is not None:
            # Molodensky-Badekas turns and scales about a pivot, which comes to another translation.
            (rx, ry, rz), k = (value * ARC_SECOND for value in values[3:6]), 1 + values[6] / 1e6
            turned = [px - rz * py + ry * pz, rz * px + py - rx * pz, -ry * px + rx * py + pz]
            values[:3] = [round(t + p - k * q, 3) for t, p, q in zip(values, (px, py, pz), turned)]
        towgs84 = ",".join(f"{round(value, 9) + 0:.12g}" for value in values)
        flags = {"isDirect": bool(is_direct), "isOffshore": bool(is_offshore)}
        shifts.append({"towgs84": towgs84, "accuracy": accuracy, "box": box, **flags})
    return shifts


def positions_in(srs, base, meridian, fractions):
    area = srs.GetAreaOfUse()
    west, south = area.west_lon_degree, area.south_lat_degree
    width, height = (area.east_lon_degree - west) % 360 or 360, area.north_lat_degree - south
    unit = math.degrees(base.GetAngularUnits())
    grid = [(((west + i * width - meridian + 180) % 360 - 180) / unit, (south + j * height) / unit) for i, j in fractions]
    return grid if srs.IsGeographic() else moved(osr.CoordinateTransformation(base, srs), grid)


def moved(transformation, positions):
    return [position[:2] for position in transformation.TransformPoints(positions)]


def in_degrees(srs, positions, is_ballpark):
    options = osr.CoordinateTransformationOptions()
    options.SetBallparkAllowed(is_ballpark)
    try:
        degrees = moved(osr.CoordinateTransformation(srs, WGS_84, options), positions)
    except (RuntimeError, TypeError):
        return []
    return [[*a, *b] for a, b in zip(positions, degrees) if all(map(math.isfinite, [*a, *b]))]


def describe(code):
    srs = system(code)
    facts = {"code": code, "name": srs.GetName(), "isDeprecated": code in DEPRECATED}
    try:
        facts["projjson"] = srs.ExportToPROJJSON(["MULTILINE=NO"])
        facts["wkt2"] = srs.ExportToWkt(["FORMAT=WKT2_2019"])
        facts["wkt"] = srs.ExportToWkt(["FORMAT=WKT1_GDAL"])
        facts["esri"] = srs.ExportToWkt(["FORMAT=WKT1_ESRI"])
    except RuntimeError:
        pass
    try:
        if srs.IsCompound():
            srs.StripVertical()
        facts["proj"] = srs.ExportToProj4()
        base = srs.CloneGeogCS()
        base.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        flat = base.Clone()
        flat.DemoteTo2D(None)
        meridian = float(flat.GetAttrValue("PRIMEM", 1))
        # "NTF (Paris)" is shifted as "NTF" is.
        facts["shifts"] = shifts_of(base.GetName().rsplit(" (", 1)[0] if meridian else base.GetName())
        area = srs.GetAreaOfUse()
        facts["box"] = [area.west_lon_degree, area.south_lat_degree, area.east_lon_degree, area.north_lat_degree]
        facts["datum"] = flat.GetAuthorityCode("DATUM") or base.GetName()
        facts["ellipsoid"] = [srs.GetSemiMajor(), srs.GetInvFlattening()]
        chance = random.Random(code)
        positions = positions_in(srs, base, meridian, GRID + [(chance.random(), chance.random()) for _ in GRID])
        points = in_degrees(srs, positions, False)
        facts["isBallpark"] = not points
        facts["points"] = points or in_degrees(srs, positions, True)
    except (RuntimeError, TypeError, AttributeError):
        pass
    return facts


part, parts = map(int, sys.argv[1:] or [0, 1])
if part == 0:
    versions = {"GDAL": gdal.__version__, **dict(db.execute("SELECT key, value FROM metadata"))}
    print(json.dumps({"versions": versions, "aliases": db.execute(ALIASES).fetchall(), "heights": db.execute(HEIGHTS).fetchall()}))
codes = db.execute("SELECT code FROM crs_view WHERE auth_name = 'EPSG' AND type NOT IN ('vertical', 'geocentric')")
for code in sorted(int(code) for code, in codes)[part::parts]:
    print(json.dumps(describe(code)))
