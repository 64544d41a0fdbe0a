//! What checking a pack found, and its report.

use klauzula_claim::Fault;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::PackError;

/// What checking a pack found.
#[derive(Debug, Default)]
#[non_exhaustive]
pub struct Checked {
    /// Each fault in the pack's own files. Its message names the clause.
    pub faults: Vec<PackError>,
    /// The faults of worked claims that no longer settle at all.
    pub refused: Vec<Fault>,
    /// What was checked, and what could not be. It is in English.
    pub summary: Vec<String>,
    id: String,
    /// The `summary`, in no language yet.
    checked: Vec<Message>,
}

impl Checked {
    pub(super) fn new(id: &str) -> Self {
        Self { id: id.to_owned(), ..Self::default() }
    }

    /// Whether nothing is wrong.
    pub fn is_sound(&self) -> bool {
        self.faults.is_empty() && self.refused.is_empty()
    }

    /// Each fault on a line, or else what was checked.
    pub fn report(&self, language: Language) -> String {
        let (locale, id) = (Locale::new(language), &self.id);
        let mut lines: Vec<String> =
            self.faults.iter().map(|fault| format!("{id}/{}", locale.text(&fault.to_message()))).collect();
        lines.extend(self.refused.iter().map(|fault| format!("{id}/{}", fault.in_one_line(language))));
        if self.is_sound() {
            lines.push(locale.text(&Message::new("checked-sound").with("pack", id)));
            lines.extend(self.checked.iter().map(|message| format!("  {}", locale.text(message))));
        } else {
            lines.push(locale.text(&Message::new("checked-faulty").with("pack", id).with("count", lines.len())));
        }
        lines.join("\n") + "\n"
    }

    pub(super) fn fault(&mut self, file: &str, message: Message) {
        self.faults.push(PackError::saying(file, None, message));
    }

    pub(super) fn passed(&mut self, message: Message) {
        self.summary.push(Locale::new(Language::En).text(&message));
        self.checked.push(message);
    }
}
