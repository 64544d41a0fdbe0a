//! The detection of two columns in a text, as `pdftotext -layout` leaves them.
//! Read line by line, such a text would mix their clauses.

use std::collections::HashMap;

use crate::{head, marker::Marker};

/// In characters.
const NARROWEST_COLUMN: usize = 25;
const WIDEST_PAGE: usize = 400;
const FEWEST_CLAUSES: usize = 3;

/// The first line with a clause in a second column, if several clauses start in that place.
pub(crate) fn first_line(text: &str) -> Option<usize> {
    let mut places: HashMap<usize, Vec<usize>> = HashMap::new();
    for (line, number) in text.lines().zip(1..).filter(|(line, _)| line.len() <= WIDEST_PAGE && !line.contains('|')) {
        let Some((left, right)) = at_gutter(line) else { continue };
        let place = line.chars().count() - right.chars().count();
        let starts_clause = head::is_named(right)
            || right.split_once(' ').is_some_and(|(first, rest)| {
                Marker::read(first).is_some() && rest.trim_start().starts_with(char::is_alphabetic)
            });
        if starts_clause && place >= NARROWEST_COLUMN && left.split_whitespace().count() > 2 {
            places.entry(place / 4).or_default().push(number);
        }
    }
    places.into_values().filter(|lines| lines.len() >= FEWEST_CLAUSES).map(|lines| lines[0]).min()
}

/// What stands before and after the first gap that lies beyond the narrowest column.
fn at_gutter(line: &str) -> Option<(&str, &str)> {
    let (at, _) = line.match_indices("   ").find(|(at, _)| *at + 3 >= NARROWEST_COLUMN)?;
    Some((&line[..at], line[at..].trim_start()))
}
