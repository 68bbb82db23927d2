// The error that `onError` gets. Most are only counted, so it has no stack frames, and its message and reason are made
// when first read. From then on it is like any other GeoJsonError.
import { fieldsOf, GeoJsonError, messageOf, type Place, type Problem, REASON } from "./errors.js";

const WORDS = ["message", "reason", "expected", "found", "fix", "path", "issues"] as const;
type Word = (typeof WORDS)[number];

interface Unworded {
  readonly problem: Problem;
  readonly place: Place;
  words: Pick<GeoJsonError, Word> | undefined;
}

type Skipped = Record<string, unknown> & { readonly [REASON]: Unworded };

function plainProperty(key: Word, value: unknown): PropertyDescriptor {
  return { value, enumerable: key !== "message", writable: true, configurable: true };
}

function wordsOf(error: Skipped): Pick<GeoJsonError, Word> {
  const kept = error[REASON];
  if (!kept.words) {
    const { reason, path, issues } = kept.problem;
    const fields = fieldsOf(reason);
    kept.words = { ...fields, path, issues, message: messageOf(fields.reason, { ...kept.place, path }) };
    // `console.log` shows values, but calls no getter. A frozen error keeps its getters.
    for (const key of WORDS) Reflect.defineProperty(error, key, plainProperty(key, kept.words[key]));
  }
  return kept.words;
}

function accessorOf(key: Word): PropertyDescriptor {
  return {
    get(this: Skipped) {
      return wordsOf(this)[key];
    },
    set(this: Skipped, value: unknown) {
      wordsOf(this);
      Object.defineProperty(this, key, plainProperty(key, value));
    },
    enumerable: key !== "message",
    configurable: true,
  };
}

const ACCESSORS = Object.fromEntries(WORDS.map((key) => [key, accessorOf(key)])) as Record<Word, PropertyDescriptor>;

function withoutFrames(): Skipped {
  const engine = Error as { stackTraceLimit?: number | undefined };
  const limit = engine.stackTraceLimit;
  engine.stackTraceLimit = 0;
  try {
    return Reflect.construct(Error, [], GeoJsonError) as unknown as Skipped;
  } finally {
    engine.stackTraceLimit = limit;
  }
}

/** Whether the engine, like V8, puts the message into `stack` only when that is first read. */
function takesLateMessage(): boolean {
  if (!Object.getOwnPropertyDescriptor(Error, "stackTraceLimit")?.writable) return false;
  const { stack } = Object.defineProperty(withoutFrames(), "message", { get: () => "late" });
  return typeof stack === "string" && stack.includes("late");
}

let canWait: boolean | undefined;

export function skippedError(problem: Problem, place: Place): GeoJsonError {
  canWait ??= takesLateMessage();
  if (!canWait) return problem.at(place);
  // The keys are set in the constructor's order. A loop over them would make skipping a sixth slower.
  const error = withoutFrames();
  Object.defineProperty(error, REASON, { value: { problem, place, words: undefined } });
  Object.defineProperty(error, "message", ACCESSORS.message);
  error.code = problem.code;
  Object.defineProperty(error, "reason", ACCESSORS.reason);
  Object.defineProperty(error, "expected", ACCESSORS.expected);
  Object.defineProperty(error, "found", ACCESSORS.found);
  Object.defineProperty(error, "fix", ACCESSORS.fix);
  error.source = place.source;
  error.index = place.index;
  Object.defineProperty(error, "path", ACCESSORS.path);
  error.line = place.line;
  error.column = place.column;
  error.offset = place.offset;
  Object.defineProperty(error, "issues", ACCESSORS.issues);
  return error as unknown as GeoJsonError;
}
