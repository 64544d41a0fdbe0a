//! The check that a pack's text, rules, roles and worked claims agree.

mod cases;
mod checked;
mod roles;

use klauzula_claim::Keys;
use klauzula_i18n::Locale;
use klauzula_values::{Language, Message};
use klauzula_wording::{PackError, PackFiles, Target, Wording};

pub use self::checked::Checked;
use crate::{
    library::Pack,
    rules::{
        RuleUse, Rules,
        roles::{FILE, Roles},
        stray_numbers,
    },
};

impl Checked {
    /// Checks as much as can be: the text and the roles also when the rules do not load.
    pub fn of(files: &PackFiles) -> Self {
        let mut checked = Self::new(files.id());
        match Pack::load(files) {
            Err(faults) => {
                let wording = Wording::load(files);
                if let Ok(wording) = &wording {
                    checked.text(files, wording);
                }
                checked.faults.extend(faults);
                let uses = Rules::uses_in(files.get("rules.toml").unwrap_or("format = 1"));
                if let Some((wording, uses)) = wording.ok().zip(uses) {
                    checked.numbers(&uses, wording.language());
                    if let Ok(roles) = files.get(FILE).map(Roles::load).transpose() {
                        roles::check(&wording, roles.as_ref(), &uses, None, &mut checked);
                    }
                }
            }
            Ok(pack) => {
                checked.text(files, &pack.wording);
                match &pack.rules {
                    Some(rules) => checked.rules(files, rules, pack.wording.language()),
                    None => checked.passed(Message::new("checked-no-rules")),
                }
                // Without rules nothing is calculated, so there is nothing for roles to account for.
                if pack.rules.is_some() || pack.roles.is_some() {
                    let (uses, none) = (pack.rules.as_ref().map_or(&[][..], Rules::uses), Keys::default());
                    let keys = pack.rules.as_ref().map_or(&none, Rules::keys);
                    roles::check(&pack.wording, pack.roles.as_ref(), uses, Some(keys), &mut checked);
                }
                cases::check(&pack, &mut checked);
            }
        }
        checked
    }

    fn numbers(&mut self, uses: &[RuleUse], language: Language) {
        for (used, number) in stray_numbers(uses, language) {
            let message = Message::new("pack-stray-number").with("clause", &*used.clause).with("rule", &used.key);
            let message = message.with("number", number).with("words", &used.rests_on);
            self.faults.push(PackError::saying("rules.toml", Some(used.line), message));
        }
    }

    fn rules(&mut self, files: &PackFiles, rules: &Rules, language: Language) {
        self.numbers(rules.uses(), language);
        self.faults.extend(files.get("rules.toml").into_iter().flat_map(|text| rules.clashing_steps(text)));
        // A letter would print the bare id of a peril or a cover that has no name. Most often the id is misspelt.
        for (kind, key) in [("peril", "claim.peril"), ("cover", "item.cover")] {
            for id in rules.keys().get(key, &[""]).into_iter().flat_map(|used| &used.choices) {
                if rules.name(id).is_none() && !Locale::new(language).has(&format!("{kind}-{id}")) {
                    self.fault("rules.toml", Message::new(format!("pack-unnamed-{kind}")).with("id", id));
                }
            }
        }
        self.passed(Message::new("checked-rules").with("count", rules.uses().len()));
    }

    fn text(&mut self, files: &PackFiles, wording: &Wording) {
        self.faults.extend(klauzula_wording::finding::unaccepted(files));
        let source = files.get("source.txt");
        let proof = if source.is_some() { "checked-clauses" } else { "checked-clauses-no-source" };
        self.passed(Message::new(proof).with("count", wording.clauses().len()));
        for departure in source.map(|source| wording.departures(source)).unwrap_or_default() {
            let (file, message) = departure.to_fault();
            self.fault(file, message);
        }
        for clause in wording.clauses() {
            for text in clause.opening().iter().chain(clause.closing()).map(ToString::to_string) {
                for reference in clause.references(&text) {
                    if reference.target == Target::Missing {
                        let message = Message::new("pack-dead-reference").with("clause", clause.id());
                        self.fault("wording.md", message.with("words", &text[reference.range]));
                    }
                }
            }
        }
        self.faults.extend(wording.topics(files).err().unwrap_or_default());
        self.faults.extend(wording.concepts(files).err().unwrap_or_default());
        self.faults.extend(wording.everyday().err().unwrap_or_default());
    }
}
