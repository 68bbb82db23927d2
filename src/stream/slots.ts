// The features of a bare struct (`mapping/bare.ts`) while they are still cells on the kernel's tape.
import * as L from "../kernel/layout.js";
import type { Tape } from "../kernel/tape.js";
import type { Bare } from "../mapping/bare.js";
import type { Field } from "../mapping/plan.js";

/** What a container may offer a writer in place of structs. */
export interface Slots {
  readonly tape: Tape;
  /** Where the field's cell is in a record. */
  slotOf(field: Field): number;
  /** The next record, if it is a feature with nothing left to check but its cells. Otherwise 0. It throws as a feed does. */
  next(): number;
  /** For that record, once it has been taken. */
  pass(record: number): void;
}

const TEXT = (1 << L.ASCII) | (1 << L.WIDE) | (1 << L.WORD);
const NONE = (1 << L.ABSENT) | (1 << L.NULL);
const TAGS: Record<Bare["kind"], number> = {
  string: TEXT,
  choice: TEXT,
  number: 1 << L.NUMBER,
  integer: 1 << L.NUMBER,
  boolean: (1 << L.TRUE) | (1 << L.FALSE),
  geometry: 1 << L.OBJECT,
};

/** For these, a null and no member at all are the same. */
export function isNullAbsent({ home, key }: Field): boolean {
  return home.in === "member" && (key === "id" || key === "geometry");
}

/** A bit for each tag that the field's cell may have. */
export function tagsOf(field: Field, { kind }: Bare): number {
  const { nullable, optional } = field.type;
  const none = (nullable ? 1 << L.NULL : 0) | (optional ? 1 << L.ABSENT : 0);
  // With no `geometry` member, the general path looks for one under another name.
  if (kind === "geometry") return TAGS[kind] | (none && 1 << L.NULL);
  return TAGS[kind] | (none && isNullAbsent(field) ? NONE : none);
}
