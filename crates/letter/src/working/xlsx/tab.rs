//! One tab of the workbook, as a list of what stands on its rows.

use klauzula_calculator::Assumption;

use super::role::Role;

/// The rows above it stay in view: the title, the amount payable and the names of the columns.
pub(super) const FIRST_ROW: u32 = 3;

/// What stands on a row. A `Legend` is a paragraph that is marked as an input is.
pub(super) enum Line {
    Heading(String),
    Fact { label: String, value: String },
    Paragraph(String),
    Legend(String),
    Check { label: String, assumption: Assumption },
    Step { position: usize, role: Role },
    Subtotal(Subtotal),
}

pub(super) struct Tab {
    pub(super) name: String,
    pub(super) lines: Vec<Line>,
}

impl Tab {
    pub(super) fn rows(&self) -> impl Iterator<Item = (u32, &Line)> {
        (FIRST_ROW..).zip(&self.lines)
    }

    /// The positions of its steps.
    pub(super) fn steps(&self) -> impl Iterator<Item = usize> {
        self.lines.iter().filter_map(|line| if let Line::Step { position, .. } = line { Some(*position) } else { None })
    }
}

/// What a step does with a list of operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Combined {
    Added,
    Deducted,
    Least,
    Greatest,
}

pub(super) struct Subtotal {
    /// The position of the step that it is a part of.
    pub(super) step: usize,
    pub(super) combined: Combined,
    pub(super) operands: Vec<usize>,
    /// Its place among those of its list, from 1.
    pub(super) number: usize,
}
