//! `klauzula diff`

use std::path::PathBuf;

use klauzula_calculator::{Library, Pack, RuleUse};
use klauzula_wording::{Change, Wording};
use serde_json::{Value, json};
use similar::{Algorithm, DiffTag, capture_diff_slices};

use super::faulty_pack;
use crate::{failure::Outcome, output, packs};

#[derive(Debug, clap::Args)]
pub(super) struct Args {
    /// The earlier pack: its id or its folder
    old: PathBuf,
    /// The revised pack: its id or its folder. Its rules need not match its text yet
    new: PathBuf,
    /// Print JSON
    #[arg(long)]
    json: bool,
}

/// A rule of the old pack that a change touches.
struct Touched<'a> {
    rule: &'a RuleUse,
    /// The clause that it rests on, in the new wording.
    now: Option<&'a str>,
    has_its_words: bool,
}

fn id(side: Option<&(String, String)>) -> Option<&str> {
    side.map(|(id, _)| id.as_str())
}

fn holds(outer: &str, inner: &str) -> bool {
    inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

/// The rules on the clause itself and, if its words changed, those on a clause around it or under its lead-in.
fn touched<'a>(change: &Change, all: &'a [Change], old: &'a Pack, new: &Wording) -> Vec<Touched<'a>> {
    let uses = old.rules.iter().flat_map(|rules| rules.uses());
    let with_fate = uses.map(|rule| {
        let fate = all.iter().find(|other| id(other.old.as_ref()) == Some(&rule.clause));
        let now = fate.map_or(Some(&*rule.clause), |fate| id(fate.new.as_ref()));
        Touched {
            rule,
            now,
            has_its_words: now.and_then(|now| new.clause(now)).is_some_and(|clause| clause.says(&rule.rests_on)),
        }
    });
    let is_lead_in = |clause: &str, rule: &RuleUse| {
        old.wording
            .clause(&rule.clause)
            .is_some_and(|own| own.lead_in().iter().any(|above| above.id() == clause && !above.opening().is_empty()))
    };
    let is_touched = |touched: &Touched<'_>| match (id(change.old.as_ref()), id(change.new.as_ref())) {
        (Some(clause), _) if change.kinds() == ["renumbered"] => *touched.rule.clause == *clause,
        (Some(clause), _) => holds(&touched.rule.clause, clause) || is_lead_in(clause, touched.rule),
        (None, added) => touched.now.zip(added).is_some_and(|(now, added)| holds(now, added)),
    };
    with_fate.filter(is_touched).collect()
}

impl Args {
    pub(super) fn run(self, library: &Library) -> Outcome {
        let (old, new) = (packs::named(library, &self.old)?, packs::named(library, &self.new)?);
        let old = Pack::load(&old).map_err(|errors| faulty_pack(old.id(), &errors))?;
        let new = Wording::load_text(&new).map_err(|errors| faulty_pack(new.id(), &errors))?;
        let changes = old.wording.changes(&new);
        let with_rules = changes.iter().map(|change| (change, touched(change, &changes, &old, &new)));
        if self.json {
            let changes: Value = with_rules.map(|(change, rules)| as_json(change, &rules)).collect();
            return output::print_json(&json!({ "old": old.wording.id(), "new": new.id(), "changes": changes }));
        }
        let report: String = with_rules.map(|(change, rules)| as_text(change, &rules)).collect();
        output::print(&format!(
            "{report}Clauses that differ between {} and {}: {}\n",
            old.wording.id(),
            new.id(),
            changes.len()
        ))
    }
}

fn as_json(change: &Change, rules: &[Touched<'_>]) -> Value {
    let rule = |touched: &Touched<'_>| json!({ "key": touched.rule.key, "clause": &*touched.rule.clause, "new_clause": touched.now, "words_kept": touched.has_its_words });
    json!({
        "kinds": change.kinds(), "old": id(change.old.as_ref()), "new": id(change.new.as_ref()),
        "old_text": change.old.as_ref().map(|(_, text)| text), "new_text": change.new.as_ref().map(|(_, text)| text),
        "rules": rules.iter().map(rule).collect::<Value>(),
    })
}

fn as_text(change: &Change, rules: &[Touched<'_>]) -> String {
    let mut ids: Vec<&str> = [&change.old, &change.new].into_iter().filter_map(|side| id(side.as_ref())).collect();
    ids.dedup();
    let mut text = format!("{}: {}\n", ids.join(" → "), change.kinds().join(", "));
    let [before, after] = [&change.old, &change.new].map(|side| side.as_ref().map_or("", |(_, text)| text));
    if before != after {
        let options = textwrap::Options::new(100).initial_indent("    ").subsequent_indent("    ");
        text += &(textwrap::fill(&marked(before, after), options) + "\n");
    }
    for Touched { rule, now, has_its_words } in rules {
        let state = match now {
            None => "its clause is gone".to_owned(),
            Some(_) if !has_its_words => format!("the words “{}” are gone", rule.rests_on),
            Some(now) if **now != *rule.clause => format!("must now cite {now}"),
            Some(_) => "its words are still there; review it".to_owned(),
        };
        text += &format!("    rule {}: {state}\n", rule.key);
    }
    text + "\n"
}

/// `[-removed-]` and `{+added+}` words.
fn marked(before: &str, after: &str) -> String {
    let [before, after] = [before, after].map(|text| text.split_whitespace().collect::<Vec<_>>());
    let mut parts = Vec::new();
    for (tag, old, new) in
        capture_diff_slices(Algorithm::Myers, &before, &after).iter().map(similar::DiffOp::as_tag_tuple)
    {
        let (old, new) = (before[old].join(" "), after[new].join(" "));
        if tag == DiffTag::Equal {
            parts.push(old);
        } else {
            parts.extend((!old.is_empty()).then(|| format!("[-{old}-]")));
            parts.extend((!new.is_empty()).then(|| format!("{{+{new}+}}")));
        }
    }
    parts.join(" ")
}
