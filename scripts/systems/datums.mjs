// Finds, for each name of a datum, the built-in codes whose shifts a definition on that datum gets.
import { metresBetween } from "./gdal.mjs";

const projectionOf = ({ entry }) => entry.split("|")[0];
/** With their accuracy. */
const shiftsOf = ({ entry }) => entry.split("|").slice(2).join("|");
const isInDegrees = ({ entry }) => /^\+proj=longlat(?!.*\+pm=)/.test(entry);
const namesIn = (text = "") => /\b(?:DATUM|ENSEMBLE)\["([^"]+)"/.exec(text)?.[1] ?? [];

/** Rows of a name and its codes, as data/proj-datums.ts describes them. `keyOf` simplifies a name. */
export function datumsOf(entries, aliases, { keyOf, systemOfEntry }) {
  const aliasesOf = Map.groupBy(aliases, ([code]) => String(code));
  const horizontal = entries.filter(({ wkt2, entry }) => !wkt2.startsWith("COMPOUND") && !entry.includes("@null"));
  const uses = (names) => horizontal.flatMap((system) => names(system).map((name) => ({ key: keyOf(name), system })));
  const written = uses(({ wkt, wkt2, esri }) => [wkt, wkt2, esri].flatMap(namesIn));
  const taken = new Set(written.map(({ key }) => key));
  const others = uses(({ datum }) => aliasesOf.get(datum)?.map(([, name]) => name) ?? []);
  // An alias counts only if it belongs to one datum.
  const unique = [...Map.groupBy(others, ({ key }) => key)].filter(
    ([key, rows]) => !taken.has(key) && rows.every(({ system }) => system.datum === rows[0].system.datum),
  );
  return [...Map.groupBy(written, ({ key }) => key), ...unique]
    .filter(([key]) => key)
    .map(([key, rows]) => [key, codesOf([...new Set(rows.map(({ system }) => system))], systemOfEntry)])
    .sort(([a], [b]) => (a < b ? -1 : 1));
}

function codesOf(systems, systemOfEntry) {
  const current = systems.toSorted((a, b) => a.isDeprecated - b.isDeprecated);
  /** Whether the shifts of `other` move the points of `system` more than 10 m from where its own do. */
  const differs = (system, other) => {
    if (shiftsOf(system) === shiftsOf(other)) return false;
    const entries = [system.entry, `${projectionOf(system)}||${shiftsOf(other)}`];
    const [own, theirs] = entries.map((entry) => systemOfEntry(entry).toDegrees);
    return system.points.some(([x, y]) => metresBetween(own(x, y), theirs(x, y)) > 10);
  };
  const geographic = current.filter(isInDegrees);
  const [[commonest]] = [...Map.groupBy(current, shiftsOf).values()].sort((a, b) => b.length - a.length);
  const isUniform = () => !commonest.isRegional && !current.some((system) => differs(system, commonest));
  const usual =
    geographic.find(({ wkt2 }) => wkt2.includes("CS[ellipsoidal,2]")) ?? geographic[0] ?? (isUniform() && commonest);

  const twins = Map.groupBy(current, projectionOf);
  const others = current.filter((system) => !usual || shiftsOf(system) !== shiftsOf(usual));
  const codes = others.flatMap((system) => {
    const all = twins.get(projectionOf(system));
    if (all.some((a) => all.some((b) => differs(a, b)))) return -system.code;
    // Of codes that share a projection, the first serves.
    return all[0] === system ? system.code : [];
  });
  return [usual ? usual.code : 0, ...codes];
}
