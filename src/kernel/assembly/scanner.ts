// The exports of the module that reads. A function takes the address of a JSON value and returns the address after it,
// or 0 to decline. The input ends in a NUL, which no JSON holds, so no loop checks its bounds.
export { freeMemory } from "./bytes";
export { frame, startFrame } from "./frame";
export { startReading } from "./keys";
export { countCharacters, countLines } from "./lines";
export { configure, forget, isUnfinished, outcome, scan, takenTo } from "./scan";
