import { GeoJsonError } from "geojson-serde";

/** The GeoJsonError that `act` throws. Any other outcome fails the test. */
export function refusalOf(act) {
  try {
    act();
  } catch (error) {
    if (error instanceof GeoJsonError) return error;
    throw error;
  }
  throw new Error("expected a GeoJsonError, but nothing was thrown");
}
