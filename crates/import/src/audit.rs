//! The check of the outline against the printed numbers. This looks at the result alone, whatever guesses led to it.

use std::collections::HashSet;

use klauzula_wording::{finding::Kind, source::is_bullet};

use crate::{
    body::{Item, Text},
    guess::{Guesses, said},
    head,
    marker::{Marker, Place},
    outline::{Division, Outline},
    word::Words,
};

pub(crate) fn check(outline: &Outline, guesses: &mut Guesses) {
    let starts_again = |division: &Division| outline.articles_restart && division.head.is_first();
    let articles: Vec<&Division> = outline.divisions.iter().filter(|division| division.head.is_article).collect();
    for run in articles.chunk_by(|_, next| !starts_again(next)) {
        check_articles(run, guesses);
    }
    // Some wordings count their paragraphs on from article to article.
    let mut before = None;
    for Division { clause, .. } in &articles {
        check_clause(clause, before.as_ref(), guesses);
        before = clause.children.last().and_then(printed).or(before);
    }
    check_outside(&outline.preamble, guesses);
    for section in outline.divisions.iter().filter(|division| !division.head.is_article) {
        check_outside(&section.clause.opening, guesses);
    }
}

fn check_articles(articles: &[&Division], guesses: &mut Guesses) {
    let places: HashSet<Place> = articles.iter().flat_map(|article| Place::senses(&article.head.number)).collect();
    let mut highest = 0;
    for (at, Division { head, clause, .. }) in articles.iter().enumerate() {
        let senses = Place::senses(&head.number);
        let has_before = |place: &Place| {
            let value = if place.insert > 0 { place.value } else { place.value.saturating_sub(1) };
            place.is_first() || places.contains(&Place { value, insert: 0, ..*place })
        };
        let is_next = at > 0 && head.follows(&articles[at - 1].head);
        let value = senses.iter().map(|place| place.value).min_by_key(|value| value.abs_diff(highest + 1));
        if !is_next && !senses.iter().any(has_before) && value != Some(0) {
            guesses.finding(head.line, Kind::MissingArticle, &head.marker, &clause.id);
        } else if !is_next && value.is_some_and(|value| value < highest) && articles[at].name == head.number {
            guesses.finding(head.line, Kind::MisplacedArticle, &head.marker, &clause.id);
        }
        highest = highest.max(value.unwrap_or_default());
    }
}

fn printed(clause: &Item) -> Option<Marker> {
    Marker::read(&clause.marker.text)
}

fn check_clause(clause: &Item, carried: Option<&Marker>, guesses: &mut Guesses) {
    let after_marker = usize::from(!clause.marker.text.is_empty());
    for text in clause.opening.iter().skip(after_marker).chain(&clause.closing).filter(|text| is_numbered(text)) {
        guesses.finding(text.line, Kind::UnreadNumber, text.words.excerpt(), &clause.id);
    }
    // The format has one list to a clause, so a second one, after further words, lands in the first one's last point.
    let is_outdented = |indent: usize| clause.indent > 0 && indent <= clause.indent;
    if let ([_, .., lead_in], [first, ..]) = (&clause.opening[..], &clause.children[..])
        && is_outdented(lead_in.indent)
        && is_outdented(first.indent)
        && printed(first).is_some()
    {
        guesses.finding(first.line, Kind::DoubtfulNesting, &first.marker.text, &first.id);
    }
    for (at, child) in clause.children.iter().enumerate() {
        if let Some(marker) = printed(child) {
            let follows = |before: &Marker| before.senses.iter().any(|place| marker.after(*place).is_some());
            let is_in_sequence = match at.checked_sub(1).map(|at| &clause.children[at]) {
                Some(before) => Marker::read(before.marker.text.trim_matches(['[', ']']))
                    .or(printed(before))
                    .is_some_and(|before| follows(&before)),
                None => marker.senses.iter().any(|place| place.is_first()) || carried.is_some_and(follows),
            };
            if !is_in_sequence {
                guesses.finding(child.line, Kind::MissingMarker, &child.marker.text, &child.id);
            }
        }
        check_clause(child, None, guesses);
    }
}

/// Outside an article nothing can be cited wrongly, but a numbered paragraph cannot be cited at all.
fn check_outside(texts: &[Text], guesses: &mut Guesses) {
    let mut numbered = texts.iter().filter(|text| is_numbered(text) && text.words.stop().is_some());
    if let Some(first) = numbered.next() {
        guesses.doubt(first.line, said("outside", first.words.excerpt()).with("count", numbered.count() + 1));
    }
}

fn is_numbered(text: &Text) -> bool {
    let words = match &text.words[..] {
        [sign, rest @ ..] if sign.text.chars().count() == 1 && is_bullet(&sign.text) && !rest.is_empty() => rest,
        words => words,
    };
    let is_heading = || words.stop().is_none() && head::is_named(&words[..words.len().min(4)].text());
    Marker::read(&words[0].text).is_some() || is_heading()
}
