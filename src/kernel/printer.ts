// The kernel as a writer uses it.
import { PRINTER } from "#kernel";
import { numberText } from "../json/values.js";
import { Instance } from "./instance.js";

/** See `assembly/printer.ts`. Every number is an address, unless its name says otherwise. */
export type Printer = Instance<{
  compact(at: number, end: number): number;
  printNumber(out: number, value: number): number;
  printPositions(
    out: number,
    at: number,
    end: number,
    strideLength: number,
    isRounded: boolean,
    isWkt: boolean,
  ): number;
  printString(out: number, at: number, end: number): number;
}>;

/** Undefined where the kernel cannot run. */
export function createPrinter(): Printer | undefined {
  const printer: Printer | undefined = Instance.create(PRINTER, {
    printRare(out: number, value: number): number {
      const digits = numberText(value);
      const bytes = new Uint8Array((printer as Printer).buffer, out, digits.length);
      for (let i = 0; i < digits.length; i++) bytes[i] = digits.charCodeAt(i);
      return out + digits.length;
    },
  });
  return printer;
}
