//! The readings in a letterhead reach every way of settling a claim.
//!
//! The bakery loses 80,000. With 18 months insured it needs a sum of 720,000 and has 480,000, so by default it gets two
//! thirds. On the annual turnover the ratio is 480,000 to 480,000, and it gets all.

use std::io::{Cursor, Read};

use klauzula::{
    Klauzula,
    letter::{Format, Letterhead, Options},
};
use serde_json::{Value, json};

use crate::{
    desk::Tab,
    server::Server,
    support::{Desk, case, flowed},
};

const LETTERHEAD: &str =
    "format = 1\nname = 'Vzorová poisťovňa'\n[readings]\naverage-ratio = 'annual-turnover'\nwear = 'deducted'";

fn bakery() -> String {
    case("sk-plain", &[("indemnity_months = 12", "indemnity_months = 18")])
}

fn office() -> Desk {
    Desk::with_claim(&bakery()).with("head.toml", LETTERHEAD)
}

#[test]
fn settle_shows_what_the_letter_pays_and_the_record_alone_proves_it() {
    let desk = office();
    let settle = |claim| desk.run(&["settle", claim, "--json", "--letterhead", "head.toml"]).json();
    assert_eq!(desk.settle().json()["payable"], "53333.33");
    let record = settle("claim.toml");
    // The Slovak wording has no question on wear.
    assert_eq!(record["claim"]["readings"], json!({ "average-ratio": "annual-turnover" }));
    assert_eq!(record["payable"], "80000.00");
    desk.run(&["letter", "claim.toml", "--letterhead", "head.toml", "--lang", "en", "-o", "a.pdf"]).ok();
    assert!(flowed(&desk.run(&["verify", "a.pdf"]).ok()).contains("paid, 80000.00"));

    desk.run(&["settle", "claim.toml", "--letterhead", "head.toml", "-o", "head.toml"]).refused();
    assert_eq!(desk.read("head.toml"), LETTERHEAD);
    let own = bakery().replace("[claim]", "readings = { average-ratio = 'adjusted' }\n[claim]");
    for claim in [own, bakery().replace("Vzorová poisťovňa", "Iná poisťovňa")] {
        std::fs::write(desk.path("other.toml"), claim).unwrap();
        assert_eq!(settle("other.toml")["payable"], "53333.33");
    }
}

#[test]
fn a_slip_in_the_insurers_name_does_not_drop_them_without_a_word() {
    let desk = office().with("claim.toml", bakery().replace("Vzorová poisťovňa", "Vzorvá poisťovňa"));
    let warnings = desk.run(&["settle", "claim.toml", "--json", "--letterhead", "head.toml"]).json()["warnings"].take();
    let is_it = |warning: &&Value| warning["code"] == "readings-withheld";
    assert_eq!(warnings.as_array().unwrap().iter().find(is_it).unwrap()["severity"], "doubt");
}

#[test]
fn readings_typed_inside_another_table_are_sent_to_the_top() {
    let desk = Desk::with_claim(&(bakery() + "readings = { wear = 'deducted' }"));
    let refusal = desk.run(&["settle", "claim.toml"]).refused();
    assert!(refusal.contains("`readings`") && !refusal.contains("`savings`"), "{refusal}");
}

#[test]
fn a_program_settles_for_the_insurer_or_gets_no_letter() {
    let (desk, klauzula, mut options) = (office(), Klauzula::new(), Options::default());
    options.letterhead = Letterhead::open(&desk.path("head.toml")).unwrap();
    let plain = klauzula.settle_str(&bakery()).unwrap();
    assert_eq!(plain.letter(Format::Text, &options).unwrap_err().faults()[0].key, "readings.average-ratio");
    let insurer = klauzula.for_insurer(&options.letterhead);
    for settled in [insurer.settle_str(&bakery()), insurer.settle(plain.claim())].map(Result::unwrap) {
        assert_eq!(settled.payable().to_string(), "80000.00");
        settled.letter(Format::Text, &options).unwrap();
    }
}

#[test]
fn a_batch_follows_them_with_letters_or_without_and_notices_a_change() {
    let desk = office().with("in/claim.toml", bakery());
    let batch = |format, side| {
        std::fs::write(desk.path("head.toml"), LETTERHEAD.replace("annual-turnover", side)).unwrap();
        desk.run(&["batch", "in", "-o", "out", "--letterhead", "head.toml", "--lang", "en", "--format", format]).ok();
        desk.read("out/register.csv")
    };
    assert!(batch("txt", "adjusted").contains(",paid,53333.33,"));
    assert!(batch("txt", "annual-turnover").contains(",paid,80000.00,"));
    assert!(!desk.read("out/2026-0412.txt").contains("53,333.33"));
    assert!(batch("none", "annual-turnover").contains(",paid,80000.00,"));
    assert!(desk.path("out/2026-0412.txt").exists());
    assert!(batch("none", "adjusted").contains(",paid,53333.33,"));
    assert!(!desk.path("out/2026-0412.txt").exists() && desk.path("out/2026-0412.txt.kept1").exists());
}

#[test]
fn the_api_and_the_page_follow_the_servers_letterhead() {
    let desk = office();
    let server = Server::serve(desk.command(&[]), &["--letterhead", "head.toml"]);
    let post = |route: &str| {
        let reply = server.connect().send(route, "Content-Type: application/toml\r\n", bakery().as_bytes());
        String::from_utf8(reply.body).unwrap()
    };
    assert_eq!(serde_json::from_str::<Value>(&post("POST /api/settle")).unwrap()["payable"], "80000.00");
    let letter = desk.run(&["letter", "claim.toml", "--letterhead", "head.toml", "--lang", "en"]).ok();
    assert_eq!(post("POST /api/letter?format=txt&lang=en"), letter);

    let mut tab = Tab::new(&server, "a");
    tab.claim = tab.json("POST ui/open", bakery().as_bytes());
    let draft = tab.claim.to_string();
    assert_eq!(shown(&tab), "80,000.00 EUR");
    assert_eq!(tab.send("POST ui/letter?format=txt&lang=en", draft.as_bytes()).body, letter.as_bytes());
    let compared = tab.json("POST ui/standards?item=0", draft.as_bytes());
    assert_eq!(flowed(compared["standards"][0]["outcome"]["payable"].as_str().unwrap()), "80,000.00 EUR");
}

/// The amount beside the form.
fn shown(tab: &Tab<'_>) -> String {
    flowed(tab.json("POST ui/settle", tab.claim.to_string().as_bytes())["settlement"]["payable"].as_str().unwrap())
}

fn listed(tab: &Tab<'_>) -> String {
    flowed(tab.json("GET desk/list", b"")["claims"][0]["amount"].as_str().unwrap())
}

fn save_insurer(server: &Server, typed: &Value) {
    let mut tab = Tab::new(server, "");
    tab.standing = tab.json("GET desk/insurer", b"");
    tab.json("POST desk/insurer", typed.to_string().as_bytes());
}

#[test]
fn an_open_claim_on_the_desk_follows_the_insurers_page_even_while_that_has_a_fault() {
    let desk = Desk::new();
    let server = Server::desk(desk.command(&[]), "desk.sqlite");
    let tab = Tab::with(&server, "a", &bakery());
    assert_eq!([shown(&tab), listed(&tab)], ["53,333.33 EUR"; 2]);
    save_insurer(&server, &json!({ "iban": "SK1", "readings": { "average-ratio": "annual-turnover", "wear": "" } }));
    assert_eq!([shown(&tab), listed(&tab)], ["80,000.00 EUR"; 2]);
    assert_eq!(tab.refusal("POST desk/issue", b""), "desk-insurer");

    let mut export = zip::ZipArchive::new(Cursor::new(tab.send("GET desk/export", b"").body)).unwrap();
    let mut claim = String::new();
    export.by_name("claim.toml").unwrap().read_to_string(&mut claim).unwrap();
    assert_eq!(Desk::with_claim(&claim).settle().json()["payable"], "80000.00");
}

/// The shortfall then grows by 30,000, which at 40 % is 12,000 before average.
#[test]
fn a_supplementary_letter_keeps_the_readings_of_the_first_whether_chosen_or_not() {
    let chosen = json!({ "readings": { "average-ratio": "annual-turnover" } });
    let turns = [
        (&chosen, &json!({}), "80,000.00 EUR", "12,000.00 EUR"),
        (&json!({}), &chosen, "53,333.33 EUR", "8,000.00 EUR"),
    ];
    for (before, after, first, more) in turns {
        let desk = Desk::new();
        let server = Server::desk(desk.command(&[]), "desk.sqlite");
        save_insurer(&server, before);
        let mut tab = Tab::with(&server, "a", &bakery());
        assert_eq!(tab.issue(), first);
        save_insurer(&server, after);
        assert_eq!(listed(&tab), first);

        // The first version knows nothing of the letter.
        tab.turn("POST desk/restore?version=1");
        tab.claim["item"][0]["actual_turnover"] = json!("100000");
        tab.claim["claim"]["changes"] = json!("Opravený obrat.");
        tab.save();
        assert_eq!([shown(&tab), listed(&tab)], [more; 2]);
        assert_eq!(tab.send("POST ui/letter?format=txt", tab.claim.to_string().as_bytes()).status, 200);
        assert_eq!(tab.issue(), more);
        let next = tab.json("GET desk/on-policy", b"");
        assert!(next["readings"].is_null() && next["#readings-kept"].is_null());
    }
}
