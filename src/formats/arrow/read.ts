// The reading end of Arrow's IPC. A stream is read as it comes, and a file by its footer.
import { Problem } from "../../errors/errors.js";
import { fix, option } from "../../errors/reason.js";
import { type ArrowSchema, schemaOf } from "../columnar/arrow-schema.js";
import { checkBlock, cutShort, damaged, decoding, foreign, startsWith, viewOf } from "../columnar/bounds.js";
import { Table } from "../columnar/flatbuffer.js";
import { singlesIn } from "../columnar/metadata.js";
import type { Block, Scan } from "../columnar/read.js";
import { type Body, columnsIn, type Dictionaries } from "./read-batch.js";

interface Message extends Body {
  readonly kind: number;
  readonly header: Table;
  readonly metadata: ReadonlyMap<string, string>;
}

const MAGIC = "ARROW1";
/** The continuation mark, which stands before the length of each message. */
const MARK = "\xff\xff\xff\xff";
const [SCHEMA, DICTIONARY, BATCH] = [1, 2, 3];

export async function* arrowBlocks(scan: Scan): AsyncIterator<Block> {
  const head = await scan.input.head();
  // Before Arrow 0.15 a message had no mark. Its length came first, and then the offset of its root, which is small.
  const isUnmarked =
    head.length >= 8 && head[3] === 0 && head[0] % 4 === 0 && head[4] > 0 && viewOf(head).getUint32(4, true) <= 32;
  if (!startsWith(head, MAGIC) && !startsWith(head, MARK) && !isUnmarked)
    throw foreign("an Arrow file or stream", head);
  const dictionaries: Dictionaries = new Map();
  let schema: ArrowSchema | undefined;
  let places: readonly number[] = [];

  for await (const { kind, header, metadata, ...body } of startsWith(head, MAGIC) ? inFile(scan) : inStream(scan)) {
    if (!schema && kind === SCHEMA) {
      schema = decoding("its schema", () => schemaOf(header));
      ({ places } = scan.choose(schema));
    } else if (schema && kind === DICTIONARY) {
      const slots = () => [header.integer(0, 8), header.table(1), header.integer(2, 1)] as const;
      const [id, data, isDelta] = decoding("a dictionary", slots);
      const field = schema.dictionaries.get(id);
      if (!field || !data) throw damaged("a dictionary belongs to no column");
      const { rows, columns } = await columnsIn(data, body, [field], [0], scan, dictionaries);
      const [more] = columns;
      const { length = 0, get = more } = (isDelta && dictionaries.get(id)) || {};
      dictionaries.set(id, { length: length + rows, get: (i) => (i < length ? get(i) : more(i - length)) });
    } else if (schema && kind === BATCH) {
      const { rows, columns } = await columnsIn(header, body, schema.fields, places, scan, dictionaries);
      yield { count: rows, columns, isSingle: singlesIn(metadata, rows) };
    } else throw damaged("a message is not of the kind that is due");
  }
}

function messageOf(bytes: Uint8Array, read: Body["read"]): Message {
  return decoding("a message", () => {
    const table = new Table(viewOf(bytes));
    const header = table.table(2);
    if (!header) throw new Error("it is empty");
    return { kind: table.integer(1, 1), header, metadata: table.pairs(4), length: table.integer(3, 8), read };
  });
}

async function* inStream({ input, options }: Scan): AsyncIterable<Message> {
  async function take(what: string, size: number): Promise<Uint8Array> {
    checkBlock(what, size, options.limits);
    const bytes = await input.take(size);
    if (bytes.length < size) throw cutShort(`it ends in ${what}`);
    return bytes;
  }

  const isMarked = startsWith(await input.peek(4), MARK);
  for (let count = 0; (await input.peek(1)).length > 0; count++) {
    if (isMarked && !startsWith(await take("a message", 4), MARK))
      throw damaged("a message does not start where the last one ends");
    const size = viewOf(await take("a message", 4)).getInt32(0, true);
    if (size === 0) {
      if (count === 0) throw damaged("it has no schema");
      if ((await input.peek(1)).length === 0) return;
      throw new Problem("syntax", { summary: "more follows the end of the stream", fix: "read each stream by itself" });
    }
    const read: Message["read"] = async (start, length) => body.subarray(start, start + length);
    const message = messageOf(await take("a message", size), read);
    const body = await take("a batch", message.length);
    yield message;
  }
  // The standard allows this, but it cannot be told from a stream that broke off between two batches.
  if (options.openEnded) return;
  const advice = fix`copy it again or, if its writer leaves the mark out, pass ${option("openEnded", true)}`;
  throw new Problem("truncated", { summary: "the stream has no mark at its end, so it may be cut short", fix: advice });
}

async function* inFile({ input, options }: Scan): AsyncIterable<Message> {
  const bytes = await input.footer("Arrow", MAGIC);
  const size = input.size as number;
  const { header, blocks } = decoding("its footer", () => {
    const footer = new Table(viewOf(bytes.subarray(0, -10)));
    return { header: footer.table(1), blocks: [2, 3].flatMap((slot) => footer.structs(slot, 8, 4, 8)) };
  });
  if (!header) throw damaged("it has no schema");
  yield { kind: SCHEMA, header, metadata: new Map(), length: 0, read: async () => new Uint8Array() };

  // Nothing else counts the rows, so a batch that the footer has lost would not be missed.
  const first = await input.range(8, 8);
  const afterSchema = startsWith(first, MARK) ? 16 + viewOf(first).getUint32(4, true) : 8;
  const ends = blocks.map(([start, head, body]) => start + head + body);
  const end = ends.length > 0 ? ends.reduce((a, b) => Math.max(a, b)) : afterSchema;
  const after = end + 8 < size - bytes.length ? await input.range(end, 8) : undefined;
  if (after && startsWith(after, MARK) && viewOf(after).getInt32(4, true) !== 0)
    throw damaged("its footer does not list all its batches");

  for (const [start, headLength, bodyLength] of blocks) {
    checkBlock("a message", headLength, options.limits);
    const head = await input.range(start, headLength);
    const read: Body["read"] = (offset, length) => input.range(start + headLength + offset, length);
    input.position = Math.min(size, Math.max(input.position, start + headLength + bodyLength));
    yield messageOf(head.subarray(startsWith(head, MARK) ? 8 : 4), read);
  }
}
