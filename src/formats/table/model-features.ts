// Plain Features read by way of the model, which holds an M without a Z.

import * as z from "zod";
import type { Geometry } from "../../geometry/collections.js";
import { geometry } from "../../mapping/adapters.js";
import { otherMembers, otherProperties } from "../../mapping/markers.js";

function featuresWith(convert: (model: Geometry) => unknown): z.ZodType {
  const Parts = z.object({ geometry: geometry().nullable(), properties: otherProperties(), members: otherMembers() });
  return Parts.transform(({ geometry, properties, members }) =>
    Object.assign(members, { type: "Feature", geometry: geometry && convert(geometry), properties }),
  );
}

/** Features whose geometry stays a model value, for a table's writer. That also saves an array for each position. */
export function modelFeatures(): z.ZodType {
  return featuresWith((model) => model);
}

/** Plain Features for inspection only: an M that has no Z is left out. */
export function surveyedFeatures(): z.ZodType {
  return featuresWith((model) => model.toJSON());
}
