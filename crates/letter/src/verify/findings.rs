//! What was found, and which verdict does it come to?

use klauzula_calculator::Case;
use klauzula_i18n::Locale;
use klauzula_values::{Message, Money, text::excerpt};

use super::{
    Verdict, Verification,
    against_pack::{is_built_in, namesake},
};
use crate::record::{RELEASE, stored::StoredRecord};

/// Of each kind of finding, so many are listed.
const MOST_LINES: usize = 100;

/// Lines of one kind. Those past the first are only counted.
#[derive(Default)]
pub(super) struct Lines {
    first: Vec<Message>,
    pub(super) count: usize,
}

impl Lines {
    pub(super) fn push(&mut self, line: Message) {
        self.count += 1;
        if self.first.len() < MOST_LINES {
            self.first.push(line);
        }
    }

    fn told(&self, locale: Locale) -> Vec<String> {
        let more = self.count - self.first.len();
        let more = (more > 0).then(|| Message::new("verify-more").with("count", more));
        self.first.iter().chain(&more).map(|line| locale.text(line)).collect()
    }
}

#[derive(Default)]
pub(super) struct Findings {
    /// What no release would have written.
    pub(super) altered: Lines,
    /// Figures that today's rules give otherwise.
    pub(super) changed: Lines,
    /// Names, citations and intermediate steps that today's rules give otherwise.
    pub(super) restated: Lines,
    pub(super) unchecked: Lines,
}

impl Findings {
    pub(super) fn conclude(&self, locale: Locale, settled: Option<(&StoredRecord, &Case<'_>)>) -> Verification {
        let mut notes = Vec::new();
        if let Some((record, case)) = settled {
            if record.version != RELEASE {
                let release = Message::new("verify-other-release").with("recorded", excerpt(&record.version));
                notes.push(locale.text(&release.with("now", RELEASE)));
            }
            if record.digest != case.pack.digest() {
                notes.push(locale.text(&Message::new("verify-other-pack").with("digest", shortened(&record.digest))));
            }
            if namesake(case.pack).is_some() && !is_built_in(case.pack) {
                notes.push(locale.word("verify-archived-pack"));
            }
        }
        notes.extend(self.restated.told(locale));
        let (verdict, conclusion) = match settled.filter(|_| self.altered.count == 0) {
            None => {
                let count = self.altered.count + self.changed.count;
                (Verdict::Altered, Message::new("verify-altered").with("count", count))
            }
            Some((record, case)) if self.changed.count > 0 => corrected(record, case),
            Some(_) if self.restated.count > 0 => (Verdict::Agrees, Message::new("verify-agrees-restated")),
            Some(_) => (Verdict::Agrees, Message::new("verify-agrees")),
        };
        Verification {
            differences: [self.altered.told(locale), self.changed.told(locale)].concat(),
            notes,
            verdict,
            conclusion: locale.text(&conclusion),
            unchecked: self.unchecked.told(locale),
            ..Verification::default()
        }
    }
}

fn corrected(record: &StoredRecord, case: &Case<'_>) -> (Verdict, Message) {
    let payable = case.settlement.amount(case.settlement.payable);
    let change = payable.cents() - record.payable.parse::<Money>().unwrap_or_default().cents();
    let direction = match change {
        0 => "same",
        1.. => "more",
        _ => "less",
    };
    let message = Message::new("verify-corrected")
        .with("direction", direction)
        .with("change", rust_decimal::Decimal::from_i128_with_scale(change.abs(), 2).to_string())
        .with("payable", payable.to_string())
        .with("currency", record.currency.code());
    (Verdict::Corrected { payable }, message)
}

/// How a step is named in a finding. Its id is how it is found in the record.
pub(super) fn step_name(label: &str, id: &str) -> String {
    format!("{} ({})", excerpt(label), excerpt(id))
}

/// A record's own text, where all of an honest one must be shown.
pub(super) fn shortened(text: &str) -> String {
    text.chars().take(200).collect()
}
