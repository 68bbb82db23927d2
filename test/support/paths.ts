// Runs a job with the kernel, or as it runs where WebAssembly and code generation are forbidden.
import * as z from "zod";
import { Scanner } from "../../src/kernel/scanner.js";
import { Bytes } from "../../src/write/bytes.js";

export function withoutKernel(job) {
  const [scanner, bytes] = [Scanner.take, Bytes.take];
  Scanner.take = () => undefined;
  Bytes.take = () => Object.assign(new Bytes(undefined), { release() {} });
  try {
    return job();
  } finally {
    [Scanner.take, Bytes.take] = [scanner, bytes];
  }
}

export function withoutCodeGeneration(job) {
  z.config({ jitless: true });
  try {
    return job();
  } finally {
    z.config({ jitless: false });
  }
}
