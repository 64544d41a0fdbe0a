//! How is a pack's reading told? Most claims report a few, and always in the same words.

use std::{collections::HashMap, sync::Mutex};

use klauzula_calculator::{Case, Warning};
use klauzula_values::Language;

/// The readings that have been told in one language, by the id of their pack.
pub(crate) struct Readings {
    language: Language,
    told: Mutex<HashMap<String, Vec<(Warning, String)>>>,
}

impl Readings {
    pub(crate) fn new(language: Language) -> Self {
        Self { language, told: Mutex::default() }
    }

    /// Adds a line for any warning.
    pub(crate) fn tell(&self, case: &Case<'_>, warning: &Warning, lines: &mut String) {
        if !lines.is_empty() {
            lines.push('\n');
        }
        let is_reading = warning.reading.is_some() && warning.item.is_none();
        let Some(mut told) = is_reading.then(|| self.told.lock().ok()).flatten() else {
            return lines.push_str(&case.warning_text(warning, self.language));
        };
        let pack = case.pack.wording.id();
        if let Some((_, text)) = told.get(pack).into_iter().flatten().find(|(earlier, _)| earlier == warning) {
            return lines.push_str(text);
        }
        let text = case.warning_text(warning, self.language);
        lines.push_str(&text);
        told.entry(pack.to_owned()).or_default().push((warning.clone(), text));
    }
}
