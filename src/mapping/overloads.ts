// Where no overload fits a call, TypeScript 7 reports only the last. So each function that takes `(Struct?, options?)`
// ends with an overload that covers the others, and its complaint is about the argument that is wrong.
import type * as z from "zod";
import type { Feature } from "../../schemas/index.js";

export type MaybeStruct = z.core.$ZodType | undefined;

/** The struct, or the options in its place, in which case `S` is not inferred and stays `MaybeStruct`. */
export type StructOr<S extends MaybeStruct, Options> = MaybeStruct extends S ? Options | undefined : S;

// Without `& {}` this may be `unknown` while `F` is inferred, which widens the `type` of a literal Feature to `string`.
/** What a reader gives and a writer takes: the struct's values or, with no struct, plain Features. */
export type ValueOf<S extends MaybeStruct, F = Feature> = MaybeStruct extends S
  ? F
  : S extends z.core.$ZodType
    ? z.output<S> & {}
    : F;

// ArrayLike has the compiler underline an array's wrong item. With `T[]`, a reader would be compared with the array,
// since both have `map` and `filter`, and its wrong field would not be named.
/** Any iterable. */
export type SyncItems<T> = (ArrayLike<T> & Iterable<T>) | Iterable<T>;

/** Any iterable or async iterable, such as an array or a reader. */
export type Items<T> = SyncItems<T> | AsyncIterable<T>;
