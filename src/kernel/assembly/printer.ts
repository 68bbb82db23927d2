// The exports of the module that writes. It stands apart so that a bundle for reading leaves it out.
export { freeMemory } from "./bytes";
export { compact } from "./compact";
export { printNumber } from "./print";
export { printPositions } from "./print-positions";
export { printString } from "./quote";
