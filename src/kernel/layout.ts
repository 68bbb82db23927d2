// What the kernel and its binding agree on. Both TypeScript and AssemblyScript compile this file, so it holds only
// integer constants. Offsets and addresses are in bytes.
//
// Memory:  | tables | input | text | tape …
//
// A scan turns a run of JSON objects in the input into a list of records on the tape. Each string that is kept is
// unescaped into the text area.

// A record: one object of the run.
/** Where the object starts and ends in the input. */
export const RECORD_START = 0;
export const RECORD_END = 4;
export const RECORD_NEXT = 8;
/** Where the last object that was kept in the scope of a geometry starts and ends, if there was one. */
export const RECORD_GEOMETRY_START = 12;
export const RECORD_GEOMETRY_END = 16;
/** Where the properties start, if they are an object that was entered; otherwise 0. */
export const RECORD_PROPERTIES = 20;
/** The cell of the object itself. Its slots, one cell each, follow. */
export const RECORD_ROOT = 24;
export const RECORD_SLOTS = 40;

// A cell: one JSON value.
/** The tag in the low byte. For a member of an object, the number of its key above that. */
export const CELL_HEAD = 0;
export const KEY_SHIFT = 8;
/** The next member or element, or 0. */
export const CELL_NEXT = 4;
/** The tag says what A and B are. */
export const CELL_A = 8;
export const CELL_B = 12;
export const CELL_SIZE = 16;

// Tags.
/** A slot whose key did not occur. */
export const ABSENT = 0;
export const NULL = 1;
export const FALSE = 2;
export const TRUE = 3;
/** A and B together are a double. */
export const NUMBER = 4;
/** A number that no double holds (an integer beyond 2^53, an overflow), from A to B in the input. */
export const DIGITS = 5;
/** A string from A to B in the text area, a byte a character. */
export const ASCII = 6;
/** A string from A to B in the text area, in UTF-16. */
export const WIDE = 7;
/** A string that was entered in the table of keys, as number A. */
export const WORD = 8;
/** A is the first of B linked cells. Members that were skipped, or went to a slot, are not among them. */
export const OBJECT = 9;
export const ARRAY = 10;
/** An array of numbers: B doubles at A. */
export const NUMBERS = 11;
/** Plus the stride, 2 to 4: an array of positions of that length, as B doubles at A. */
export const POSITIONS = 12;

// A role: what to do with the value under a key. The binding is asked once for each key in each scope.
export const ACTION_MASK = 3;
/** Check it and step over it. */
export const SKIP = 0;
export const KEEP = 1;
/** Keep it, as a WORD if it is a string. */
export const KEEP_WORD = 2;
/** Decline the object if the scan's `guards` share one of these bits. */
export const GUARD_ALWAYS = 4;
export const GUARD_ROOT = 8;
export const GUARD_CRS = 16;
/** The scope of the keys inside the value. */
export const SCOPE_SHIFT = 5;
export const SCOPE_MASK = 7;
/** The offset of its slot in the record, or 0 to link it into its object. */
export const SLOT_SHIFT = 8;

// Scopes.
export const IN_FEATURE = 0;
export const IN_GEOMETRY = 1;
export const IN_PROPERTIES = 2;
export const IN_VALUE = 3;
export const IN_WORDS = 4;
/** Plus its level, from the outside: an object that stands around a feature. */
export const IN_WRAPPER = 5;

// Why a scan stopped.
/** The run is over, or long enough. */
export const FINISHED = 0;
/** The next object is valid so far, but the input ends inside it. */
export const CUT = 1;
/** The next object is for the general path. */
export const DECLINED = 2;
/** The table of keys is full. */
export const KEYS_FULL = 3;

/** The kernel loads and stores whole vectors, so this much room follows the input, the text and any output. */
export const SLACK = 128;
/** No printed number is longer. */
export const NUMBER_BYTES = 26;
