//! The limits of a spreadsheet. They are Excel's, and it refuses a file that passes one.
//!
//! Its million rows are out of reach: a settlement has at most 220,000 steps.

use std::borrow::Cow;

pub(super) const FORMULA_CHARACTERS: usize = 8192;
/// Cells and ranges that a formula names for one list. A function takes 255, but a sum has two lists, and a range on
/// another sheet may take 40 of the formula's characters.
pub(super) const TERMS: usize = 100;
/// In UTF-16.
const CELL_CHARACTERS: usize = 32_767;

/// A claim's texts are far shorter, but nothing limits the names in a pack. No figure is lost with a name's end.
pub(super) fn within_a_cell(text: &str) -> Cow<'_, str> {
    if text.encode_utf16().count() <= CELL_CHARACTERS {
        return text.into();
    }
    let mut length = 0;
    let kept = text.chars().take_while(|character| {
        length += character.len_utf16();
        length < CELL_CHARACTERS
    });
    kept.chain(['…']).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_text_that_overfills_a_cell_is_cut() {
        let full = "č".repeat(32_767);
        assert_eq!(within_a_cell(&full), full);
        assert_eq!(within_a_cell(&format!("{full}č")), "č".repeat(32_766) + "…");
        assert_eq!(within_a_cell(&"🔥".repeat(16_384)), "🔥".repeat(16_383) + "…");
    }
}
