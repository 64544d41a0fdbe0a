//! Clause ids in a remark, as in "since 7.3.b insures costs".

use klauzula_wording::Wording;

/// After these starts of a word, "1.5" is a quantity.
const UNITS: [&str; 12] = ["%", "×", "€", "EUR", "CZK", "Kč", "times", "year", "month", "week", "day", "per cent"];

/// A stretch of a remark, and whether it is a clause's id.
pub(crate) type Piece = (String, bool);

/// An id without a dot is not taken for one, since it reads as any number does.
pub(crate) fn split(text: &str, wording: &Wording) -> Vec<Piece> {
    let is_in_id = |c: char| c.is_alphanumeric() || ".:-".contains(c);
    let (mut pieces, mut taken, mut start) = (Vec::new(), 0, 0);
    for word in text.split_inclusive(|c| !is_in_id(c)) {
        let id = word.trim_end_matches(|c: char| !c.is_alphanumeric());
        let after = text[start + id.len()..].trim_start();
        if id.contains('.') && wording.clause(id).is_some() && !UNITS.iter().any(|unit| after.starts_with(unit)) {
            pieces.extend([(text[taken..start].to_owned(), false), (id.to_owned(), true)]);
            taken = start + id.len();
        }
        start += word.len();
    }
    pieces.push((text[taken..].to_owned(), false));
    pieces
}
