//! The differences between two packs, and the rules that each touches.

use std::{fmt, path::PathBuf};

use klauzula_calculator::{Pack, RuleUse};
use klauzula_wording::{Change, Edit, Wording};
use serde_json::{Value, json};

/// The clauses that differ between two packs, each with the old pack's rules on it. It prints as `klauzula diff` does.
#[derive(Clone, Debug)]
pub struct Diff {
    old: String,
    new: String,
    changes: Vec<(Change, Vec<Fate>)>,
    files_read: Vec<PathBuf>,
}

/// What became of a rule of the old pack.
#[derive(Clone, Debug)]
struct Fate {
    rule: RuleUse,
    /// The clause that it rests on, in the new wording.
    now: Option<String>,
    has_its_words: bool,
}

fn id(side: &Option<(String, String)>) -> Option<&str> {
    side.as_ref().map(|(id, _)| id.as_str())
}

fn words(side: &Option<(String, String)>) -> Option<&str> {
    side.as_ref().map(|(_, words)| words.as_str())
}

fn holds(outer: &str, inner: &str) -> bool {
    inner.strip_prefix(outer).is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
}

impl Fate {
    fn of(rule: &RuleUse, changes: &[Change], new: &Wording) -> Self {
        let change = changes.iter().find(|change| id(&change.old) == Some(&rule.clause));
        let now = change.map_or(Some(&*rule.clause), |change| id(&change.new));
        let has_its_words = now.and_then(|now| new.clause(now)).is_some_and(|clause| clause.says(&rule.rests_on));
        Self { rule: rule.clone(), now: now.map(Into::into), has_its_words }
    }

    /// A change touches the rules on its clause and, if the words changed, those around it or under its lead-in.
    fn is_touched_by(&self, change: &Change, old: &Wording) -> bool {
        let is_lead_in = |clause: &str| {
            old.clause(&self.rule.clause).is_some_and(|cited| cited.lead_in().iter().any(|above| above.id() == clause))
        };
        match (id(&change.old), id(&change.new)) {
            (Some(clause), _) if words(&change.old) == words(&change.new) => *self.rule.clause == *clause,
            (Some(clause), _) => holds(&self.rule.clause, clause) || is_lead_in(clause),
            (None, added) => self.now.as_deref().zip(added).is_some_and(|(now, added)| holds(now, added)),
        }
    }
}

impl Diff {
    pub(crate) fn between(old: &Pack, new: &Wording, files_read: Vec<PathBuf>) -> Self {
        let changes = old.wording.changes(new);
        let rules = old.rules.as_ref().map_or(&[][..], |rules| rules.uses());
        let fates: Vec<Fate> = rules.iter().map(|rule| Fate::of(rule, &changes, new)).collect();
        let with_rules = |change: Change| {
            let touched = fates.iter().filter(|fate| fate.is_touched_by(&change, &old.wording)).cloned().collect();
            (change, touched)
        };
        let changes = changes.into_iter().map(with_rules).collect();
        Self { old: old.wording.id().into(), new: new.id().into(), changes, files_read }
    }

    /// Whether the two texts are the same.
    pub fn is_empty(&self) -> bool {
        self.changes.is_empty()
    }

    /// As `klauzula diff --json` prints it.
    pub fn to_json(&self) -> Value {
        let rule = |fate: &Fate| {
            let Fate { rule, now, has_its_words } = fate;
            json!({ "key": rule.key, "clause": &*rule.clause, "new_clause": now, "words_kept": has_its_words })
        };
        let change = |(change, rules): &(Change, Vec<Fate>)| {
            json!({
                "kinds": change.kinds(), "old": id(&change.old), "new": id(&change.new),
                "old_text": words(&change.old), "new_text": words(&change.new),
                "rules": rules.iter().map(rule).collect::<Value>(),
            })
        };
        json!({ "old": self.old, "new": self.new, "changes": self.changes.iter().map(change).collect::<Value>() })
    }

    #[doc(hidden)]
    pub fn files_read(&self) -> &[PathBuf] {
        &self.files_read
    }
}

impl fmt::Display for Diff {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (change, rules) in &self.changes {
            let mut ids: Vec<&str> = [&change.old, &change.new].into_iter().filter_map(id).collect();
            ids.dedup();
            writeln!(f, "{}: {}", ids.join(" → "), change.kinds().join(", "))?;
            let [before, after] = [&change.old, &change.new].map(|side| words(side).unwrap_or_default());
            if before != after {
                let options = textwrap::Options::new(100).initial_indent("    ").subsequent_indent("    ");
                writeln!(f, "{}", textwrap::fill(&marked(change), options))?;
            }
            for Fate { rule, now, has_its_words } in rules {
                let state = match now {
                    None => "its clause is gone".to_owned(),
                    Some(_) if !has_its_words => format!("the words “{}” are gone", rule.rests_on),
                    Some(now) if **now != *rule.clause => format!("must now cite {now}"),
                    Some(_) => "its words are still there; review it".to_owned(),
                };
                writeln!(f, "    rule {}: {state}", rule.key)?;
            }
            writeln!(f)?;
        }
        writeln!(f, "Clauses that differ between {} and {}: {}", self.old, self.new, self.changes.len())
    }
}

/// `[-removed-]` and `{+added+}` words.
fn marked(change: &Change) -> String {
    let part = |edit| match edit {
        Edit::Kept(words) => words,
        Edit::Removed(words) => format!("[-{words}-]"),
        Edit::Added(words) => format!("{{+{words}+}}"),
    };
    change.edits().into_iter().map(part).collect::<Vec<_>>().join(" ")
}
