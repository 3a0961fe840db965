const MIB = 1024 * 1024;

/** The widest known export has 160 columns. Blank cells further right are ignored. */
export const MAX_COLUMNS = 2_000;

/** Excel's own limit. */
export const MAX_CELL_CHARACTERS = 32_767;

/** Excel's own limit, with the header. */
export const MAX_SHEET_ROWS = 1_048_576;

/** Also bounds any one piece of a workbook's XML, which the parser has to hold whole. */
export const MAX_ROW_CHARACTERS = 1_000_000;

/** Counts blank and skipped rows too, which `maxRows` does not. About twice a full sheet. */
export const MAX_ROW_NUMBER = 2_000_000;

/** How many non-blank rows are searched for the header, and how many can be notes in a run. */
export const MAX_SURROUNDING_ROWS = 200;

/** 300,000 full rows of 160 columns are about 1.8 GiB of XML. */
export const MAX_UNPACKED_BYTES = 3072 * MIB;

/** For each part of a workbook that is kept in memory, of which shared strings are the largest. */
export const MAX_HELD_PART_BYTES = 256 * MIB;

/** Real workbooks unpack to 5 to 30 times their size, and zip bombs to about 1,000 times. */
export const MAX_UNPACK_RATIO = 200;

/** Up to this size the ratio is not applied, as a small, repetitive workbook does no harm. */
export const ALWAYS_UNPACKED_BYTES = 64 * MIB;

/** For the files of a zip together, which are held whole: a big city's year in two wide tables. */
export const MAX_ZIPPED_FILES_BYTES = 384 * MIB;

export const MAX_ZIP_ENTRIES = 10_000;
export const MAX_MERGED_RANGES = 1_000_000;

/** Excel nests elements about ten deep. */
export const MAX_XML_DEPTH = 100;

/** Parsed between two turns of the event loop: a few milliseconds of work. */
export const CHUNK_BYTES = 32 * 1024;
