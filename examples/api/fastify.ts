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
import { Count, Place, Places, Refusal, store } from "./places.js";

const places: z.infer<typeof Place>[] = [];
const app = Fastify().setValidatorCompiler(validatorCompiler).setSerializerCompiler(serializerCompiler);
app.addContentTypeParser("application/geo+json", { parseAs: "string" }, app.getDefaultJsonParser("error", "error"));
await app.register(swagger, { openapi: { openapi: "3.1.0" }, transform: jsonSchemaTransform });

app
  .withTypeProvider<ZodTypeProvider>()
  .post("/places", { schema: { body: Places, response: { 200: Count, 400: Refusal } } }, ({ body }, reply) => {
    const { count, message } = store(places, body);
    if (message === undefined) reply.send({ count });
    else reply.code(400).send({ message });
  });

// Without the type provider, which would ask for an object where this sends a stream.
const response = { 200: { description: "All places", content: { "application/geo+json": { schema: Places } } } };
app.get("/places", { schema: { response } }, (_, reply) =>
  reply.type("application/geo+json").send(encodeFeatures(places, Place)),
);
app.get("/openapi.json", { schema: { hide: true } }, () => app.swagger());

export async function listen(port: number): Promise<{ url: string; close(): unknown }> {
  return { url: await app.listen({ host: "127.0.0.1", port }), close: () => app.close() };
}
