//! Do the rules fit together, and does the wording still say what they rest on?

use klauzula_claim::Keys;
use klauzula_values::Message;
use klauzula_wording::{PackError, Wording};
use serde::Deserialize;
use toml::de::{DeTable, DeValue, ValueDeserializer};

use super::{Rules, pack_file::PackFile, roles::Roles, uses};
use crate::{binding::KeyList, blocks, outcome::Section};

/// The tables that cite a clause. The first applies only where the pack has a rule on breaches.
const FINDINGS: [&str; 4] = ["claim.breach", "declined", "item.excluded", "item.not_paid"];

impl Rules {
    /// Reads a `rules.toml` and binds it to `wording`.
    ///
    /// # Errors
    /// If it is malformed, cites a clause that is missing, or rests on words that the clause no longer holds.
    pub fn load(text: &str, wording: &Wording) -> Result<Self, Vec<PackError>> {
        let file = PackFile { name: "rules.toml", text };
        let table = file.parse()?;
        let uses = uses::find(table.get_ref(), text);
        let mut unbound = Vec::new();
        find_unbound(table.get_ref(), wording, &mut unbound);
        let mut rules: Self =
            file.read(table).map_err(|errors| malformed_block(file).map_or(errors, |error| vec![error]))?;
        let unbound = unbound.into_iter().map(|(offset, message)| file.error(Some(offset), message));
        let errors: Vec<_> =
            unbound.chain(rules.misfits().into_iter().map(|message| file.error(None, message))).collect();
        rules.keys = rules.list_keys(wording);
        rules.uses = uses;
        rules.country = wording.country().into();
        if errors.is_empty() { Ok(rules) } else { Err(errors) }
    }

    /// Lets a finding cite only the clauses that can exclude or reduce.
    pub(crate) fn hold_findings_to(&mut self, roles: &Roles, wording: &Wording) {
        let (mut fit, mut unfit) = (Vec::new(), Vec::new());
        for clause in wording.clauses() {
            let ids = if roles.may_be_found(clause) { &mut fit } else { &mut unfit };
            ids.push(clause.id().to_owned());
        }
        for finding in FINDINGS {
            let used = self.keys.allow(None, &format!("{finding}.clause"));
            (used.choices, used.unfit) = (fit.clone(), unfit.clone());
        }
    }

    fn misfits(&self) -> Vec<Message> {
        let mut found = self.perils.misfits();
        if self.covers.is_empty() {
            found.push(Message::new("pack-no-cover"));
        }
        for (name, cover) in &self.covers {
            let mut complain = |what: Message| found.push(what.with("cover", name));
            if !self.sections.contains_key(&cover.section) {
                complain(Message::new("pack-needs-table").with("table", format!("section.{}", cover.section.key())));
            }
            if cover.section == Section::Interruption && self.period.is_none() {
                complain(Message::new("pack-needs-table").with("table", "period"));
            }
            if let Some(misfit) = blocks::misfit(cover.section, &cover.rules) {
                complain(misfit);
            }
        }
        found
    }

    fn list_keys(&self, wording: &Wording) -> Keys {
        let mut keys = Keys::of_letter();
        let clauses: Vec<String> = wording.clauses().map(|clause| clause.id().to_owned()).collect();
        for path in FINDINGS[1..].iter().chain(&["item.claimed"]) {
            keys.allow(None, path);
        }
        for finding in FINDINGS {
            keys.allow(None, &format!("{finding}.clause")).choices.clone_from(&clauses);
        }
        keys.allow(None, "item.cover").choices = self.covers.keys().cloned().collect();
        let mut general = KeyList { keys: &mut keys, cover: None };
        self.perils.keys(&mut general);
        self.tests.keys(&mut general);
        self.payment.keys(&mut general, wording.country());
        if let Some(period) = &self.period {
            period.keys(&mut general);
        }
        self.sections.values().for_each(|section| section.keys(&mut general));
        for (name, cover) in &self.covers {
            let mut own = KeyList { keys: &mut keys, cover: Some(name) };
            own.required("item.sum_insured", &cover.sum_insured);
            if let Some(basis) = cover.limit.reduced_by_payments.as_ref().or(cover.limit.unchanged_by_payments.as_ref())
            {
                own.optional("item.paid_this_period", basis);
            }
            if let Some(section) = self.sections.get(&cover.section) {
                section.item_keys(&mut own);
            }
            if cover.section == Section::Interruption
                && let Some(period) = &self.period
            {
                period.item_keys(&mut own, cover.runs_over_time());
                self.tests.interruption_keys(&mut own);
            }
            cover.rules.iter().for_each(|rule| rule.block().keys(&mut own));
        }
        for path in ["claim.peril", "policy.perils"] {
            keys.allow(None, path).names = self.names.iter().map(|(id, name)| (id.clone(), name.clone())).collect();
        }
        keys
    }
}

/// Serde places a fault in any block at its cover's first, so each block is read alone to find the line.
fn malformed_block(file: PackFile<'_>) -> Option<PackError> {
    let root = file.parse().ok()?;
    let covers = root.get_ref().get("cover")?.get_ref().as_table()?.values();
    covers.filter_map(|cover| cover.get_ref().get("rule")?.get_ref().as_array()).flatten().find_map(|block| {
        let cause = blocks::Rule::deserialize(ValueDeserializer::from(block.clone())).err()?;
        Some(file.error(Some(block.span().start), Message::new("pack-malformed-block").with("cause", cause.message())))
    })
}

/// Finds, in any table at any depth, a `clause` that is missing or a `rests_on` that is not in its clause.
fn find_unbound(table: &DeTable<'_>, wording: &Wording, found: &mut Vec<(usize, Message)>) {
    let text_at = |key: &str| table.get(key).and_then(|value| Some((value.span().start, value.get_ref().as_str()?)));
    if let Some((offset, id)) = text_at("clause") {
        match (wording.clause(id), text_at("rests_on")) {
            (None, _) => found.push((offset, Message::new("pack-rule-no-clause").with("clause", id))),
            (Some(clause), Some((offset, words))) if !clause.says(words) => {
                found.push((offset, Message::new("pack-rule-unsaid").with("clause", id).with("words", words)));
            }
            _ => {}
        }
    }
    for value in table.values().map(|value| value.get_ref()) {
        let rows = value.as_array().into_iter().flatten().map(|row| row.get_ref());
        for inner in rows.chain([value]).filter_map(DeValue::as_table) {
            find_unbound(inner, wording, found);
        }
    }
}
