"""Reads a JSON list of PROJ strings, each with longitudes and latitudes. Prints, for each form that GDAL can write a
string in, that text and where PROJ puts the positions when it is given the text."""
import json
import math
import sys

from osgeo import gdal, osr

osr.UseExceptions()
gdal.PushErrorHandler("CPLQuietErrorHandler")
osr.SetPROJEnableNetwork(False)


def system(text):
    srs = osr.SpatialReference()
    srs.SetFromUserInput(text)
    srs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return srs


def written(definition, form):
    if form == "proj":
        return definition
    srs = system(definition)
    return srs.ExportToPROJJSON() if form == "projjson" else srs.ExportToWkt([f"FORMAT={form}"])


WGS_84 = system("EPSG:4326")
answers = []
for definition, degrees, forms in json.load(sys.stdin):
    for form in forms:
        try:
            text = written(definition, form)
            moved = osr.CoordinateTransformation(WGS_84, system(text)).TransformPoints(degrees)
        except (RuntimeError, TypeError):
            continue
        points = [[*a[:2], *b] for a, b in zip(moved, degrees) if all(map(math.isfinite, a))]
        if points:
            answers.append({"definition": definition, "form": form, "text": text, "points": points})
print(json.dumps(answers))
