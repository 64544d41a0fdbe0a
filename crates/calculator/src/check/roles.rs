//! The check that every clause has one role, and that the role is true to the rules.

use std::collections::{BTreeSet, HashSet};

use klauzula_claim::{Field, Keys};
use klauzula_values::{Message, text::excerpt};
use klauzula_wording::{Clause, Wording};

use super::Checked;
use crate::rules::{
    RuleUse,
    roles::{FILE, Role, Roles, needs_role},
};

/// `keys` are those that the rules read, unless the rules do not load.
pub(super) fn check(
    wording: &Wording,
    roles: Option<&Roles>,
    uses: &[RuleUse],
    keys: Option<&Keys>,
    checked: &mut Checked,
) {
    let role = |clause: Clause<'_>| roles?.of(clause.id());
    for clause in wording.clauses().filter(|clause| needs_role(*clause) && role(*clause).is_none()) {
        checked.fault(FILE, Message::new("pack-no-role").with("clause", clause.id()));
    }
    let Some(roles) = roles else { return };
    for group in roles.groups.iter().filter(|group| group.unconfirmed) {
        checked.fault(FILE, Message::new("pack-role-unconfirmed").with("clauses", excerpt(&group.clauses.join(", "))));
    }
    let listed = || roles.groups.iter().flat_map(|group| &group.clauses);
    let mut seen = HashSet::new();
    for id in listed().filter(|id| !seen.insert(*id)) {
        checked.fault(FILE, Message::new("pack-two-roles").with("clause", id));
    }
    let named: BTreeSet<&String> = listed().chain(&roles.findings_may_also_cite).collect();
    for id in named.into_iter().filter(|id| wording.clause(id).is_none()) {
        checked.fault(FILE, Message::new("pack-role-no-clause").with("clause", id));
    }
    let cited: Vec<Clause<'_>> =
        uses.iter().filter(|used| !used.clause.contains(':')).filter_map(|used| wording.clause(&used.clause)).collect();
    let holds = |outer: Clause<'_>, inner: Clause<'_>| inner.upwards().any(|above| above.id() == outer.id());
    for clause in wording.clauses() {
        let problem = match role(clause) {
            Some(Role::Computed {}) if !cited.iter().any(|other| holds(*other, clause) || holds(clause, *other)) => {
                Message::new("pack-role-not-computed")
            }
            Some(Role::NoEffect { .. }) if cited.iter().any(|other| other.id() == clause.id()) => {
                Message::new("pack-role-has-rule")
            }
            Some(Role::NoEffect { .. }) if roles.may_be_found(clause) => Message::new("pack-role-may-be-found"),
            Some(Role::Input { keys: named }) => {
                match named.iter().find(|key| keys.is_some_and(|keys| !is_used(keys, keys.fields(), key))) {
                    Some(key) => Message::new("pack-role-unread-key").with("key", key),
                    None if named.is_empty() => Message::new("pack-role-no-key"),
                    None => continue,
                }
            }
            _ => continue,
        };
        checked.fault(FILE, problem.with("clause", clause.id()));
    }
    let total = |(role, count)| Message::new("checked-role").with("role", role).with("count", count);
    let totals: Vec<Message> = roles.totals(wording).into_iter().map(total).collect();
    checked.passed(Message::new("checked-roles").with("roles", totals));
}

fn is_used(keys: &Keys, fields: &[Field], path: &str) -> bool {
    let covers: Vec<&str> = keys.covers().collect();
    let mut applying = fields.iter().filter(|field| keys.applies(field, &covers));
    applying.any(|field| field.path == path || is_used(keys, field.children(), path))
}
