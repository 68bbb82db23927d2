// What the two apps share: the struct, the form that it travels in, and a store.
import { featureCollectionOf, featureCollectionSchema, geometry, property } from "geojson-serde";
import * as z from "zod";

export const Place = z.object({ geometry: geometry(), name: property("NAME", z.string()) });
export const Places = featureCollectionSchema(Place);
export const Count = z.object({ count: z.int() });

export function store(places: z.infer<typeof Place>[], upload: z.infer<typeof Places>): z.infer<typeof Count> {
  for (const place of featureCollectionOf(Place).decode(upload)) places.push(place);
  return { count: places.length };
}
