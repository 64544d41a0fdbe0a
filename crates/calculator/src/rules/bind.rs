//! The binding of a pack's own formulas: which names each of them sees.

use klauzula_i18n::Locale;
use klauzula_values::{Argument, Language, Message};

use super::Rules;
use crate::{
    binding::Endorsed,
    blocks::Rule,
    formula::{Does, Flaw, Names, OwnRule, Reach},
    outcome::Section,
    terms::Cover,
};

impl Rules {
    /// Reads every formula, and returns what is wrong with them.
    pub(super) fn bind_formulas(&mut self) -> Vec<Flaw> {
        let (mut of_claim, mut flaws) = (Names::of_claim(self.named_perils()), Vec::new());
        of_claim.add_inputs(&self.inputs, false, &mut flaws);
        let mut of_tests = of_claim.clone();
        if self.period.is_some() {
            of_tests.reach(Reach::Stoppage);
        }
        for test in &mut self.tests.own_rules {
            test.rule.bind(&mut of_tests, &mut flaws);
        }
        of_claim.reach(Reach::Sums);
        for cover in self.covers.values_mut() {
            bind_cover(cover, of_claim.clone(), &mut flaws);
        }
        of_claim.reach(Reach::Amount);
        for (section, rules) in &mut self.sections {
            let mut names = of_claim.clone();
            if *section == Section::Interruption {
                names.reach(Reach::Stoppage);
            }
            // In the order that they are applied.
            rules.own_rules.sort_by_key(|rule| !rule.first);
            bind_list(&mut rules.own_rules, names, true, &mut flaws);
        }
        bind_list(&mut self.payment.own_rules, of_claim, false, &mut flaws);
        let all: Vec<_> = self.covers.values().flat_map(|cover| &cover.inputs).collect();
        for (at, (name, input)) in all.iter().enumerate() {
            if all[..at].iter().any(|(other, earlier)| other == name && !earlier.is_like(input)) {
                flaws.push(Flaw::about(name, Message::new("formula-input-differs")));
            }
        }
        flaws
    }

    fn named_perils(&self) -> Vec<(String, Argument)> {
        let named = |id: &String| match (self.names.get(id), format!("peril-{id}")) {
            (Some(own), _) => own.into(),
            (None, built_in) if Locale::new(Language::En).has(&built_in) => Message::new(built_in).into(),
            (None, _) => id.into(),
        };
        // Most packs have no formula, and are spared the English messages.
        let has_formulas = self.uses.iter().any(|used| used.has_formula);
        self.perils.all().filter(|_| has_formulas).map(|id| (id.clone(), named(id))).collect()
    }
}

fn bind_cover(cover: &mut Cover, mut names: Names, flaws: &mut Vec<Flaw>) {
    names.add_inputs(&cover.inputs, true, flaws);
    names.reach(Reach::Item);
    if cover.section == Section::Interruption {
        names.reach(Reach::Stoppage);
        names.reach(Reach::ItemWithPeriod);
    }
    let mut is_before_net = true;
    for block in &mut cover.rules {
        let is_endorsed = block.is_conditional();
        if let Rule::Formula(own) = &mut block.rule {
            own.is_before_net = is_before_net;
            own.bind(&mut names, is_endorsed, flaws);
            flaws.extend(own.first.then(|| own.misplaced("formula-first")));
        }
        is_before_net &= block.as_reduction().is_none();
        for reach in [Reach::Amount, Reach::ItemWithLoss].into_iter().chain(block.gives()) {
            names.reach(reach);
        }
    }
}

fn bind_list(rules: &mut [Endorsed<OwnRule>], mut names: Names, is_section: bool, flaws: &mut Vec<Flaw>) {
    for own in rules {
        let is_endorsed = own.is_conditional();
        own.rule.bind(&mut names, is_endorsed, flaws);
        if own.does == Does::Measure {
            flaws.push(own.misplaced("formula-measure"));
        }
        // What raised the amount there would be cut off again by the items' limits.
        if own.first && !(is_section && matches!(own.does, Does::Deduct | Does::Limit)) {
            flaws.push(own.misplaced("formula-first"));
        }
    }
}
