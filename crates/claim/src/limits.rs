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
