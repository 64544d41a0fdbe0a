//! The font of letters: Noto Sans 2.015, cut to Latin, Greek and Cyrillic, with ≤ ≥ ≈ ≠ from Noto Sans Math
//! and → ← ⌀ from Noto Sans Symbols. Their licence is in `fonts/OFL.txt`.

pub(crate) const FAMILY: &str = "Noto Sans";
pub(crate) static REGULAR: &[u8] = include_bytes!("../../fonts/NotoSans-Regular.ttf");
pub(crate) static BOLD: &[u8] = include_bytes!("../../fonts/NotoSans-Bold.ttf");
