//! How much input is too much? Each limit lies well above real use.

/// Bytes in a claim file or a ledger file.
pub(crate) const FILE_BYTES: u64 = 16 << 20;
/// Rows in one list: a daily ledger of a hundred years.
pub(crate) const ROWS: usize = 40_000;
/// Items in one claim.
pub(crate) const ITEMS: usize = 1_000;
/// Tables and lists inside each other.
pub(crate) const NESTING: usize = 16;
/// Characters in a name or a note.
pub(crate) const TEXT_CHARS: usize = 4_000;
/// The years that a date may have.
pub(crate) const YEARS: std::ops::RangeInclusive<i16> = 1950..=2199;
/// Bytes that a workbook unpacks to, apart from the sheets of a batch, which are streamed.
pub(crate) const UNPACKED_BYTES: u64 = 64 << 20;
/// Bytes that the sheets of a batch unpack to.
pub(crate) const STREAMED_BYTES: u64 = 2 << 30;
/// How many times larger than its file a batch's workbook may be.
pub(crate) const PACKING_RATIO: u64 = 200;
/// Bytes in one row of a sheet or a text file.
pub(crate) const ROW_BYTES: usize = 1 << 20;
/// Columns in a sheet: a daily ledger of ten years fits across them.
pub(crate) const COLUMNS: usize = 4_000;
/// Filled rows in a ledger's sheet, with its titles and subtotals.
pub(crate) const SHEET_ROWS: usize = 50_000;
/// Cells in a ledger's sheet, each row counted up to its last filled cell.
pub(crate) const CELLS: usize = 1_000_000;
/// Cells in an XLS workbook, which can only be read whole.
pub(crate) const XLS_CELLS: usize = 4_000_000;
/// Visible sheets that are searched for a ledger when none is named.
pub(crate) const SHEETS_SEARCHED: usize = 20;
/// Rows in all the lists and ledgers of one claim.
pub(crate) const CLAIM_ROWS: usize = 400_000;
/// Lines, commas and brackets in a claim file, each of which may cost a parser a hundred bytes.
pub(crate) const VALUES: usize = 1_000_000;
/// Faults after which the rest of a list is not read.
pub(crate) const FAULTS: usize = 200;
