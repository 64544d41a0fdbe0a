//! The guesses in words, the gravest first, and the findings as a file to accept them in.

use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::finding::{self, Finding};

use crate::guess::{Guess, Rank};

/// Each rank under its heading. Of the lower two, only the `most` first are listed.
pub(crate) fn ranked(guesses: &[Guess], language: Language, most: usize) -> String {
    let locale = Locale::new(language);
    let of_rank = |rank: Rank| guesses.iter().filter(|guess| guess.rank == rank).collect();
    let groups: [(&str, Vec<&Guess>, usize); 3] = [
        ("import-findings", findings(guesses).into_iter().map(|(guess, _)| guess).collect(), usize::MAX),
        ("import-doubts", of_rank(Rank::Doubt), most),
        ("import-routine", of_rank(Rank::Routine), most),
    ];
    let mut lines = Vec::new();
    for (heading, group, most) in groups.into_iter().filter(|(_, group, _)| !group.is_empty()) {
        lines.push(locale.text(&Message::new(heading).with("count", group.len())));
        lines.extend(group.iter().take(most).map(|guess| guess.told(language)));
        if group.len() > most {
            lines.push(locale.text(&Message::new("import-more").with("count", group.len() - most)));
        }
        lines.push(String::new());
    }
    lines.into_iter().map(|line| line + "\n").collect()
}

/// `review.txt`
pub(crate) fn review(guesses: &[Guess], language: Language) -> String {
    let locale = Locale::new(language);
    let mut text = locale.text(&Message::new("import-review").with("count", guesses.len())) + "\n";
    if guesses.iter().any(Guess::needs_accepting) {
        text += &(locale.word("import-accept") + "\n");
    }
    format!("{text}\n{}", ranked(guesses, language, usize::MAX)).trim_end().to_owned() + "\n"
}

/// `findings.toml`, if there are any.
pub(crate) fn findings_file(guesses: &[Guess], language: Language) -> Option<(&'static str, String)> {
    let findings = findings(guesses);
    let mut text = format!("# {}\nformat = {}\n", Locale::new(language).word("import-accept"), finding::FORMAT);
    for (guess, finding) in &findings {
        let keys = toml::to_string(finding).expect("a finding is a flat table");
        text += &format!("\n# {}\n[[finding]]\n{keys}", guess.told(language));
    }
    (!findings.is_empty()).then_some((finding::FILE, text))
}

fn findings(guesses: &[Guess]) -> Vec<(&Guess, &Finding)> {
    let mut findings: Vec<_> = guesses.iter().filter_map(|guess| Some((guess, guess.finding()?))).collect();
    findings.sort_by_key(|(_, finding)| finding.kind);
    findings
}
