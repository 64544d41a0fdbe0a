//! The loading of `rules.toml`, which proves that the rules fit together and that the wording says what they rest on.

use klauzula_claim::Keys;
use klauzula_values::Message;
use klauzula_wording::{PackError, Wording};
use toml::de::{DeTable, DeValue};

use super::{RuleUse, Rules, malformed, pack_file::PackFile, roles::Roles, uses};
use crate::{
    binding::KeyList,
    blocks,
    formula::{Flaw, Inputs, OwnRule},
    law::Law,
    outcome::Section,
};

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
        let mut errors: Vec<_> =
            unbound.into_iter().map(|(offset, message)| file.error(Some(offset), message)).collect();
        match file.read::<Self>(table) {
            Ok(mut rules) => {
                (rules.uses, rules.country) = (uses, wording.country().into());
                errors.extend(rules.bind_formulas().into_iter().map(|flaw| placed(flaw, file)));
                errors.extend(rules.misfits().into_iter().map(|message| file.error(None, message)));
                rules.keys = rules.list_keys(wording);
                if errors.is_empty() {
                    return Ok(rules);
                }
            }
            Err(first) => errors.extend(malformed::all(file, first)),
        }
        errors.sort_by_key(|error| error.line.unwrap_or(usize::MAX));
        Err(errors)
    }

    /// The named steps that would share an id with another step. Such a pack loads, as it always has, but fails its check.
    pub(crate) fn clashing_steps(&self, text: &str) -> Vec<PackError> {
        let in_covers = self.covers.values().flat_map(|cover| &cover.rules).filter_map(|block| block.as_formula());
        let others = self.sections.values().flat_map(|section| &section.own_rules).chain(&self.payment.own_rules);
        let flaws = in_covers.chain(others.map(|endorsed| &endorsed.rule)).flat_map(OwnRule::clashes);
        flaws.map(|flaw| placed(flaw, PackFile { name: "rules.toml", text })).collect()
    }

    /// Where the rules rest on clauses, even if they do not load.
    pub(crate) fn uses_in(text: &str) -> Option<Vec<RuleUse>> {
        Some(uses::find(PackFile { name: "rules.toml", text }.parse().ok()?.get_ref(), text))
    }

    /// Lets a finding cite only the clauses that can exclude or reduce. Each document has its own `roles`.
    pub(crate) fn hold_findings_to(&mut self, wording: &Wording, roles: &[Option<&Roles>]) {
        let (mut fit, mut unfit) = (Vec::new(), Vec::new());
        for (document, roles) in wording.documents().zip(roles) {
            for clause in document.clauses() {
                let ids = if roles.is_none_or(|roles| roles.may_be_found(clause)) { &mut fit } else { &mut unfit };
                ids.push(wording.qualified(document, clause.id()));
            }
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
            blocks::misfit(cover.section, &cover.rules).into_iter().for_each(complain);
        }
        found
    }

    fn list_keys(&self, wording: &Wording) -> Keys {
        let mut keys = Keys::of_letter();
        let ids = |document| Wording::clauses(document).map(move |clause| wording.qualified(document, clause.id()));
        let clauses: Vec<String> = wording.documents().flat_map(ids).collect();
        if !wording.endorsements().is_empty() {
            keys.allow(None, "policy.endorsements").choices = wording.endorsements().to_vec();
        }
        let declare = |inputs: &Inputs, keys: &mut KeyList<'_>| {
            for (name, input) in inputs {
                let is_in = |id: &String| input.basis.clause.split_once(':').is_some_and(|(pack, _)| pack == id);
                input.declare(name, wording.endorsements().iter().any(is_in), keys);
            }
        };
        for path in FINDINGS[1..].iter().chain(&["item.claimed", "declined.items"]) {
            keys.allow(None, path);
        }
        for finding in FINDINGS.iter().chain(&["delay.documents"]) {
            keys.allow(None, &format!("{finding}.clause")).choices.clone_from(&clauses);
        }
        for (section, rules) in &self.sections {
            let covers = self.covers.iter().filter(|(_, cover)| cover.section == *section);
            for part in &rules.own_parts {
                keys.confine(part, covers.clone().map(|(name, _)| name.clone()).collect());
            }
        }
        keys.allow(None, "item.cover").choices = self.covers.keys().cloned().collect();
        let mut general = KeyList { keys: &mut keys, cover: None, readings: &self.readings };
        declare(&self.inputs, &mut general);
        self.perils.keys(&mut general);
        self.tests.keys(&mut general);
        self.payment.keys(&mut general, wording.country());
        if let Some(period) = &self.period {
            period.keys(&mut general);
        }
        self.sections.values().for_each(|section| section.keys(&mut general));
        for (name, cover) in &self.covers {
            let mut of_cover = KeyList { keys: &mut keys, cover: Some(name), readings: &self.readings };
            declare(&cover.inputs, &mut of_cover);
            of_cover.required("item.sum_insured", &cover.sum_insured);
            if let Some(basis) = cover.reduced_by_payments().or(cover.unchanged_by_payments()) {
                of_cover.optional("item.paid_this_period", basis);
            }
            if let Some(section) = self.sections.get(&cover.section) {
                section.item_keys(&mut of_cover);
            }
            if cover.section == Section::Interruption
                && let Some(period) = &self.period
            {
                period.item_keys(&mut of_cover, cover.runs_over_time());
                self.tests.interruption_keys(&mut of_cover);
            }
            cover.rules.iter().for_each(|rule| rule.block().keys(&mut of_cover));
        }
        for path in ["claim.peril", "policy.perils"] {
            keys.allow(None, path).names = self.names.iter().map(|(id, name)| (id.clone(), name.clone())).collect();
        }
        keys
    }
}

/// A flaw, at the place where its formula or its name stands in the file.
fn placed(Flaw { text: words, message }: Flaw, file: PackFile<'_>) -> PackError {
    let forms = [format!("\"{words}\""), format!(".{words}]"), format!("{words} ="), format!(".{words}.")];
    let offset = forms.iter().find_map(|form| file.text.find(form));
    file.error(offset.or_else(|| file.text.find(words.trim().lines().next()?)), message)
}

/// Finds, in any table at any depth, a `clause` that is missing or a `rests_on` that is not in its clause.
fn find_unbound(table: &DeTable<'_>, wording: &Wording, found: &mut Vec<(usize, Message)>) {
    let text_at = |key: &str| table.get(key).and_then(|value| Some((value.span().start, value.get_ref().as_str()?)));
    if let Some((offset, id)) = text_at("clause") {
        match (wording.clause(id), text_at("rests_on")) {
            _ if table.get("unconfirmed").is_some_and(|mark| mark.get_ref().as_bool() != Some(false)) => {
                found.push((offset, Message::new("pack-rule-unconfirmed").with("clause", id)));
            }
            (None, _) => found.push((offset, Message::new("pack-rule-no-clause").with("clause", id))),
            (Some(clause), Some((offset, words))) if !clause.says(words) => {
                found.push((offset, Message::new("pack-rule-unsaid").with("clause", id).with("words", words)));
            }
            _ => {}
        }
    }
    let law = Law::of(wording.country());
    if let Some((offset, name)) = text_at("statute")
        && name.parse().is_ok_and(|subject| law.statute(subject, law.checked).is_none())
    {
        found.push((offset, Message::new("pack-no-statute").with("subject", name)));
    }
    for part in table.get("own_parts").and_then(|parts| parts.get_ref().as_array()).into_iter().flatten() {
        if let Some(id) = part.get_ref().as_str().filter(|id| wording.clause(id).is_none()) {
            found.push((part.span().start, Message::new("pack-rule-no-clause").with("clause", id)));
        }
    }
    for (offset, id) in ["with", "unless"].into_iter().filter_map(text_at) {
        if wording.endorsements().iter().all(|known| known != id) {
            found.push((offset, Message::new("pack-no-endorsement").with("pack", id)));
        }
    }
    for value in table.values().map(|value| value.get_ref()) {
        let rows = value.as_array().into_iter().flatten().map(|row| row.get_ref());
        for inner in rows.chain([value]).filter_map(DeValue::as_table) {
            find_unbound(inner, wording, found);
        }
    }
}
