/** What a read saw: how many features, the length of their names, and the sum of every x and y. */
export class Tally {
  count = 0;
  letters = 0;
  sum = 0;

  feature(fields) {
    this.count++;
    this.letters += (fields.name ?? fields.place)?.length ?? 0;
  }

  /** Takes anything with GeoJSON's `type` and `coordinates`. */
  coordinates({ type, coordinates }) {
    if (type === "Point") this.sum += coordinates[0] + coordinates[1];
    else if (type === "LineString") this.line(coordinates);
    else if (type !== "MultiPolygon") this.rings(coordinates);
    else for (let i = 0; i < coordinates.length; i++) this.rings(coordinates[i]);
  }

  rings(rings) {
    for (let i = 0; i < rings.length; i++) this.line(rings[i]);
  }

  line(line) {
    for (let i = 0; i < line.length; i++) this.sum += line[i][0] + line[i][1];
  }

  plain({ properties, geometry }) {
    this.feature(properties);
    this.coordinates(geometry);
  }

  struct(value) {
    this.feature(value);
    this.model(value.geometry);
  }

  visit = (x, y) => {
    this.sum += x + y;
  };

  model(geometry) {
    if (geometry.forEachCoord) geometry.forEachCoord(this.visit);
    else this.coords(geometry);
  }

  coords(geometry) {
    for (const { x, y } of geometry.coords()) this.sum += x + y;
  }
}

/** The tally of a reader of structs. */
export async function tallyOf(reader) {
  const tally = new Tally();
  for await (const value of reader) tally.struct(value);
  return tally;
}
