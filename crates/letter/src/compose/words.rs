//! How does a message become a sentence with its citations?

use klauzula_calculator::{Case, ClauseId, Part, Source, Step, Value};
use klauzula_i18n::Locale;
use klauzula_values::{Argument, Language, Message};

use crate::document::{Span, Text};

/// Holds the citations' place while a sentence is formatted. Users' text cannot contain a control character.
const CITATIONS: &str = "\u{1}";

/// A case, and the language that it is told in.
pub(crate) struct Words<'a> {
    pub(crate) case: &'a Case<'a>,
    pub(crate) locale: Locale,
    cite_in: Language,
}

impl<'a> Words<'a> {
    pub(crate) fn new(case: &'a Case<'a>, language: Language, cite_in: Language) -> Self {
        Self { case, locale: Locale::new(language).with_currency(case.claim.policy.currency), cite_in }
    }

    pub(crate) fn step(&self, position: usize) -> &'a Step {
        &self.case.settlement.steps[position]
    }

    pub(crate) fn word(&self, id: &str) -> String {
        self.locale.word(id)
    }

    /// A handler's note loses its full stop, since the sentence around it has one.
    pub(crate) fn text(&self, mut message: Message) -> String {
        for (name, argument) in &mut message.arguments {
            if let ("text", Argument::Text(note)) = (*name, argument) {
                let last_word = note.rsplit(' ').next().unwrap_or_default();
                let is_abbreviation = last_word.matches('.').count() > 1 || last_word.chars().count() < 5;
                if note.ends_with('.') && !is_abbreviation {
                    note.pop();
                }
            }
        }
        self.locale.text(&message)
    }

    pub(crate) fn sentence(&self, message: Message, citations: Text) -> Text {
        let text = self.text(message.with("cite", CITATIONS));
        let Some((before, after)) = text.split_once(CITATIONS) else { return vec![Span::plain(text)] };
        [vec![Span::plain(before)], citations, vec![Span::plain(after)]].concat()
    }

    pub(crate) fn citation(&self, clause: &str) -> String {
        self.case.pack.wording.clause(clause).map_or_else(|| clause.to_owned(), |found| found.citation(self.cite_in))
    }

    pub(crate) fn cite(&self, clauses: &[ClauseId]) -> Text {
        let spans = clauses.iter().map(|id| Span { text: self.citation(id), clause: Some(id.clone()) });
        spans.flat_map(|span| [Span::plain("; "), span]).skip(1).collect()
    }

    /// A step's clauses, with the schedule or the statute that the figure really comes from.
    pub(crate) fn cite_step(&self, step: &Step) -> Text {
        let mut text = self.cite(&step.clauses);
        if let Some(statute) = &step.statute {
            let message = Message::new(format!("statute-{}", self.case.pack.wording.country()));
            let message = message.with("section", statute.section.to_string());
            text.push(Span::plain(format!(
                "; {}",
                self.text(message.with("paragraph", statute.paragraph.unwrap_or(0)))
            )));
        } else if step.source == Source::Schedule {
            text.insert(0, Span::plain(self.word("source-schedule") + "; "));
        }
        text
    }

    pub(crate) fn value(&self, value: Value) -> String {
        match value {
            Value::Money(amount) => self.locale.money(amount),
            Value::Percent(percent) => self.locale.percent(percent.decimal()),
            Value::Date(date) => self.locale.date_alone(date),
            other => other.to_string(),
        }
    }

    /// A step's label, with its item's name where it is shown away from that item.
    pub(crate) fn label(&self, step: &Step, shown_in: Part) -> String {
        let is_overpaid = step.label.id == "payable" && step.value.money().is_some_and(|amount| amount.cents() < 0);
        let mut message = step.label.clone();
        message.id = format!("step-{}", if is_overpaid { "overpaid" } else { &step.label.id }.replace('.', "-")).into();
        let label = self.text(message);
        let name = step.label.arguments.iter().find(|(name, _)| *name == "name");
        match name.filter(|_| self.case.claim.items.len() > 1 && !matches!(shown_in, Part::Item(_))) {
            Some((_, name)) => self.text(Message::new("label-of-item").with("label", label).with("name", name.clone())),
            None => label,
        }
    }

    /// The name of a cover or a peril: the pack's own, else the built-in one, else its id.
    pub(crate) fn name(&self, kind: &str, id: &str) -> String {
        self.case.name_of(kind, id, self.locale.language())
    }

    pub(crate) fn title(&self, part: Part) -> String {
        match part {
            Part::Item(index) => self.case.item_title(index, self.locale.language()),
            Part::Section(section) => self.word(&format!("table-{}", section.key())),
            _ => self.word("table-payment"),
        }
    }
}
