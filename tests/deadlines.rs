//! What the insurer must do, and by when. Each day is counted from the statute, with a calendar.

use crate::support::{Desk, flowed, klauzula};

fn claim(wording: &str, dates: &str) -> String {
    format!("wording = '{wording}'\n[claim]\nnumber = 'A, 1; ž'\n{dates}")
}

fn deadlines(wording: &str, dates: &str) -> Vec<String> {
    let listed = Desk::with_claim(&claim(wording, dates)).run(&["deadlines", "claim.toml", "--json"]).json();
    let line = |one: &serde_json::Value| ["code", "due", "last_day"].map(|key| one[key].as_str().unwrap()).join(" ");
    listed.as_array().unwrap().iter().map(line).collect()
}

#[test]
fn months_end_on_the_last_day_that_there_is_and_move_past_days_off() {
    assert_eq!(
        deadlines("cz-zpp-s-2014", "loss_date = 2026-11-28\nreported = 2026-11-30"),
        ["advance 2027-02-28 2027-03-01", "delay-notice 2027-02-28 2027-03-01", "limitation 2030-11-28 2030-11-28"]
    );
    // Good Friday, the weekend and Easter Monday; Christmas and a Sunday; and a Sunday.
    assert_eq!(
        deadlines("sk-opppp-2018", "loss_date = 2026-03-03\nreported = 2026-03-03\nsettled = 2026-12-09"),
        ["advance 2026-04-03 2026-04-07", "payment 2026-12-24 2026-12-28", "limitation 2030-03-03 2030-03-04"]
    );
    // 27 April is a day off, and so are 1 and 2 January after a Sunday.
    assert_eq!(
        deadlines("si-ozp-2005", "loss_date = 2025-04-10\nreported = 2026-04-13"),
        ["advance 2026-04-27 2026-04-28", "limitation 2028-12-31 2029-01-03"]
    );
}

#[test]
fn a_template_with_one_date_is_enough() {
    let template = klauzula(&["new", "sk-opppp-2018"]).ok().replace("loss_date = \"\"", "loss_date = 2026-03-14");
    let run = Desk::with_claim(&template).run(&["deadlines", "claim.toml"]);
    assert!(run.err.contains("no `reported`"), "{}", run.err);
    assert!(run.ok().starts_with("2030-03-14  claim.toml: limitation"));
}

#[test]
fn an_interim_letter_does_not_start_the_days_for_payment() {
    let (dates, limitation) = ("loss_date = 2026-03-14\nsettled = 2026-05-04", "limitation 2030-03-14 2030-03-14");
    assert_eq!(deadlines("sk-opppp-2018", dates), ["payment 2026-05-19 2026-05-19", limitation]);
    assert_eq!(deadlines("sk-opppp-2018", &format!("{dates}\ninterim = {{ percent = 50 }}")), [limitation]);
}

#[test]
fn a_wrong_date_is_refused_at_its_line() {
    let desk = Desk::with_claim(&claim("sk-opppp-2018", "loss_date = 2026-03-14\nreported = 2025-03-15"));
    assert!(desk.run(&["deadlines", "claim.toml"]).refused().contains("claim.toml:5: claim.reported"));
}

#[test]
fn the_calendar_keeps_text_as_text() {
    let desk = Desk::with_claim(&claim("cz-zpp-s-2014", "loss_date = 2026-11-28\nreported = 2026-11-30"));
    desk.run(&["deadlines", "claim.toml", "--lang", "cs", "-o", "a.ics"]).ok();
    let calendar = desk.read("a.ics");
    assert!(calendar.split("\r\n").all(|line| line.len() <= 75 && !line.contains('\n')));
    assert_eq!(calendar.matches("DTSTART;VALUE=DATE:20270228\r\nDTEND;VALUE=DATE:20270301").count(), 2);
    assert!(calendar.contains(r"SUMMARY:A\, 1\; ž: ") && calendar.replace("\r\n ", "").contains("§ 2798"));
}

/// The values of one property, in the calendar of these claims.
fn exported(desk: &Desk, claims: &[&str], property: &str) -> Vec<String> {
    desk.run(&[&["deadlines", "-o", "a.ics"], claims].concat()).ok();
    desk.read("a.ics")
        .replace("\r\n ", "")
        .lines()
        .filter_map(|line| line.strip_prefix(property))
        .map(Into::into)
        .collect()
}

#[test]
fn a_day_that_is_corrected_to_an_earlier_one_is_a_later_revision_of_the_same_event() {
    let export = |loss: &str| {
        let desk = Desk::with_claim(&claim("sk-opppp-2018", &format!("loss_date = {loss}")).replace("A, 1; ž", "7/A"));
        let [id, stamp, revision] =
            ["UID:", "DTSTAMP:", "SEQUENCE:"].map(|it| exported(&desk, &["claim.toml"], it).remove(0));
        // As 0.1.3 spelt it.
        assert_eq!(id, "limitation-372f41@klauzula.invalid");
        (jiff::civil::DateTime::strptime("%Y%m%dT%H%M%SZ", stamp).unwrap(), revision.parse::<i32>().unwrap())
    };
    let wrong = export("2026-03-14");
    std::thread::sleep(std::time::Duration::from_secs(1));
    let corrected = export("2026-03-04");
    assert!(wrong.0 < corrected.0 && 0 < wrong.1 && wrong.1 < corrected.1, "{wrong:?} {corrected:?}");
}

#[test]
fn a_claim_without_a_number_of_its_own_is_known_by_its_file() {
    let numbered = claim("sk-opppp-2018", "loss_date = 2026-03-14");
    let (bare, long) = (numbered.replace("number = 'A, 1; ž'", ""), format!("{}/c.toml", "long".repeat(40)));
    let desk = Desk::new().with("a.toml", &numbered).with("b.toml", &numbered).with("c.toml", &bare).with(&long, &bare);
    let ids = |claims: &[&str]| exported(&desk, claims, "UID:");
    assert_eq!(ids(&["c.toml"]), ids(&["./c.toml"]));
    assert_eq!(ids(&["a.toml"]), ids(&["a.toml", "./a.toml"]));
    let all = ids(&["a.toml", "b.toml", "c.toml", &long]);
    assert_eq!(all.iter().filter(|id| id.len() <= 255).collect::<std::collections::BTreeSet<_>>().len(), 4);
    assert_eq!(ids(&["b.toml", "./a.toml"]), [all[1].as_str(), &all[0]]);
    assert!(desk.run(&["deadlines", "a.toml", "b.toml", "-o", "a.ics"]).err.contains("Several claims have the number"));
}

#[test]
fn only_a_day_to_act_by_is_doubted_for_being_long_after_the_law_was_checked() {
    let warnings = |dates| Desk::with_claim(&claim("sk-opppp-2018", dates)).run(&["deadlines", "claim.toml"]).err;
    // Its limitation is in 2030.
    assert_eq!(warnings("loss_date = 2026-03-14\nreported = 2026-03-15"), "");
    let late = flowed(&warnings("loss_date = 2060-03-14\nreported = 2060-03-15"));
    assert!(
        late.contains("claim.toml has a deadline on 15 April 2060") && late.contains("checked only up to"),
        "{late}"
    );
}
