//! What letters do to their claim, and to later claims on the policy.

use klauzula_desk::{Draft, State};
use klauzula_values::{Argument, Money};
use serde_json::json;

use crate::support::{Folder, Tab, asking, slovak, slovenian};

/// sk-plain pays 80,000: 40 % of a shortfall of 200,000.
#[test]
fn each_letter_pays_only_what_the_earlier_ones_did_not() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let mut tab = Tab::with(&desk, "a", slovak("sk-plain"));
    let end = tab.claim["claim"]["interruption_end"].clone();
    tab.claim["claim"]["interim"] = json!({ "percent": "25" });
    assert_eq!(tab.issue(), "20000.00");
    assert_eq!(tab.refusal(), "fault-missing");
    tab.claim["claim"]["interruption_end"] = end;
    assert_eq!(tab.issue(), "60000.00");
    assert_eq!((tab.refusal(), tab.standing.state), ("fault-desk-unchanged".into(), State::Settled));

    // The first version knows of neither letter.
    tab.show(desk.restore(tab.asking, 1));
    tab.claim["claim"]["interruption_end"] = json!("2026-06-20");
    tab.claim["item"][0]["actual_turnover"] = json!("120 000");
    assert_eq!((tab.refusal(), tab.standing.state), ("fault-needed-for-letter".into(), State::Changed));
    tab.claim["claim"]["changes"] = json!("Opravený obrat.");
    assert_eq!(tab.issue(), "4000.00");

    tab.claim["payment"] = json!([]);
    assert_eq!((tab.refusal(), tab.concerns()), ("fault-desk-doubts".into(), vec!["issued-not-deducted"]));
}

#[test]
fn premium_that_was_set_off_and_a_pledge_that_was_met_are_not_taken_twice() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let mut tab = Tab::with(&desk, "a", slovenian("1"));
    tab.claim["policy"]["premium_due"] = json!("600");
    tab.claim["policy"]["pledgee"] = json!({ "name": "Banka", "iban": "SI56 1910 0000 0123 438", "up_to": "80000" });
    assert_eq!(tab.issue(), "75000.00");
    assert_eq!(tab.claim["payment"][0]["amount"], "75600.00");
    assert_eq!(tab.claim["policy"]["pledgee"]["up_to"], "5000.00");
    tab.claim["item"][0]["losses"][0]["fixed_costs"] = json!("85000");
    tab.claim["claim"]["changes"] = json!("Popravek.");
    assert_eq!(tab.issue(), "900.00");
}

#[test]
fn a_doubt_stops_a_letter_until_it_is_confirmed_and_is_asked_again_for_the_next() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let mut tab = Tab::with(&desk, "a", slovak("sk-plain"));
    tab.claim["item"][0]["trend_percent"] = json!("0.1");
    assert_eq!(tab.refusal(), "fault-desk-doubts");
    tab.claim["claim"]["confirmed"] = json!(["fraction"]);
    // 40 % of 330 more.
    assert_eq!(tab.issue(), "80132.00");
    assert!(tab.claim["claim"]["confirmed"].is_null());
}

#[test]
fn a_new_claim_on_a_policy_takes_the_schedule_and_no_figure_of_the_loss() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let schedule = json!({
        "wording": "cz-zpp-s-2014", "salutation": "Vážená paní", "insured": { "name": "Pila", "address": ["Lesní 1"] },
        "policy": { "number": "7", "limit": "900.00", "pledgee": { "name": "Banka" } },
        "item": [
            { "cover": "machine-interruption", "deductible": "5.00", "importance": { "declared_percent": "40.00" } },
            { "cover": "machine-damage", "insured_extras": ["profit"], "#not-insured": [] },
        ],
    });
    let mut claim = schedule.clone();
    claim["claim"] = json!({ "number": "1" });
    claim["advance"] = json!([{ "amount": "1.00" }]);
    claim["policy"]["limit_used"] = json!("1.00");
    claim["policy"]["pledgee"]["up_to"] = json!("1.00");
    claim["item"][0]["importance"]["actual_percent"] = json!("50.00");
    claim["item"][1]["importance"] = json!({ "actual_percent": "50.00" });
    claim["item"][1]["costs"] = json!([{ "amount": "1.00" }]);
    claim["item"][1]["#files"] = json!([{ "name": "sales.csv" }]);
    Tab::with(&desk, "a", Draft(claim));
    assert_eq!(desk.new_on_policy(asking("a")).unwrap().0, schedule);
}

#[test]
fn a_new_claim_on_a_policy_is_told_what_that_year_has_used_up() {
    let folder = Folder::new();
    let desk = folder.open("desk");
    let proposed = |tab: &mut Tab<'_>, loss: &str| {
        tab.claim["claim"] = json!({ "number": "2", "loss_date": loss });
        tab.save();
        let all = tab.standing.proposals.iter();
        all.map(|proposal| (proposal.key.clone(), proposal.value.clone())).collect::<Vec<(String, Argument)>>()
    };
    Tab::with(&desk, "a", slovenian("1")).issue();
    let mut next = Tab::with(&desk, "b", desk.new_on_policy(asking("a")).unwrap());
    // 14 March to 20 June.
    assert_eq!(proposed(&mut next, "2026-10-01"), [("policy.days_used".into(), 99_u32.into())]);
    assert_eq!(next.concerns(), ["earlier-claims"]);
    assert_eq!([proposed(&mut next, "2027-01-01"), proposed(&mut next, "2026-03-13")], [vec![], vec![]]);
    next.claim["policy"]["days_used"] = json!("99");
    assert_eq!(proposed(&mut next, "2026-10-01"), []);

    let mut first = Tab::with(&desk, "c", slovak("sk-plain"));
    first.claim["policy"]["limit"] = json!("300000");
    first.issue();
    let mut next = Tab::with(&desk, "d", desk.new_on_policy(asking("c")).unwrap());
    let paid = Argument::from("80000".parse::<Money>().unwrap());
    let expected = ["item[1].paid_this_period", "policy.limit_used"].map(|key| (key.to_owned(), paid.clone()));
    assert_eq!(proposed(&mut next, "2026-10-01"), expected);
    next.claim["item"][0]["name"] = json!("Another name for the only item");
    assert_eq!(proposed(&mut next, "2026-10-01"), expected);
    next.claim["item"][0]["paid_this_period"] = json!("80 000");
    next.claim["policy"]["limit_used"] = json!("80 000");
    assert_eq!(proposed(&mut next, "2026-10-01"), []);
}
