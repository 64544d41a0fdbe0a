//! The voice that turns a message into a sentence with its citations.

use klauzula_calculator::{ClauseId, Pack, Source, Statute, Step, Value, in_sentence};
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};

use crate::document::{Span, Text, plain};

/// Holds the citations' place while a sentence is formatted. Users' text cannot contain a control character.
const CITATIONS: &str = "\u{1}";

/// A wording, and the language that it is spoken of in.
#[derive(Clone, Copy)]
pub(crate) struct Voice<'a> {
    pub(crate) pack: &'a Pack,
    pub(crate) locale: Locale,
    pub(super) cite_in: Language,
    /// A customer is given only the grounds that can be read in the annex. A handler gets every clause of a step.
    pub(super) is_for_customer: bool,
}

impl Voice<'_> {
    pub(crate) fn word(&self, id: &str) -> String {
        self.locale.word(id)
    }

    pub(crate) fn country(&self) -> &str {
        self.pack.wording.country()
    }

    pub(crate) fn text(&self, message: Message) -> String {
        in_sentence(self.locale, message)
    }

    /// Citations that have round brackets of their own stand in square ones, and none leave no brackets.
    pub(crate) fn sentence(&self, message: Message, citations: Text) -> Text {
        let text = self.text(message.with("cite", CITATIONS));
        let Some((before, after)) = text.split_once(CITATIONS) else { return vec![Span::plain(text)] };
        let (before, after) = match before.strip_suffix('(').zip(after.strip_prefix(')')) {
            Some((before, after)) if citations.is_empty() => (before.trim_end().to_owned(), after.to_owned()),
            Some((before, after)) if plain(&citations).contains(')') => (format!("{before}["), format!("]{after}")),
            _ => (before.to_owned(), after.to_owned()),
        };
        [vec![Span::plain(before)], citations, vec![Span::plain(after)]].concat()
    }

    pub(crate) fn uncited(&self, message: Message) -> Text {
        self.sentence(message, Vec::new())
    }

    pub(crate) fn citation(&self, clause: &str) -> String {
        self.pack.wording.cite(clause, self.cite_in).unwrap_or_else(|| clause.to_owned())
    }

    /// A clause that only lets the schedule in gives way to the schedule.
    pub(crate) fn cite(&self, clauses: &[ClauseId]) -> Text {
        let mut grounds = self.grounds(clauses);
        if grounds.is_empty() && !clauses.is_empty() {
            grounds.push(Span::plain(self.word("source-schedule")));
        }
        listed(grounds)
    }

    fn grounds(&self, clauses: &[ClauseId]) -> Vec<Span> {
        let rules = self.pack.rules.as_ref().filter(|_| self.is_for_customer);
        let readable = clauses.iter().filter(|id| rules.is_none_or(|rules| !rules.only_lets_in(id)));
        readable.map(|id| Span { text: self.citation(id), clause: Some(id.clone()) }).collect()
    }

    pub(crate) fn statute(&self, statute: &Statute) -> Span {
        Span::plain(self.text(statute.cited(self.country())))
    }

    /// A step's clauses, with the schedule, the statute or the method that the figure really comes from.
    pub(crate) fn cite_step(&self, step: &Step) -> Text {
        if self.is_for_customer && step.kind.is_total() && !step.operation.inputs().is_empty() {
            return Vec::new();
        }
        let mut grounds = self.grounds(&step.clauses);
        if let Some(statute) = &step.statute {
            grounds.insert(if self.is_for_customer { 0 } else { grounds.len() }, self.statute(statute));
        } else if step.source == Source::Schedule || grounds.is_empty() {
            grounds.insert(0, Span::plain(self.word("source-schedule")));
        }
        self.preceded_if(step.is_our_method, "source-our-method", listed(grounds))
    }

    /// For a customer, the `citations` after one more source.
    pub(super) fn preceded_if(&self, applies: bool, source: &str, citations: Text) -> Text {
        let source = self.word(source);
        if !applies || !self.is_for_customer || citations.iter().any(|span| span.text == source) {
            return citations;
        }
        [vec![Span::plain(source), Span::plain("; ")], citations].concat()
    }

    pub(crate) fn value(&self, value: Value) -> String {
        match value {
            Value::Money(amount) => self.locale.money(amount),
            Value::Percent(percent) => self.locale.percent(percent.decimal()),
            Value::Date(date) => self.locale.date_alone(date),
            Value::Days(days) => self.locale.text(&klauzula_calculator::days(days)),
            other => other.to_string(),
        }
    }
}

pub(super) fn listed(grounds: Vec<Span>) -> Text {
    grounds.into_iter().flat_map(|span| [Span::plain("; "), span]).skip(1).collect()
}

pub(super) fn joined(sentences: impl IntoIterator<Item = Text>) -> Text {
    sentences.into_iter().flat_map(|sentence| [vec![Span::plain(" ")], sentence]).skip(1).flatten().collect()
}
