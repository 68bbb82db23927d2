// From the data's coordinates to the picture's, which are in pixels from the top left of the map.
import type { Box } from "../../geometry/box.js";
import type { Bounds } from "./bounds.js";

/** The longer side of the map, and the least of the shorter. */
const [LONG, SHORT] = [1000, 240];
/** The room around the data, as a share of its longer side. */
const PADDING = 0.02;

export class View {
  /** What the map shows. */
  readonly box: Box;
  readonly width: number;
  readonly height: number;
  /** Pixels for a unit of x, and of y. */
  readonly scaleX: number;
  readonly scaleY: number;
  /** The middle longitude, if some of the data has to be moved by 360° to be near it. */
  private readonly middle: number | undefined;

  constructor(
    bounds: Bounds,
    readonly inDegrees: boolean,
  ) {
    const data = bounds.isEmpty ? [-180, -90, 180, 90] : inDegrees ? bounds.onGlobe() : bounds.plain;
    const [west, south, east, north] = data;
    const [x, y] = [(west + east) / 2, (south + north) / 2];
    this.middle = data === bounds.plain ? undefined : x;
    // Away from the equator a degree of longitude is shorter. Half the world or more has no one latitude to go by.
    const squeeze = inDegrees && east - west < 180 ? Math.max(0.1, Math.cos((y * Math.PI) / 180)) : 1;
    const sides = [(east - west) * squeeze, north - south];
    // A lone point gets about a kilometre, and a pixel is never finer than the numbers can tell.
    const longer = Math.max(Math.max(...sides) || (inDegrees ? 0.01 : 1000), (Math.abs(x) + Math.abs(y) + 1) * 1e-9);
    this.scaleY = LONG / (longer * (1 + 2 * PADDING));
    this.scaleX = this.scaleY * squeeze;
    const pixels = sides.map((side) => Math.max(SHORT, Math.round((side + 2 * PADDING * longer) * this.scaleY)));
    [this.width, this.height] = Math.max(...sides) < longer ? [LONG, LONG / 2] : pixels;
    const [across, up] = [this.width / this.scaleX / 2, this.height / this.scaleY / 2];
    this.box = [x - across, y - up, x + across, y + up];
  }

  /** What to add to the longitudes of a connected part that has the longitude `x`. */
  turnOf(x: number): number {
    return this.middle === undefined ? 0 : 360 * Math.round((this.middle - x) / 360);
  }

  xOf(x: number): number {
    return (x - this.box[0]) * this.scaleX;
  }

  yOf(y: number): number {
    return (this.box[3] - y) * this.scaleY;
  }
}
