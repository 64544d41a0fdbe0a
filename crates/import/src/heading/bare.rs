//! The articles of a text that heads them by a number alone.

use klauzula_values::Language;
use klauzula_wording::finding::Kind;

use super::title;
use crate::{
    flow::Flow,
    guess::{Guesses, said},
    head::{BARE, Head},
    line::Line,
    marker::{Marker, Place, Series, Shape},
    word::Words,
};

pub(super) fn find(
    lines: &[Line],
    sections: &[Head],
    flow: &Flow,
    language: Language,
    guesses: &mut Guesses,
) -> Vec<Head> {
    let mut free = vec![true; lines.len()];
    sections.iter().for_each(|section| free[section.at] = false);
    let text = Text { lines, free, flow };
    let [roman, letters, arabic] = [Series::Roman { capital: true }, Series::Letter { capital: true }, Series::Arabic]
        .map(|series| text.titled(series));
    // Numbers that start again are paragraphs of something larger.
    let restarts = sections.is_empty() && arabic.iter().filter(|head| head.is_first()).count() > 1;
    let sure = |heads: &[Head]| heads.iter().filter(|head| text.is_sure(head.at, &head.number)).count();
    let outer = if letters.len() > roman.len() { letters } else { roman };
    let titled = if outer.len() > arabic.len() || (restarts && outer.len() > 1 && sure(&outer) * 3 >= sure(&arabic)) {
        outer
    } else {
        text.without_restarts(arabic)
    };
    if titled.len() > 1 || titled.first().is_some_and(|head| text.is_sure(head.at, &head.number)) {
        for head in titled.iter().filter(|head| !text.is_sure(head.at, &head.number)) {
            guesses.doubt(head.line, said("heading", lines[head.at].words.excerpt()));
        }
        return titled;
    }
    let titles = text.unnumbered_titles();
    let decimal_starts = text.decimal_starts();
    let is_printed = decimal_starts.is_some();
    let starts = match decimal_starts {
        Some(starts) => starts,
        None if titles.is_empty() => text.first_items(sections),
        None => titles.clone(),
    };
    let inferred = starts.into_iter().zip(1..).map(|(at, number): (_, u32)| {
        let title = if titles.binary_search(&at).is_ok() { lines[at].words.text() } else { String::new() };
        #[deny(clippy::wildcard_enum_match_arm)]
        let marker = match language {
            Language::Sk => format!("Článok {number}"),
            Language::Cs => format!("Článek {number}"),
            Language::Sl => format!("{number}. člen"),
            Language::En | _ => format!("Article {number}"),
        };
        if number == 1 && !is_printed {
            guesses.finding(lines[at].number, Kind::InferredArticles, lines[at].words.excerpt(), "1");
        } else {
            guesses.doubt(lines[at].number, said("inferred-article", &marker));
        }
        Head { is_inferred: true, title, ..article(at, &lines[at], marker, number.to_string()) }
    });
    inferred.collect()
}

/// The headings that lack the word which the others have: a bold "30. Title" between articles 29 and 31.
pub(super) fn in_gaps(lines: &[Line], heads: &[Head], guesses: &mut Guesses) -> Vec<Head> {
    let articles: Vec<&Head> = heads.iter().filter(|head| head.is_article).collect();
    let mut found = Vec::new();
    for pair in articles.windows(2) {
        let (Ok(before), Ok(after)) = (pair[0].number.parse::<u16>(), pair[1].number.parse::<u16>()) else { continue };
        if after.checked_sub(before) != Some(2) {
            continue;
        }
        let marker = format!("{}.", before + 1);
        let is_heading = |at: &usize| lines[*at].words[0].text == marker && lines[*at].stands_out();
        if let Some(at) = (pair[0].at + 1..pair[1].at).find(is_heading) {
            guesses.doubt(lines[at].number, said("heading", lines[at].words.excerpt()));
            let title = lines[at].words[1..].text();
            found.push(Head { title, ..article(at, &lines[at], marker, (before + 1).to_string()) });
        }
    }
    found
}

fn article(at: usize, line: &Line, marker: String, number: String) -> Head {
    Head { at, line: line.number, rank: BARE, is_article: true, marker, number, ..Head::default() }
}

struct Text<'a> {
    lines: &'a [Line],
    /// Whether each line is not a section's heading.
    free: Vec<bool>,
    flow: &'a Flow,
}

impl Text<'_> {
    fn candidates(&self) -> impl Iterator<Item = (usize, &Line)> {
        self.lines.iter().enumerate().filter(|(at, line)| self.free[*at] && !line.is_entry)
    }

    /// The lines such as "3. Výluky" whose numbers count on, or start again.
    fn titled(&self, series: Series) -> Vec<Head> {
        // Where print sets the headings off, a plain "3. Text" is a point or a table's row.
        let set_off = self.counting(series, |line| line.is_printed_apart && (line.is_headed || line.words.is_bold()));
        if set_off.len() > 2 { set_off } else { self.counting(series, |_| true) }
    }

    fn counting(&self, series: Series, may_head: fn(&Line) -> bool) -> Vec<Head> {
        let mut heads = Vec::new();
        let mut last: Option<Place> = None;
        for (at, line) in self.candidates().filter(|(_, line)| may_head(line)) {
            let first = line.words[0].text.as_str();
            let number = first.strip_suffix('.').unwrap_or(first);
            let is_plain = number.chars().all(|c| c.is_ascii_digit())
                || (number != first
                    && number.chars().all(|c| c.is_ascii_uppercase())
                    && (number.len() == 1 || series != Series::Letter { capital: true }));
            let Some(place) = Place::senses(number).into_iter().find(|place| is_plain && place.series == series) else {
                continue;
            };
            let is_sure = self.is_sure(at, number);
            let counts_on = last.is_some_and(|last| place.follows(last) || (is_sure && place.value == last.value + 2));
            if (counts_on || place.is_first()) && (is_sure || self.has_title(at)) {
                let title = line.words[1..].text();
                heads.push(Head { title, ..article(at, line, format!("{number}."), number.to_owned()) });
                last = Some(place);
            }
        }
        heads
    }

    /// Keeps a new start only where a section or a chapter begins.
    fn without_restarts(&self, heads: Vec<Head>) -> Vec<Head> {
        let mut kept: Vec<Head> = Vec::new();
        for head in heads {
            let value = |head: &Head| head.number.parse::<u32>().unwrap_or_default();
            if kept.last().is_none_or(|last| {
                value(&head) > value(last) || self.free[last.at..head.at].contains(&false) || self.opens_chapter(&head)
            }) {
                kept.push(head);
            }
        }
        kept
    }

    /// Whether it stands below a title, and is set as a heading or has paragraphs that are marked otherwise.
    fn opens_chapter(&self, head: &Head) -> bool {
        let above = &self.lines[head.at.saturating_sub(1)];
        let is_titled = !above.is_item() && title::is_title(&above.words);
        let next = self.lines.get(head.at + 1).and_then(Line::marker);
        let is_sure = self.is_sure(head.at, &head.number);
        head.is_first()
            && ((is_sure && self.lines[head.at].is_printed_apart)
                || (is_titled && (is_sure || next.is_some_and(|next| next.shape != Shape::Dot && next.number == "1"))))
    }

    /// It is set as a heading, or its paragraphs repeat its number.
    fn is_sure(&self, at: usize, number: &str) -> bool {
        let line = &self.lines[at];
        let mut markers = self.lines[at + 1..].iter().take(6).filter_map(Line::marker);
        let is_repeated =
            markers.next().is_some_and(|next| next.prefix.as_deref() == Some(number) && next.number == "1");
        !line.words[1..].starts_lower() && (line.is_headed || line.words.is_bold() || is_repeated)
    }

    fn has_title(&self, at: usize) -> bool {
        let (line, Some(next)) = (&self.lines[at], self.lines.get(at + 1)) else { return false };
        match &line.words[1..] {
            [] => {
                line.words.stop().is_some()
                    && !next.is_item()
                    && title::is_title(&next.words)
                    && !self.lines.get(at + 2).is_none_or(Line::goes_on)
            }
            words => title::is_title(words) && !next.goes_on() && (line.stands_out() || !self.flow.is_wrap(line, next)),
        }
    }

    /// The lines set as headings that have text below them, unless the paragraphs count on past them.
    fn unnumbered_titles(&self) -> Vec<usize> {
        let is_title = |line: &Line| {
            let announces = line.words.is_capitals() && line.words.stop() == Some(':');
            line.stands_out() && !line.is_item() && !line.stands_alone() && (announces || title::is_title(&line.words))
        };
        // The first line may be the wording's title, and the line below a section's heading the section's.
        let heads_text = |at: usize| {
            at.checked_sub(1).map_or(self.lines.get(1).is_some_and(Line::is_item), |above| self.free[above])
                && self.lines.get(at + 1).is_some_and(|next| self.free[at + 1] && !is_title(next))
        };
        let titles: Vec<usize> =
            self.candidates().filter(|(at, line)| is_title(line) && heads_text(*at)).map(|(at, _)| at).collect();
        let next_marker = |at: usize| self.lines[at..].iter().find_map(Line::marker);
        let counts_on = |at: &usize| next_marker(*at).is_some_and(|marker| !marker.senses[0].is_first());
        let first_item = self.candidates().find(|(_, line)| line.marker().is_some());
        let skips_items = first_item.zip(titles.first()).is_some_and(|((item, _), title)| item < *title);
        if titles.len() < 2 || skips_items || titles.iter().any(counts_on) { Vec::new() } else { titles }
    }

    /// The lines of `1.1`, `2.1` and so on.
    fn decimal_starts(&self) -> Option<Vec<usize>> {
        let mut found = Vec::new();
        for (at, line) in self.candidates() {
            let next = (found.len() + 1).to_string();
            let opens = |marker: Marker| {
                marker.shape == Shape::Dot && marker.number == "1" && marker.prefix.as_ref() == Some(&next)
            };
            if line.marker().is_some_and(opens) && !line.words[1..].starts_lower() {
                found.push(at);
            }
        }
        let is_first_item = |at: &usize| !self.candidates().any(|(other, line)| other < *at && line.is_item());
        (found.len() > 1 || found.first().is_some_and(is_first_item)).then_some(found)
    }

    /// The first item of each section, or of the whole text.
    fn first_items(&self, sections: &[Head]) -> Vec<usize> {
        let starts = sections.iter().map(|section| section.at + 1).chain(sections.is_empty().then_some(0));
        let first_item = |start: usize| {
            let mut section = (start..self.lines.len()).take_while(|&at| self.free[at]);
            section.find(|&at| self.lines[at].is_item() && !self.lines[at].is_entry)
        };
        starts.filter_map(first_item).collect()
    }
}
