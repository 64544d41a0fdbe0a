//! What is known of a workbook before its rows are read: its sheets, what they hide, and its remarks.

use std::ops::Range;

#[derive(Clone, Debug, Default)]
pub struct Worksheet {
    pub name: String,
    pub hidden: bool,
    /// Counted from 1.
    pub hidden_rows: Runs,
    /// Counted from 0.
    pub hidden_columns: Runs,
}

/// Numbers that are added in rising order.
#[derive(Clone, Debug, Default)]
pub struct Runs(Vec<Range<usize>>);

impl Runs {
    pub(super) fn add(&mut self, first: usize, count: usize) {
        let end = first.saturating_add(count);
        match self.0.last_mut() {
            Some(last) if last.end >= first => last.end = last.end.max(end),
            _ => self.0.push(first..end),
        }
    }

    pub fn holds(&self, number: usize) -> bool {
        self.0.get(self.0.partition_point(|run| run.end <= number)).is_some_and(|run| run.contains(&number))
    }
}

impl Worksheet {
    pub fn hides(&self, row: u32, column: usize) -> bool {
        self.hidden_rows.holds(row as usize) || self.hidden_columns.holds(column)
    }
}

/// Text of a workbook that is in no cell: page headers and footers, comments and text boxes.
#[derive(Clone, Debug, Default)]
pub struct Remarks(pub Vec<String>);

impl Remarks {
    const MOST: usize = 200;

    pub(super) fn add(&mut self, text: &str) {
        let text = text.trim();
        if !text.is_empty() && self.0.len() < Self::MOST {
            self.0.push(text[..text.floor_char_boundary(1000)].to_owned());
        }
    }

    /// Excel writes `&R` for the right side, `&"Arial,Bold"` for a font and `&10` for its size.
    pub(super) fn add_margin(&mut self, coded: &str) {
        let mut parts = coded.split('&');
        let first = parts.next().unwrap_or_default();
        let rest = parts.map(|part| match part.chars().next() {
            Some('"') => part[1..].split_once('"').map_or("", |(_, text)| text),
            Some('0'..='9') => part.trim_start_matches(|c: char| c.is_ascii_digit()),
            Some('K') => part.get(7..).unwrap_or_default(),
            code => &part[code.map_or(0, char::len_utf8)..],
        });
        self.add(&std::iter::once(first).chain(rest).collect::<Vec<_>>().join(" "));
    }
}
