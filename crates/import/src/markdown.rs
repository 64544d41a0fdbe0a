//! The outline as `wording.md`, with the errata that account for each change to the source's words.

use std::collections::HashSet;

use klauzula_wording::source::Heading;

use crate::{
    body::{Item, Text},
    outline::{Division, Outline},
    word::{Word, Words},
};

const PREAMBLE: &str = "preamble";

#[derive(Default)]
pub(crate) struct Markdown {
    pub(crate) markdown: String,
    /// The clause, the scanned words and the corrected ones.
    pub(crate) errata: Vec<[String; 3]>,
    after_item: bool,
}

impl Markdown {
    pub(crate) fn of(outline: &Outline) -> Self {
        let mut written = Self::default();
        if !outline.title.is_empty() {
            written.subheading(1, &outline.title, PREAMBLE);
        }
        written.texts(&outline.preamble, 0, PREAMBLE);
        outline.divisions.iter().for_each(|division| written.division(division));
        let mut seen = HashSet::new();
        written.errata.retain(|erratum| seen.insert(erratum.clone()));
        written
    }

    fn division(&mut self, Division { head, depth, name, clause }: &Division) {
        let level = depth + 2;
        clause.above.iter().for_each(|words| self.subheading(level, words, &clause.id));
        let marker = if head.is_inferred { format!("[{}]", head.marker) } else { escape(&head.marker) };
        let title = if head.title.is_empty() { String::new() } else { format!(" – {}", escape(&head.title)) };
        let id = if head.is_spelled || *name != head.number { format!(" {{#{name}}}") } else { String::new() };
        self.block(&format!("{} {marker}{title}{id}", "#".repeat(level)), false);
        self.note(&head.words, &clause.id);
        self.texts(&clause.opening, 0, &clause.id);
        for child in &clause.children {
            child.above.iter().for_each(|words| self.subheading(level + 1, words, &child.id));
            self.item(child, 0);
        }
        self.texts(&clause.closing, 0, &clause.id);
    }

    fn subheading(&mut self, level: usize, words: &[Word], id: &str) {
        let text = words.text();
        let looks_numbered = text.starts_with('[') || Heading::read(&text, None).is_some();
        let class = if looks_numbered { " {.unnumbered}" } else { "" };
        self.block(&format!("{} {}{class}", "#".repeat(level.min(6)), escape(&text)), false);
        self.note(words, id);
    }

    fn item(&mut self, clause: &Item, depth: usize) {
        let (first, further) = clause.opening.split_at(clause.opening.len().min(1));
        let words = first.first().map_or(&[][..], |text| &text.words);
        self.block(format!("{}- {} {}", "  ".repeat(depth), clause.marker.text, paragraph(words)).trim_end(), true);
        self.note(std::slice::from_ref(&clause.marker), &clause.id);
        self.note(words, &clause.id);
        self.texts(further, depth + 1, &clause.id);
        clause.children.iter().for_each(|child| self.item(child, depth + 1));
        self.texts(&clause.closing, depth + 1, &clause.id);
    }

    fn texts(&mut self, texts: &[Text], depth: usize, id: &str) {
        for text in texts {
            self.block(&format!("{}{}", "  ".repeat(depth), paragraph(&text.words)), false);
            self.note(&text.words, id);
        }
    }

    fn block(&mut self, line: &str, is_item: bool) {
        if !(self.markdown.is_empty() || (is_item && self.after_item)) {
            self.markdown.push('\n');
        }
        self.markdown.extend([line, "\n"]);
        self.after_item = is_item;
    }

    fn note(&mut self, words: &[Word], id: &str) {
        self.errata
            .extend(words.iter().filter_map(|word| Some([id.to_owned(), word.scanned.clone()?, word.text.clone()])));
    }
}

fn paragraph(words: &[Word]) -> String {
    let mut text = String::new();
    for word in words {
        let (before, bold, after) = word.bold.clone().map_or((word.text.as_str(), "", ""), |range| {
            (&word.text[..range.start], &word.text[range.clone()], &word.text[range.end..])
        });
        let carries_on = before.is_empty() && !bold.is_empty() && text.ends_with("**") && !text.ends_with("\\**");
        if carries_on {
            text.truncate(text.len() - 2);
        }
        text.extend((!text.is_empty()).then_some(' '));
        // Markdown does not see a mark between a letter outside and a sign inside.
        let is_lost = |outer: Option<char>, inner: Option<char>| {
            outer.is_some_and(char::is_alphanumeric) && !inner.is_some_and(char::is_alphanumeric)
        };
        if bold.is_empty()
            || is_lost(before.chars().next_back(), bold.chars().next())
            || is_lost(after.chars().next(), bold.chars().next_back())
        {
            text.extend([escape(&word.text).as_str(), if carries_on { "**" } else { "" }]);
        } else {
            let opening = if carries_on { "" } else { "**" };
            text += &format!("{}{opening}{}**{}", escape(before), escape(bold), escape(after));
        }
    }
    // What would open a list, a rule or a code block.
    let digits = text.bytes().take_while(u8::is_ascii_digit).count();
    let after_marker = text[digits..].strip_prefix(['.', ')']);
    let opens_list = digits > 0 && after_marker.is_some_and(|rest| rest.is_empty() || rest.starts_with(' '));
    if opens_list || text.starts_with(['-', '+', '=', '~']) {
        text.insert(digits, '\\');
    }
    text
}

fn escape(text: &str) -> String {
    text.chars().flat_map(|c| "\\*_[]<>#&`{}".contains(c).then_some('\\').into_iter().chain([c])).collect()
}
