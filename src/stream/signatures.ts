// The signatures that the functions of every container share. Each takes a struct and options, or the options alone.
// The third covers a struct that may be `undefined`, and gives the compiler's message: see `mapping/overloads.ts`.
import type * as z from "zod";
import type { Feature } from "../../schemas/index.js";
import type { Sink } from "../io/types.js";
import type { Items, MaybeStruct, StructOr, ValueOf } from "../mapping/overloads.js";
import type { FeatureReader } from "./reader.js";
import type { Structs } from "./structs.js";
import type { WriteResult } from "./writer.js";

/** A function that reads structs or, with no struct, plain Features. */
export interface Read<Input, Options> {
  <S extends z.core.$ZodType>(source: Input, Struct: S, options?: Options): FeatureReader<z.output<S>>;
  (source: Input, options?: Options): FeatureReader<Feature>;
  <S extends MaybeStruct>(source: Input, Struct: StructOr<S, Options>, options?: Options): FeatureReader<ValueOf<S>>;
}

/** A function that writes structs or, with no struct, plain Features. */
export interface Write<Options> {
  <S extends z.core.$ZodType>(
    sink: Sink,
    structs: Structs<NoInfer<z.output<S>>>,
    Struct: S,
    options?: Options,
  ): Promise<WriteResult>;
  <F extends Feature>(sink: Sink, features: Structs<F>, options?: Options): Promise<WriteResult>;
  <F extends Feature, S extends MaybeStruct = undefined>(
    sink: Sink,
    structs: Items<ValueOf<S, F>>,
    Struct: StructOr<S, Options>,
    options?: Options,
  ): Promise<WriteResult>;
}

/** A function that makes something of structs or, with no struct, of plain Features. */
export interface Encode<Options, Result> {
  <S extends z.core.$ZodType>(structs: Structs<NoInfer<z.output<S>>>, Struct: S, options?: Options): Result;
  <F extends Feature>(features: Structs<F>, options?: Options): Result;
  <F extends Feature, S extends MaybeStruct = undefined>(
    structs: Items<ValueOf<S, F>>,
    Struct: StructOr<S, Options>,
    options?: Options,
  ): Result;
}

/** The last arguments of all three, as their bodies take them. */
export type Rest<Options> = [first?: z.core.$ZodType | Options | undefined, second?: Options | undefined];
