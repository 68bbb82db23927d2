// An API with an OpenAPI document, on Hono.
import { once } from "node:events";
import { serve } from "@hono/node-server";
import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { encodeFeatures } from "geojson-serde";
import * as z from "zod";
import { Count, Place, Places, Refusal, store } from "./places.js";

const places: z.infer<typeof Place>[] = [];
const app = new OpenAPIHono({
  defaultHook: (result, c) => (result.success ? undefined : c.json({ message: z.prettifyError(result.error) }, 400)),
});

const upload = createRoute({
  method: "post",
  path: "/places",
  request: { body: { required: true, content: { "application/json": { schema: Places } } } },
  responses: {
    200: { description: "How many there are now", content: { "application/json": { schema: Count } } },
    400: { description: "Why it is refused", content: { "application/json": { schema: Refusal } } },
  },
});
app.openapi(upload, (c) => {
  const { count, message } = store(places, c.req.valid("json"));
  return message === undefined ? c.json({ count }, 200) : c.json({ message }, 400);
});

// The types of `openapi()` take only `c.json()` for JSON, so a stream is described apart from its handler.
app.openAPIRegistry.registerPath({
  method: "get",
  path: "/places",
  responses: { 200: { description: "All places", content: { "application/geo+json": { schema: Places } } } },
});
app.get("/places", (c) => c.body(encodeFeatures(places, Place), 200, { "content-type": "application/geo+json" }));
app.doc31("/openapi.json", { openapi: "3.1.0", info: { title: "Places", version: "1" } });

export async function listen(port: number): Promise<{ url: string; close(): unknown }> {
  const server = serve({ fetch: app.fetch, hostname: "127.0.0.1", port });
  await once(server, "listening");
  return { url: `http://127.0.0.1:${Object(server.address()).port}`, close: () => server.close() };
}
