// Writes the tables of EPSG systems: the PROJ strings that agree with GDAL, their datums and heights, and GDAL's WKT.
// It needs python3-gdal. With a file of what ask-gdal.py printed as its argument, it does not ask again.
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { build } from "rolldown";
import { datumsOf } from "./datums.mjs";
import { askGdal, errorOf, factsOf, metresBetween, TOLERANCE } from "./gdal.mjs";
import { pack } from "./pack.mjs";

const { versions, aliases, heights, systems } = factsOf(
  process.argv[2] ? readFileSync(process.argv[2], "utf8") : await askGdal(),
);
process.chdir(fileURLToPath(new URL("../..", import.meta.url)));

// Candidates are run by the code that will run them in earnest.
async function load(name) {
  const file = `node_modules/.cache/proj-${name}.mjs`;
  await build({ input: `src/proj/${name}.ts`, external: ["proj4"], output: { file } });
  return import(pathToFileURL(file));
}
const { holds, systemOf, systemOfEntry } = await load("system");
const { keyOf } = await load("methods");

const NO_SHIFT = "0,0,0";
const ELLIPSOIDS = { WGS84: "WGS84", NAD83: "GRS80", NAD27: "clrk66" };
const brief = (towgs84) => towgs84.replace(/,0,0,0,0$/, "");
const areaOf = ({ box: [west, south, east, north] }) =>
  ((east - west + 360) % 360 || 360) * (Math.sin((north * Math.PI) / 180) - Math.sin((south * Math.PI) / 180));
const covers = ({ box }, [, , lon, lat]) => holds(box, lon, lat);
const meet = (a, b) => a[1] <= b[3] && b[1] <= a[3] && (holds(a, b[0], a[1]) || holds(b, a[0], b[1]));

/** The box around a region in a system's own coordinates, from points along its sides. */
function boxIn({ isGeographic, fromDegrees }, [west, south, east, north]) {
  if (isGeographic) return [fromDegrees(west, south), fromDegrees(east, north)].flat().map((side) => +side.toFixed(6));
  const width = (east - west + 360) % 360 || 360;
  const outline = Array.from({ length: 21 }, (_, i) => [west + (width * i) / 20, south + ((north - south) * i) / 20])
    .flatMap(([lon, lat]) => [
      [lon, south],
      [lon, north],
      [west, lat],
      [east, lat],
    ])
    .map((corner) => fromDegrees(...corner))
    .filter((position) => position.every(Number.isFinite));
  return [Math.min, Math.max].flatMap((end) => [0, 1].map((axis) => Math.round(end(...outline.map((p) => p[axis])))));
}

/** Where the boxes of regions overlap, the first serves. That of a shift for the sea may cover much land. */
const ordersBy = (cover) =>
  [1, 0].flatMap((sea) =>
    [(a, b) => cover(b) - cover(a), (a, b) => areaOf(b) - areaOf(a), (a, b) => areaOf(a) - areaOf(b)].map(
      (tie) => (a, b) => sea * (a.isOffshore - b.isOffshore) || a.accuracy - b.accuracy || tie(a, b),
    ),
  );

function measured(head, accuracy, shifts, points) {
  const entry = [head, accuracy === "?" || accuracy > TOLERANCE ? accuracy : "", ...shifts].join("|");
  try {
    const system = systemOfEntry(entry);
    // Most candidates fail at any point.
    if (!(metresBetween(system.toDegrees(...points[0]), points[0].slice(2)) <= TOLERANCE)) return [];
    const error = errorOf(system, points);
    return error <= TOLERANCE ? [{ entry, error }] : [];
  } catch {
    return [];
  }
}

/** The entry that agrees best with GDAL, or why there is none. */
function choose({ proj, box, datum, points, shifts, ellipsoid, isBallpark }) {
  if (!proj || !points?.length) return { why: "GDAL gives no PROJ string, or no positions" };
  const projection = proj
    .replace(/\+datum=(\w+)/, (_, datum) => `+ellps=${ELLIPSOIDS[datum]}`)
    .replace(/ \+(towgs84=\S+|nadgrids=[^@]\S*|no_defs|wktext|units=m\b|vunits=\S+|[xy]_0=0(?= ))/g, "");
  const head = `${projection}|${datum}`;
  const best = (candidates) => candidates.sort((a, b) => a.error - b.error)[0];
  const disagrees = { why: `no candidate is within ${TOLERANCE} m of GDAL` };

  if (isBallpark) {
    // GDAL applies no shift, so agreeing with it proves nothing. Only datums on the ellipsoid of satellite
    // positioning are near enough to WGS 84 for that, and they get a warning.
    if (ellipsoid[0] !== 6378137 || Math.abs(ellipsoid[1] - 298.257) > 0.001) return { why: "GDAL knows no shift" };
    return best(measured(head, "?", [NO_SHIFT], points)) ?? disagrees;
  }
  const known = shifts.map((shift) => ({ ...shift, towgs84: brief(shift.towgs84) }));
  // Of two equal shifts, the one that is meant for the area tells the accuracy.
  const cover = (shift) => points.filter((point) => covers(shift, point)).length;
  const singles = known.sort((a, b) => cover(b) - cover(a) || a.accuracy - b.accuracy);
  singles.push({ towgs84: brief(/\+towgs84=(\S+)/.exec(proj)?.[1] ?? NO_SHIFT) });
  const distinct = singles.filter((shift, i) => singles.findIndex((s) => s.towgs84 === shift.towgs84) === i);
  const single = best(distinct.flatMap(({ accuracy, towgs84 }) => measured(head, accuracy, [towgs84], points)));
  // One shift is preferred, since positions jump where two regions meet.
  if (single) return single;

  const direct = shifts.filter((shift) => shift.isDirect && shift.accuracy !== null && meet(shift.box, box));
  if (direct.length === 0) return disagrees;
  const unshifted = systemOf(projection);
  const regional = ordersBy(cover).flatMap((order) => {
    const regions = direct.toSorted(order);
    const accuracy = Math.max(...points.map((point) => regions.find((region) => covers(region, point))?.accuracy ?? 0));
    const list = regions.map(({ box, towgs84 }) => `${boxIn(unshifted, box)}:${brief(towgs84)}`);
    return distinct.flatMap(({ towgs84 }) => measured(head, accuracy, [towgs84, ...list], points));
  });
  return regional.length > 0 ? { ...best(regional), isRegional: true } : disagrees;
}

const header = `// Made by scripts/systems/generate.mjs, with GDAL ${versions.GDAL} and PROJ ${versions["PROJ.VERSION"]}. Do not edit.
/*! Derived from the EPSG Dataset ${versions["EPSG.VERSION"]}, which IOGP owns. Its terms apply: https://epsg.org/terms-of-use.html */`;
const chosen = systems.map((system) => ({ ...system, ...choose(system) }));
const entries = chosen.filter(({ entry }) => entry);
const definitions = entries.map(({ code, entry }) => [code, entry]);
writeFileSync(
  "data/proj-definitions.ts",
  pack(
    "DEFINITIONS",
    definitions,
    /(?<==)-?[\d.]+(?=[ |])|(?<=^[^|]*)\|[^|]*\|[^|]*\|[^|]*|(?<=:)[^|]+|(?<=\|)[^|]+(?=:)/g,
    header,
  ),
);

const datums = datumsOf(entries, aliases, { keyOf, systemOfEntry }).map(([name, codes]) => `  "${name}": [${codes}],`);
const units = [...Map.groupBy(heights, ([, factor]) => factor)].map(
  ([factor, rows]) => `  [${factor}, [${rows.map(([code]) => code)}]],`,
);
writeFileSync(
  "data/proj-datums.ts",
  `${header}
/**
 * By a datum's name: the code whose shifts serve any projection, or 0, and then the codes that have other shifts.
 * A code is negative if another has the same projection and a shift that differs by more than 10 m.
 */
export const DATUMS: Readonly<Record<string, readonly number[]>> = {
${datums.join("\n")}
};
/** The metres in a unit of z, and its vertical and compound codes. Compound codes in metres are left out. */
export const HEIGHTS: readonly (readonly [number, readonly number[]])[] = [
${units.join("\n")}
];
`,
);

const WKT_VALUES =
  /(?<=,)GEOGCS\[.*?\](?=,PROJECTION|,VERT_CS)|VERT_CS\[.*\](?=,AUTH)|(?<=^\w+\["|PROJCS\["| \/ )[^"]+?(?= \/ |")|(?<=PARAMETER\["\w+",)[^\]]+|(?<=^GEOGCS.*)DATUM\[.*\](?=,PRIMEM)/g;
const texts = systems.filter(({ wkt }) => wkt).map(({ code, wkt }) => [code, wkt]);
writeFileSync("data/wkt.ts", pack("WKT", texts, WKT_VALUES, header));

console.log(`${entries.length} of ${systems.length} codes are built in, and ${texts.length} have WKT`);
console.log(`${entries.filter(({ isRegional }) => isRegional).length} have shifts by region`);
console.log(`${entries.filter(({ entry }) => /^[^|]*\|[^|]*\|\d/.test(entry)).length} warn of a rough shift`);
console.log(`${entries.filter(({ isBallpark }) => isBallpark).length} warn that no shift is known`);
console.log(`${entries.filter(({ error }) => error < 0.1).length} are within 10 cm of GDAL`);
for (const why of new Set(chosen.flatMap(({ why }) => why ?? []))) {
  const codes = chosen.filter((system) => system.why === why).map(({ code }) => code);
  console.log(`\n${codes.length} are left out, since ${why}: ${codes.join(" ")}`);
}
