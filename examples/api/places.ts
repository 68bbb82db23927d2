// What the two apps share: the struct, the form that it travels in, and a store.
import { featureCollectionOf, featureCollectionSchema, geometry, property } from "geojson-serde";
import * as z from "zod";

export const Place = z.object({ geometry: geometry(), name: property("NAME", z.string()) });
export const Places = featureCollectionSchema(Place);
export const Count = z.object({ count: z.int() });
export const Refusal = z.object({ message: z.string() });

/** The struct may refuse what its schema has let through, such as a position of five numbers. */
export function store(places: z.infer<typeof Place>[], upload: z.infer<typeof Places>) {
  const { data, error } = featureCollectionOf(Place).safeDecode(upload);
  if (error) return { message: z.prettifyError(error) };
  for (const place of data) places.push(place);
  return { count: places.length };
}
