// The struct of each set. The library is an argument, since a job may measure another build of it.
export function structsOf(z, { geometry, LineString, MultiLineString, MultiPolygon, Point, Polygon }) {
  const strings = (names) => Object.fromEntries(names.split(" ").map((name) => [name, z.string()]));
  const hour = z.string().regex(/^\d\d:\d\d$/);
  return {
    city: z.object({
      geometry: geometry(Point),
      name: z.string(),
      country: z.string(),
      featureCode: z.string(),
      adminCode: z.string(),
      population: z.int(),
    }),
    area: z.object({ geometry: geometry([Polygon, MultiPolygon]), name: z.string() }),
    quake: z.object({ geometry: geometry(Point), mag: z.number(), place: z.string(), time: z.int(), tsunami: z.int() }),
    parcel: z.object({
      geometry: geometry(Polygon),
      name: z.string(),
      zoning: z.enum(["R1", "R2", "C1", "M1", "AG"]),
      area: z.number(),
      owner: z.string().nullable(),
      built: z.int(),
    }),
    way: z.object({
      geometry: geometry(LineString),
      highway: z.string(),
      ...z.object(strings("name surface maxspeed oneway")).partial().shape,
    }),
    shop: z.object({
      geometry: geometry(Point),
      name: z.string().min(1),
      rating: z.number().min(0).max(5),
      address: z.object({ street: z.string(), city: z.string(), postcode: z.string().regex(/^\d{5}$/) }),
      categories: z.array(z.string()).min(1),
      hours: z.array(z.object({ day: z.int().min(0).max(6), open: hour, close: hour })),
      open: z.boolean(),
    }),
    address: z.object({
      geometry: geometry(Point),
      ...strings("hash number name unit city district region postcode country accuracy"),
    }),
    track: z.object({ geometry: geometry(LineString), name: z.string(), sport: z.string(), seconds: z.int() }),
    zipcode: z.object({ geometry: geometry(Point), ...strings("name state county"), zip: z.string().length(5) }),
    strike: z.object({
      geometry: geometry(Point),
      name: z.string(),
      "Flight Date": z.iso.date(),
      "Wildlife Size": z.enum(["Small", "Medium", "Large"]),
      "Wildlife Species": z.string(),
      "Cost Total $": z.int().nonnegative(),
      "Speed IAS in knots": z.number().nullable(),
    }),
    railway: z.object({ geometry: geometry([LineString, MultiLineString]), name: z.string() }),
  };
}
