#!/usr/bin/python3
"""Writes data/projjson.ts from the EPSG dataset that PROJ has. Needs python3-gdal.

A row is: code, name, the part with its type and axes, and then
  for a projected system: its base's code, the part with its method and parameters, and their values;
  for a compound one: the codes of its components;
  for any other: the part with its datum.
"""
import json
import pathlib

from osgeo import gdal, osr

osr.UseExceptions()
gdal.SetConfigOption("OSR_USE_NON_DEPRECATED", "NO")
parts, rows = {}, {}


def text(value):
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))


def part(value):
    return parts.setdefault(text(value), len(parts))


def only(system, *keys):
    return {key: system[key] for key in keys if key in system}


def datum_of(system):
    datum = only(system, "datum", "datum_ensemble")
    # A PROJ whose database lacks a member's code refuses the whole ensemble.
    for member in datum.get("datum_ensemble", {}).get("members", []):
        member.pop("id", None)
    return datum


def add(code):
    if code in rows:
        return code
    reference = osr.SpatialReference()
    reference.ImportFromEPSGA(code)
    system = json.loads(reference.ExportToPROJJSON())
    if system["type"] == "ProjectedCRS":
        conversion = only(system["conversion"], "method", "parameters")
        values = [parameter.pop("value") for parameter in conversion["parameters"]]
        rest = [add(system["base_crs"]["id"]["code"]), part(conversion), *values]
    elif system["type"] == "CompoundCRS":
        codes = [reference.GetAuthorityCode(node) for node in ("PROJCS" if reference.IsProjected() else "GEOGCS", "VERT_CS")]
        if None in codes:
            return None
        rest = [add(int(each)) for each in codes]
    else:
        rest = [part(datum_of(system))]
    if system.get("id", {}).get("code") != code or None in rest:
        return None
    rows[code] = [code, system["name"], part(only(system, "type", "coordinate_system")), *rest]
    return code


for info in osr.GetCRSInfoListFromDatabase("EPSG"):
    if not info.deprecated and info.type != osr.OSR_CRS_TYPE_VERTICAL:
        add(int(info.code))


def template(lines):
    return "`" + "\n".join(lines).replace("\\", "\\\\").replace("`", "\\`").replace("${", "\\${") + "`"


target = pathlib.Path(__file__).parents[2] / "data/projjson.ts"
target.write_text(
    f"// Made by scripts/systems/projjson.py, with PROJ {osr.GetPROJVersionMajor()}.{osr.GetPROJVersionMinor()}. Do not edit.\n"
    "/*! Derived from the EPSG Dataset, which IOGP owns. Its terms apply: https://epsg.org/terms-of-use.html */\n"
    f"export const PARTS: string = {template(parts)};\n\n"
    f"export const SYSTEMS: string = {template(text(rows[code])[1:-1] for code in sorted(rows))};\n"
)
print(f"{len(rows)} systems, {len(parts)} parts")
