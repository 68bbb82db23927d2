// The functions that the kernel imports from JavaScript. All are for rare cases.

/** Tells the binding of a new key, given with its quotes, and gets its role. */
export declare function roleOf(key: i32, scope: i32, start: usize, end: usize): i32;
/** Tells that a property has had a whole number that was spelt as a real one. */
export declare function noteReal(key: i32): void;
/** The nearest double, or NaN where the number must be kept as DIGITS. */
export declare function parseRare(start: usize, end: usize): f64;
export declare function printRare(out: usize, value: f64): usize;
