// Features of the kinds that people have, drawn from a seed. Each function gives about 40 MB of them.

/** Draws from a linear congruential generator. */
function dice(seed) {
  const real = (from = 0, to = 1) => {
    seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
    return from + (seed / 2 ** 32) * (to - from);
  };
  const int = (from, to) => Math.floor(real(from, to + 1));
  const oneOf = (list) => list[int(0, list.length - 1)];
  const word = () => Array.from({ length: int(2, 4) }, () => oneOf(SYLLABLES)).join("");
  const name = () => word().replace(/^./, (letter) => letter.toUpperCase());
  return { real, int, oneOf, word, name };
}

const SYLLABLES = "an ber cas dor el fen gar hol is kir lan mar nor ol pen ros sta ton ul ver wick é ley by".split(" ");
const fixed = (value, digits) => Number(value.toFixed(digits));
const many = (length, make) => Array.from({ length }, (_, i) => make(i));
const feature = (id, properties, type, coordinates) => ({
  type: "Feature",
  id,
  properties,
  geometry: { type, coordinates },
});

/** Small polygons with 14 decimals. */
export function parcels() {
  const { real, int, oneOf, name } = dice(1);
  return many(75_000, (i) => {
    const [x, y, corners] = [real(-123, -70), real(26, 48), int(4, 10)];
    const ring = many(corners, (corner) => {
      const [angle, radius] = [(2 * Math.PI * corner) / corners, real(0.0002, 0.0006)];
      return [fixed(x + radius * Math.cos(angle), 14), fixed(y + radius * Math.sin(angle), 14)];
    });
    const properties = {
      name: `${int(100, 999)}-${int(10, 99)}-${i}`,
      zoning: oneOf(["R1", "R2", "C1", "M1", "AG"]),
      area: fixed(real(200, 9000), 2),
      owner: real() < 0.2 ? null : `${name()} ${name()}`,
      built: int(1890, 2024),
    };
    return feature(undefined, properties, "Polygon", [[...ring, ring[0]]]);
  });
}

/** Lines with a few of many tags, in the order of the alphabet, as OpenStreetMap's exports have them. */
export function tags() {
  const { real, int, oneOf, word, name } = dice(2);
  const yesOrNo = () => oneOf(["yes", "no"]);
  const common = [
    ["highway", 1, () => oneOf(["residential", "service", "footway", "track", "primary", "tertiary"])],
    ["name", 0.5, () => `${name()} ${oneOf(["Street", "Road", "Lane"])}`],
    ["surface", 0.4, () => oneOf(["asphalt", "gravel", "paved", "dirt"])],
    ["maxspeed", 0.25, () => String(10 * int(2, 12))],
    ["oneway", 0.2, yesOrNo],
    ["lanes", 0.2, () => String(int(1, 4))],
    ["lit", 0.15, yesOrNo],
  ];
  const rare = many(150, (rank) => [
    rank % 3 ? word() : `${word()}:${word()}`,
    0.5 / (rank + 3),
    rank % 2 ? word : yesOrNo,
  ]);
  const keys = [...common, ...rare].sort(([a], [b]) => (a < b ? -1 : 1));
  return many(95_000, () => {
    let [x, y] = [real(5, 15), real(47, 55)];
    const line = many(int(2, 16), () => {
      x += real(-0.001, 0.001);
      y += real(-0.001, 0.001);
      return [fixed(x, 7), fixed(y, 7)];
    });
    const properties = Object.fromEntries(
      keys.flatMap(([key, odds, value]) => (real() < odds ? [[key, value()]] : [])),
    );
    return feature(`way/${int(1e6, 1e9)}`, properties, "LineString", line);
  });
}

/** Points with objects and arrays among their properties. */
export function nested() {
  const { real, int, oneOf, word, name } = dice(3);
  const hour = (from, to) => `${String(int(from, to)).padStart(2, "0")}:${oneOf(["00", "30"])}`;
  return many(100_000, (i) => {
    const properties = {
      name: `${name()} ${oneOf(["Café", "Market", "Books", "Garage"])}`,
      rating: fixed(real(0, 5), 1),
      address: { street: `${int(1, 300)} ${name()} Road`, city: name(), postcode: String(int(10000, 99999)) },
      categories: many(int(1, 4), word),
      hours: many(int(0, 6), (day) => ({ day, open: hour(6, 11), close: hour(16, 23) })),
      open: real() < 0.9,
    };
    return feature(i, properties, "Point", [fixed(real(-10, 30), 6), fixed(real(36, 60), 6)]);
  });
}

/** Points with many short strings, some of them empty. */
export function addresses() {
  const { real, int, oneOf, name } = dice(4);
  const [streets, towns] = [many(3000, name), many(200, name)];
  return many(135_000, () => {
    const properties = {
      hash: many(2, () => int(0x10000000, 0xffffffff).toString(16)).join(""),
      number: `${int(1, 9999)}${oneOf(["", "", "", "A", "B"])}`,
      name: `${oneOf(streets)} ${oneOf(["St", "Ave", "Rd", "Dr"])}`,
      unit: real() < 0.2 ? `Apt ${int(1, 40)}` : "",
      city: oneOf(towns),
      district: oneOf(towns),
      region: oneOf(["CA", "NY", "TX", "WA", "OR"]),
      postcode: String(int(1000, 99999)).padStart(5, "0"),
      country: "US",
      accuracy: oneOf(["rooftop", "parcel", "street"]),
    };
    return feature(undefined, properties, "Point", [fixed(real(-123, -70), 7), fixed(real(26, 48), 7)]);
  });
}

/** Lines of up to thousands of positions with an altitude. */
export function tracks() {
  const { real, int, oneOf, name } = dice(5);
  return many(1350, (i) => {
    let [x, y, z] = [real(5, 15), real(44, 48), real(200, 2500)];
    const line = many(Math.round(Math.exp(real(Math.log(15), Math.log(6000)))), () => {
      x += real(-0.0002, 0.0003);
      y += real(-0.0002, 0.0003);
      z += real(-2, 2);
      return [fixed(x, 6), fixed(y, 6), fixed(z, 1)];
    });
    const properties = { name: `${name()} loop`, sport: oneOf(["hike", "ride", "run"]), seconds: int(600, 40000) };
    return feature(i, properties, "LineString", line);
  });
}
