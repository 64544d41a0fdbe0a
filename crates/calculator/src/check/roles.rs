//! Has every clause one role, and is that role true to the rules?

use std::collections::HashSet;

use klauzula_claim::Field;
use klauzula_values::Message;
use klauzula_wording::Clause;

use super::Checked;
use crate::{
    library::Pack,
    rules::{
        Rules,
        roles::{FILE, Role, needs_role},
    },
};

pub(super) fn check(pack: &Pack, checked: &mut Checked) {
    // Without rules nothing is calculated, so there is nothing for roles to account for.
    if pack.rules.is_none() && pack.roles.is_none() {
        return;
    }
    let role = |clause: Clause<'_>| pack.roles.as_ref()?.of(clause.id());
    for clause in pack.wording.clauses().filter(|clause| needs_role(*clause) && role(*clause).is_none()) {
        checked.fault(FILE, Message::new("pack-no-role").with("clause", clause.id()));
    }
    let Some(roles) = &pack.roles else { return };
    let listed = || roles.groups.iter().flat_map(|group| &group.clauses);
    let mut seen = HashSet::new();
    for id in listed().filter(|id| !seen.insert(*id)) {
        checked.fault(FILE, Message::new("pack-two-roles").with("clause", id));
    }
    let mut unknown: Vec<_> =
        listed().chain(&roles.findings_may_also_cite).filter(|id| pack.wording.clause(id).is_none()).collect();
    unknown.sort();
    unknown.dedup();
    for id in unknown {
        checked.fault(FILE, Message::new("pack-role-no-clause").with("clause", id));
    }
    let uses = pack.rules.as_ref().map_or(&[][..], Rules::uses);
    let cited: Vec<Clause<'_>> = uses.iter().filter_map(|used| pack.wording.clause(&used.clause)).collect();
    let holds = |outer: Clause<'_>, inner: Clause<'_>| inner.upwards().any(|above| above.id() == outer.id());
    for clause in pack.wording.clauses() {
        let problem = match role(clause) {
            Some(Role::Computed {}) if !cited.iter().any(|other| holds(*other, clause) || holds(clause, *other)) => {
                Message::new("pack-role-not-computed")
            }
            Some(Role::NoEffect { .. }) if cited.iter().any(|other| other.id() == clause.id()) => {
                Message::new("pack-role-has-rule")
            }
            Some(Role::NoEffect { .. }) if roles.may_be_found(clause) => Message::new("pack-role-may-be-found"),
            Some(Role::Input { keys }) => {
                match keys.iter().find(|key| !is_used(pack.rules.as_ref(), Field::of_claim(), key)) {
                    Some(key) => Message::new("pack-role-unread-key").with("key", key),
                    None if keys.is_empty() => Message::new("pack-role-no-key"),
                    None => continue,
                }
            }
            _ => continue,
        };
        checked.fault(FILE, problem.with("clause", clause.id()));
    }
    let total = |(role, count)| Message::new("checked-role").with("role", role).with("count", count);
    let totals: Vec<Message> = roles.totals(&pack.wording).into_iter().map(total).collect();
    checked.passed(Message::new("checked-roles").with("roles", totals));
}

fn is_used(rules: Option<&Rules>, fields: &[Field], path: &str) -> bool {
    let Some(keys) = rules.map(Rules::keys) else { return false };
    let covers: Vec<&str> = keys.covers().collect();
    fields
        .iter()
        .filter(|field| keys.applies(field, &covers))
        .any(|field| field.path == path || is_used(rules, field.children(), path))
}
