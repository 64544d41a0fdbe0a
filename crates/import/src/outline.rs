//! The outline, which gives each section, article, paragraph and point its id. No two may share one.

use std::collections::HashSet;

use klauzula_wording::finding::Kind;

use crate::{
    body::{self, Item, Label, Text},
    flow::Flow,
    guess::{Guesses, said},
    head::Head,
    heading::{Part, Parts},
    marker::{Place, Shape, letters, roman},
    word::{Word, Words},
};

pub(crate) struct Outline {
    pub(crate) title: Vec<Word>,
    pub(crate) preamble: Vec<Text>,
    pub(crate) articles_restart: bool,
    pub(crate) divisions: Vec<Division>,
}

/// A section or an article.
pub(crate) struct Division {
    pub(crate) head: Head,
    /// How many sections it lies in.
    pub(crate) depth: usize,
    /// The last part of its id.
    pub(crate) name: String,
    pub(crate) clause: Item,
}

impl Outline {
    pub(crate) fn of(Parts { title, preamble, parts }: Parts, flow: &Flow, guesses: &mut Guesses) -> Self {
        let articles_restart = restart(&parts, guesses);
        // Articles have the first claim on a number.
        let claiming = parts.iter().map(|part| &part.head).take_while(|head| !articles_restart || head.is_article);
        let reserved: HashSet<_> = claiming.filter(|head| head.is_article).map(|head| head.number.clone()).collect();
        let mut taken = HashSet::new();
        let mut sections: Vec<(u8, String)> = Vec::new();
        let mut divisions = Vec::new();
        for Part { above, head, lines } in parts {
            if !head.is_article {
                // Ranks nest in the order in which the wording first uses them.
                sections.truncate(sections.iter().position(|(rank, _)| *rank == head.rank).unwrap_or(sections.len()));
            }
            let parent = sections.last().filter(|_| articles_restart || !head.is_article);
            let id_of = |name: &str| parent.map_or(name.to_owned(), |(_, parent)| format!("{parent}.{name}"));
            let body = body::read(&lines, head.is_article, flow, guesses);
            let is_free =
                |name: &String| !taken.contains(&id_of(name)) && (head.is_article || !reserved.contains(&id_of(name)));
            let name = names(&head, &body).find(is_free).unwrap_or_default();
            let id = id_of(&name);
            if taken.contains(&id_of(&head.number)) && (head.is_article || articles_restart) {
                guesses.finding(head.line, Kind::DoubledArticle, &head.marker, &id);
            } else if name != head.number {
                guesses.routine(head.line, said("other-id", &head.marker).with("clause", &id));
            }
            taken.insert(id.clone());
            let depth = sections.len();
            if !head.is_article {
                sections.push((head.rank, id.clone()));
            }
            let clause = number(Item { id, above, ..body }, guesses);
            divisions.push(Division { head, depth, name, clause });
        }
        Self { title, preamble: body::read(&preamble, false, flow, guesses).opening, articles_restart, divisions }
    }
}

fn restart(parts: &[Part], guesses: &mut Guesses) -> bool {
    let later = parts.iter().position(|part| part.head.is_article).map_or(&[][..], |first| &parts[first..]);
    let again =
        later.windows(2).find(|pair| !pair[0].head.is_article && pair[1].head.is_article && pair[1].head.is_first());
    again.inspect(|pair| guesses.doubt(pair[1].head.line, said("restart", &pair[1].head.marker))).is_some()
        || parts.iter().any(|part| part.head.prefix.is_some())
}

/// What a heading could be called in an id, best first.
fn names<'a>(head: &'a Head, body: &Item) -> impl Iterator<Item = String> + use<'a> {
    let values = || Place::senses(&head.number).into_iter().map(|place| place.value);
    // The paragraphs of Article IV may be printed as 4.1 and 4.2.
    let repeated = match body.children.first().map(|item| &item.label) {
        Some(Label::Printed { marker, .. }) => marker.prefix.clone(),
        _ => None,
    };
    let repeated = repeated.filter(|prefix| values().any(|value| value.to_string() == *prefix));
    let own =
        repeated.filter(|_| !head.number.starts_with(|c: char| c.is_ascii_digit())).unwrap_or(head.number.clone());
    let other = values().next().filter(|value| !head.is_article && *value > 0).map(roman);
    let stem = other.clone().unwrap_or(own.clone());
    [own].into_iter().chain(other).chain((2..).map(move |count| format!("{stem}{}", letters(count))))
}

/// Gives an id and a marker to each clause below `item`, which has its own.
fn number(item: Item, guesses: &mut Guesses) -> Item {
    let id = &item.id;
    let mut taken = HashSet::new();
    let mut last = 0;
    let mut children = Vec::new();
    // Letters run out after zz.
    let is_numeric = item.children.len() > 600 || item.children.first().is_none_or(|first| first.label.is_numeric());
    for mut child in item.children {
        let mut printed = None;
        let mut repeats = false;
        if let Label::Printed { mut word, marker, is_replaceable } = std::mem::take(&mut child.label) {
            let belongs = marker.prefix.as_ref().is_none_or(|prefix| format!(".{id}").ends_with(&format!(".{prefix}")));
            if belongs && marker.senses[0].is_numeric() == is_numeric && taken.insert(marker.number.clone()) {
                let values = marker.senses.iter().map(|place| place.value);
                last = values.min_by_key(|value| value.abs_diff(last + 1)).unwrap_or(last);
                if marker.shape == Shape::Plain {
                    guesses.doubt(child.line, said("bare-marker", &word.text));
                    word.text.push(if is_numeric { '.' } else { ')' });
                }
                children.push(number(Item { id: format!("{id}.{}", marker.number), marker: word, ..child }, guesses));
                continue;
            }
            printed = Some(word.text.clone());
            let follows_printed = children.last().is_some_and(|before: &Item| before.marker.text == word.text);
            repeats = is_numeric && follows_printed && last > 1 && marker.number == last.to_string();
            // A number that others may cite, or that the proof would miss, stays in the text.
            if !is_replaceable || !belongs || marker.shape == Shape::Plain || word.scanned.is_some() {
                match child.opening.first_mut() {
                    Some(text) => text.words.insert(0, word),
                    None => child.opening.push(Text { line: child.line, indent: 0, words: vec![word] }),
                }
            }
        }
        // A number that is printed twice must not push the later ones off theirs.
        let inserted = (1..=26)
            .map(|count| format!("{last}{}", letters(count)))
            .find(|name| repeats && taken.insert(name.clone()));
        let name = inserted.unwrap_or_else(|| {
            loop {
                last += 1;
                let name = if is_numeric { last.to_string() } else { letters(last) };
                if taken.insert(name.clone()) {
                    break name;
                }
            }
        });
        let own = format!("{id}.{name}");
        if let Some(printed) = printed {
            guesses.finding(child.line, Kind::Renumbered, printed, &own);
        } else {
            let excerpt = child.opening.first().map(|text| text.words.excerpt()).unwrap_or_default();
            guesses.doubt(child.line, said("lost-marker", excerpt).with("clause", &own));
        }
        let marker = Word::new(&format!("[{name}{}]", if is_numeric { '.' } else { ')' }));
        children.push(number(Item { id: own, marker, ..child }, guesses));
    }
    Item { children, ..item }
}
