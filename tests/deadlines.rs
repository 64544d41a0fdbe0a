//! What the insurer must do, and by when. Each day is counted from the statute, with a calendar.

use crate::support::{Desk, klauzula};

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
