"""Writes the sample town's zones in other forms. Needs pyarrow, pyproj, pyshp and shapely."""

import io
import json
import zipfile

import pyarrow as pa
import pyarrow.parquet as pq
import pyproj
import shapefile
import shapely

with open("../../../../../data/samples/synthetic-zones.geojson") as file:
    features = json.load(file)["features"]
crs = pyproj.CRS(32648)
project = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform
zones = {
    feature["properties"]["zone_id"]: [
        project(*corner) for corner in feature["geometry"]["coordinates"][0]
    ]
    for feature in features
}

parts = {ending: io.BytesIO() for ending in ["shp", "shx", "dbf"]}
with shapefile.Writer(**parts) as out:
    out.field("OBJECTID", "N")
    out.field("TAZ_2020", "N", 12, 3)
    for zone, corners in zones.items():
        out.polyz([[(x, y, 7) for x, y in reversed(corners)]])
        out.record(5 - zone, zone)
with zipfile.ZipFile("utm.zip", "w", zipfile.ZIP_DEFLATED) as archive:
    for ending, content in parts.items():
        archive.writestr(f"town/zones.{ending}", content.getvalue())
    archive.writestr("town/zones.prj", crs.to_wkt("WKT1_ESRI"))

geo = {"columns": {"geometry": {"encoding": "WKB", "crs": crs.to_json_dict()}}}
shapes = [shapely.MultiPolygon([shapely.Polygon(corners)]).wkb for corners in zones.values()]
table = pa.table({"zone_id": list(zones), "geometry": shapes})
pq.write_table(table.replace_schema_metadata({"geo": json.dumps(geo)}), "utm.parquet")

with open("projections.tsv", "w") as out:
    codes = [2263, 2154, 27700, 28992, 31467, 3035, 5070, 3857, 3448, 4269]
    codes += [2100, 3395, 5641, 2056, 5514, 3068, 23700, 27572, 4807, 2053, 3375, 31370, 3405]
    for code in codes:
        crs = pyproj.CRS(code)
        west, south, east, north = crs.area_of_use.bounds
        lon, lat = (-90, 40) if code == 4269 else (0.4 * west + 0.6 * east, 0.4 * south + 0.6 * north)
        x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(lon, lat)
        print(code, lon, lat, x, y, crs.to_wkt("WKT1_ESRI"), sep="\t", file=out)
