//! The limits on a file. Each lies well above real use, and `docs/limits.md` lists them.

/// Bytes in a claim file or a ledger file.
pub const FILE_BYTES: u64 = 16 << 20;
/// The years that a date may have.
pub const YEARS: std::ops::RangeInclusive<i16> = 1950..=2199;
/// Bytes that a workbook unpacks to, apart from sheets that are streamed.
pub const UNPACKED_BYTES: u64 = 64 << 20;
/// Bytes that streamed sheets unpack to: those of a batch, or of a list of entries.
pub const STREAMED_BYTES: u64 = 2 << 30;
/// How many times larger than its file a streamed workbook may be.
pub const PACKING_RATIO: u64 = 200;
/// Bytes in one row of a sheet or a text file.
pub const ROW_BYTES: usize = 1 << 20;
/// Columns in a sheet: a daily ledger of ten years fits across them.
pub const COLUMNS: usize = 4_000;
/// Filled rows in a ledger's sheet, with its titles and subtotals.
pub const SHEET_ROWS: usize = 50_000;
/// Cells in a ledger's sheet, each row counted up to its last filled cell.
pub const CELLS: usize = 1_000_000;
/// Cells in an XLS, HTML or XML workbook, which can only be read whole.
pub const XLS_CELLS: usize = 4_000_000;
