//! The places where the rules rest on clauses.

use klauzula_values::Message;
use rust_decimal::Decimal;
use toml::{
    Spanned,
    de::{DeTable, DeValue},
};

use super::sentence;
use crate::outcome::ClauseId;

/// One place where a rule rests on a clause: a table of `rules.toml` that has `clause` and `rests_on`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RuleUse {
    /// The clause.
    pub clause: ClauseId,
    /// The words in it that the rule rests on.
    pub rests_on: String,
    /// The cover that the rule belongs to, unless it holds for all.
    pub cover: Option<String>,
    /// Where it is in `rules.toml`. A row of a list goes by its name, its block, or else by its number, counted from 1:
    /// `cover.rent.rule.average-on-value.value`, `perils.excluded[2]`.
    pub key: String,
    /// The line of its `clause` in `rules.toml`, counted from 1.
    pub line: usize,
    /// The rule's own whole numbers, each with its key: `days`, `months` or `percent`.
    pub numbers: Vec<(&'static str, u32)>,
    /// Every number that the words must state, with `days`, `months`, `percent` or no unit.
    pub(crate) stated: Vec<(&'static str, Decimal)>,
    /// Whether its `message` quotes a formula, with the keys that it reads.
    #[doc(hidden)]
    pub has_formula: bool,
    /// Annual turnover is always that of 12 months, so its words may be silent but must not say otherwise.
    pub(crate) is_about_a_year: bool,
    /// False where the clause only lets a statute or the schedule in.
    pub(crate) is_from_wording: bool,
    /// How the calculator applies the clause, in one sentence.
    pub message: Message,
}

/// The uses in `root`, which was parsed from `text`.
pub(super) fn find(root: &DeTable<'_>, text: &str) -> Vec<RuleUse> {
    let breaks = text.match_indices('\n').map(|(offset, _)| offset).collect();
    let mut walk = Walk { breaks, path: Vec::new(), found: Vec::new() };
    walk.visit(root, root);
    walk.found.sort_by_key(|used| used.line);
    walk.found
}

struct Walk {
    /// The offset of each line break.
    breaks: Vec<usize>,
    path: Vec<String>,
    found: Vec<RuleUse>,
}

impl Walk {
    fn visit(&mut self, table: &DeTable<'_>, outer: &DeTable<'_>) {
        self.found.extend(self.use_in(table, outer));
        for (key, value) in table {
            let key = key.get_ref();
            if let Some(inner) = value.get_ref().as_table() {
                self.enter([key.to_string()], inner, table);
            }
            let rows = value.get_ref().as_array().into_iter().flatten().map(Spanned::get_ref);
            for (number, row) in (1..).zip(rows.filter_map(DeValue::as_table)) {
                let text_at = |key| row.get(key).and_then(|value| value.get_ref().as_str());
                match text_at("name").or(text_at("block")) {
                    Some(block) => self.enter([key.to_string(), block.to_owned()], row, table),
                    None => self.enter([format!("{key}[{number}]")], row, table),
                }
            }
        }
    }

    fn enter(&mut self, keys: impl IntoIterator<Item = String>, table: &DeTable<'_>, outer: &DeTable<'_>) {
        let depth = self.path.len();
        self.path.extend(keys);
        self.visit(table, outer);
        self.path.truncate(depth);
    }

    fn use_in(&self, table: &DeTable<'_>, outer: &DeTable<'_>) -> Option<RuleUse> {
        let (clause, rests_on) = table.get("clause").zip(table.get("rests_on"))?;
        let path: Vec<&str> = self.path.iter().map(String::as_str).collect();
        let whole = |(key, number): (_, Decimal)| Some((key, number.try_into().ok().filter(|_| number.is_integer())?));
        Some(RuleUse {
            clause: clause.get_ref().as_str()?.into(),
            rests_on: rests_on.get_ref().as_str()?.to_owned(),
            cover: if let ["cover", name, ..] = path[..] { Some(name.to_owned()) } else { None },
            key: path.join("."),
            line: self.breaks.partition_point(|&offset| offset < clause.span().start) + 1,
            numbers: sentence::numbers(table).filter_map(whole).collect(),
            stated: sentence::numbers(table).chain(sentence::in_formulas(table)).collect(),
            has_formula: sentence::formulas(table).next().is_some(),
            is_about_a_year: matches!(path[..], ["cover", _, "rule", "average-on-turnover", ..]),
            is_from_wording: sentence::source(table) == "wording",
            message: sentence::message(&path, table, outer),
        })
    }
}
