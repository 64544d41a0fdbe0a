//! A first draft of a new pack's rules and roles: a template for the kind of cover, with the clauses that search finds.
//!
//! In a template, `@name` stands for a clause and its words, found by the `name` line of `queries.txt`. A line that
//! starts with `?` is for a part that a wording may lack, and is written as a comment.

use std::{collections::HashSet, path::Path};

use klauzula_calculator::pack_faults;
use klauzula_i18n::Locale;
use klauzula_search::Index;
use klauzula_values::{Language, Message};
use klauzula_wording::{Clause, ClauseKind, Wording};
use serde_json::json;

use crate::{Error, Klauzula, packs};

const COMMON: &str = include_str!("common.txt");
const PERIOD: &str = include_str!("period.txt");
const QUERIES: &str = include_str!("queries.txt");
/// Each with its section and its template.
const COVERS: [(&str, &str, &str); 6] = [
    ("gross-profit", "interruption", include_str!("gross-profit.txt")),
    ("fixed-costs", "interruption", include_str!("fixed-costs.txt")),
    ("rent", "interruption", include_str!("rent.txt")),
    ("additional-costs", "interruption", include_str!("additional-costs.txt")),
    ("daily-amount", "interruption", include_str!("daily-amount.txt")),
    ("machine-damage", "damage", include_str!("machine-damage.txt")),
];
/// How "does not cover", "excluded" and "is obliged" begin in the four languages.
const SIGNS_OF_FINDING: &str =
    "nevzťahuj|nevztahuj|výluk|vylúč|vylouč|nekryj|nehrad|povinn|ne krije|izključ|dolž|not cover|exclu|must";
const WORDS_QUOTED: usize = 10;

/// The two files.
pub struct Drafted {
    /// `rules.toml`
    pub rules: String,
    /// `roles.toml`
    pub roles: String,
    /// The count of the rules that have a likely clause.
    pub found: usize,
    /// The count of those that have none.
    pub missed: usize,
}

/// The kinds of cover that have a template.
pub fn covers() -> Vec<&'static str> {
    COVERS.map(|(name, ..)| name).into()
}

/// Drafts them for the pack in `folder`, with their comments in `language`.
pub fn draft(klauzula: &Klauzula, folder: &Path, cover: &str, language: Language) -> Result<Drafted, Error> {
    let files = klauzula.linked(&packs::open(folder, &mut Vec::new())?, folder);
    let wording = Wording::load(&files).map_err(|errors| pack_faults("", files.id(), &errors))?;
    let unknown = || Message::new("fault-unknown-argument").with("value", cover).with("choices", covers().join(", "));
    let (_, section, rules) = COVERS.iter().find(|(name, ..)| *name == cover).ok_or_else(unknown)?;
    let period = if *section == "interruption" { PERIOD } else { "" };
    let currency = if wording.country() == "cz" { "CZK" } else { "EUR" };
    let template = COMMON.replace("$period", period).replace("$rules", rules);
    let template = template.replace("$cover", cover).replace("$section", section).replace("$currency", currency);
    let documents = wording.documents().filter(|part| wording.endorsements().iter().all(|id| id != part.id()));
    let finder = Finder { index: Index::new(&documents.collect::<Vec<_>>()), wording: &wording };
    let locale = Locale::new(language);
    let mut drafted =
        Drafted { rules: comment(&locale.word("draft-rules")), roles: String::new(), found: 0, missed: 0 };
    let mut cited = HashSet::new();
    for line in template.lines() {
        let (mark, line) = line.strip_prefix('?').map_or(("", line), |optional| ("# ", optional));
        let Some((before, rest)) = line.split_once('@') else {
            drafted.rules += &format!("{mark}{line}\n");
            continue;
        };
        let (name, after) = rest.split_at(rest.find([' ', ',']).unwrap_or(rest.len()));
        let (clause, words) = finder.likely(name).unwrap_or_default();
        if mark.is_empty() {
            *if clause.is_empty() { &mut drafted.missed } else { &mut drafted.found } += 1;
            cited.insert(clause.clone());
        }
        let between = if before.is_empty() { format!("\n{mark}") } else { ", ".to_owned() };
        let keys = format!("clause = {}{between}rests_on = {}{between}unconfirmed = true", json!(clause), json!(words));
        drafted.rules += &format!("{mark}{before}{keys}{after}\n");
    }
    drafted.roles = comment(&locale.word("draft-roles")) + &roles(&wording, &cited, locale);
    Ok(drafted)
}

fn comment(text: &str) -> String {
    textwrap::fill(text, textwrap::Options::new(110).initial_indent("## ").subsequent_indent("## ")) + "\n"
}

struct Finder<'a> {
    index: Index,
    wording: &'a Wording,
}

impl Finder<'_> {
    /// A clause's id, and the words in it that hold most of the query's.
    fn likely(&self, name: &str) -> Option<(String, String)> {
        let line = QUERIES.lines().find_map(|line| line.strip_prefix(name)?.strip_prefix(':'))?;
        let query = line.split('|').nth(self.wording.language() as usize)?;
        self.index.search(query, 5).hits.into_iter().find_map(|hit| {
            let id = if hit.wording == self.wording.id() { hit.clause.clone() } else { hit.id() };
            let starts = hit.marks.iter().map(|mark| mark.start);
            let quote =
                |start: usize| hit.snippet[start..].split_whitespace().take(WORDS_QUOTED).collect::<Vec<_>>().join(" ");
            let held = |start: &usize| {
                starts.clone().filter(|mark| (*start..start + quote(*start).len()).contains(mark)).count()
            };
            let best = quote(starts.clone().rev().max_by_key(held)?);
            let words = best.trim_end_matches(['…', '.', ',', ';', ':', ' ']).to_owned();
            self.wording.clause(&id)?.says(&words).then_some((id, words))
        })
    }
}

fn roles(wording: &Wording, cited: &HashSet<String>, locale: Locale) -> String {
    let is_finding = |clause: Clause<'_>| {
        let around = clause.upwards().map(|at| format!("{} {}", at.title().unwrap_or_default(), at.own_text()));
        around.map(|text| text.to_lowercase()).any(|text| SIGNS_OF_FINDING.split('|').any(|start| text.contains(start)))
    };
    let mut groups = [("computed", Vec::new()), ("finding", Vec::new()), ("no-effect", Vec::new())];
    for clause in wording.clauses() {
        let needs_role = match clause.kind() {
            ClauseKind::Section => false,
            ClauseKind::Article => clause.children().len() == 0,
            _ => true,
        };
        if needs_role {
            let group = if cited.contains(clause.id()) { 0 } else { 2 - usize::from(is_finding(clause)) };
            groups[group].1.push(json!(clause.id()).to_string());
        }
    }
    let mut text = "format = 1\n".to_owned();
    for (role, clauses) in groups.iter().filter(|(_, clauses)| !clauses.is_empty()) {
        text += &format!("\n[[role]]\nis = \"{role}\"\nunconfirmed = true\n");
        if *role == "no-effect" {
            text += &format!("why.{} = {}\n", locale.language(), json!(locale.word("draft-no-effect")));
        }
        let lines: Vec<String> = clauses.chunks(10).map(|some| format!("  {},\n", some.join(", "))).collect();
        text += &format!("clauses = [\n{}]\n", lines.concat());
    }
    text
}
