// An API with an OpenAPI document, on Fastify.
import swagger from "@fastify/swagger";
import Fastify from "fastify";
import {
  jsonSchemaTransform,
  serializerCompiler,
  validatorCompiler,
  type ZodTypeProvider,
} from "fastify-type-provider-zod";
import { encodeFeatures } from "geojson-serde";
import type * as z from "zod";
import { Count, Place, Places, store } from "./places.js";

const places: z.infer<typeof Place>[] = [];
const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform: jsonSchemaTransform });

app
  .withTypeProvider<ZodTypeProvider>()
  .post("/places", { schema: { body: Places, response: { 200: Count } } }, ({ body }) => store(places, body));

// Without the type provider, which would ask for an object where this sends a stream.
const response = { 200: { description: "All places", content: { "application/geo+json": { schema: Places } } } };
app.get("/places", { schema: { response } }, (_, reply) =>
  reply.type("application/geo+json").send(encodeFeatures(places, Place)),
);
app.get("/openapi.json", { schema: { hide: true } }, () => app.swagger());

export async function listen(port: number): Promise<{ url: string; close(): unknown }> {
  return { url: await app.listen({ host: "127.0.0.1", port }), close: () => app.close() };
}
