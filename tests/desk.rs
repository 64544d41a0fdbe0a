//! The desk's routes. `crates/desk/tests` follows a claim's life, and `.ci/browser` tries the page.

use std::io::{Cursor, Read};

use serde_json::{Value, json};

use crate::{
    server::{Reply, Server},
    support::{Desk, case, flowed},
};

/// A tab, and the claim that it shows.
pub(crate) struct Tab<'a> {
    server: &'a Server,
    name: &'a str,
    id: &'a str,
    pub(crate) claim: Value,
    pub(crate) standing: Value,
}

impl<'a> Tab<'a> {
    pub(crate) fn new(server: &'a Server, id: &'a str) -> Self {
        Self { server, name: "one", id, claim: Value::Null, standing: json!({ "version": 0 }) }
    }

    /// Saves a claim file as a new claim.
    pub(crate) fn with(server: &'a Server, id: &'a str, file: &str) -> Self {
        let mut tab = Self::new(server, id);
        tab.claim = tab.json("POST ui/open", file.as_bytes());
        tab.save();
        tab
    }

    pub(crate) fn send(&self, request: &str, body: &[u8]) -> Reply {
        let (method, route) = request.split_once(' ').unwrap();
        let (route, more) = route.split_once('?').unwrap_or((route, "x"));
        let about =
            format!("page=en&today=2026-12-01&tab={}&id={}&seen={}", self.name, self.id, self.standing["version"]);
        self.server.connect().send(&format!("{method} {}/{route}?{about}&{more}", self.server.base), "", body)
    }

    #[track_caller]
    pub(crate) fn json(&self, request: &str, body: &[u8]) -> Value {
        let reply = self.send(request, body);
        assert_eq!(reply.status, 200, "{}", String::from_utf8_lossy(&reply.body));
        serde_json::from_slice(&reply.body).unwrap()
    }

    #[track_caller]
    pub(crate) fn refusal(&self, request: &str, body: &[u8]) -> String {
        let reply: Value = serde_json::from_slice(&self.send(request, body).body).unwrap();
        reply["faults"][0]["code"].as_str().unwrap().to_owned()
    }

    pub(crate) fn save(&mut self) {
        self.standing = self.json("POST desk/claim", self.claim.to_string().as_bytes());
    }

    #[track_caller]
    pub(crate) fn turn(&mut self, request: &str) {
        let mut opened = self.json(request, b"");
        (self.claim, self.standing) = (opened["claim"].take(), opened["standing"].take());
    }

    /// What the letter found payable.
    #[track_caller]
    pub(crate) fn issue(&mut self) -> String {
        self.save();
        self.turn("POST desk/issue");
        flowed(self.standing["letters"].as_array().unwrap().last().unwrap()["amount"].as_str().unwrap())
    }

    fn concerns(&self) -> Vec<&str> {
        self.standing["concerns"].as_array().unwrap().iter().map(|own| own["code"].as_str().unwrap()).collect()
    }

    fn listed(&self, query: &str) -> Vec<String> {
        let list = self.json(&format!("GET desk/list?{query}"), b"");
        list["claims"].as_array().unwrap().iter().map(|claim| claim["id"].as_str().unwrap().to_owned()).collect()
    }
}

fn start(desk: &Desk) -> Server {
    Server::desk(desk.command(&[]), "desk.sqlite")
}

pub(crate) fn slovenian(number: &str) -> String {
    let party = json!({ "name": "Firma d.o.o.", "address": ["Ulica 1"] });
    json!({
        "format": 1, "wording": "si-ozp-2005", "insured": party, "insurer": party,
        "claim": { "number": number, "peril": "fire", "loss_date": "2026-03-14", "interruption_end": "2026-06-20",
            "damage_covered": true, "reported": "2026-03-15", "settled": "2026-08-03" },
        "policy": { "number": "P 77", "currency": "EUR", "start": "2026-01-01" },
        "item": [{ "cover": "fixed-costs", "name": "Žaga", "sum_insured": 360000, "basis": "actual", "losses": [{ "fixed_costs": 84000 }] }],
    })
    .to_string()
}

#[test]
fn a_declined_claim_that_is_looked_at_again_gets_a_supplementary_letter() {
    let desk = Desk::new();
    let server = start(&desk);
    let mut tab = Tab::with(&server, "a", &case("sk-plain", &[("damage_covered = true", "damage_covered = false")]));
    assert_eq!(tab.issue(), "0.00 EUR");
    tab.claim["claim"]["damage_covered"] = json!(true);
    tab.claim["claim"]["changes"] = json!("Vecná škoda je krytá.");
    let letter = tab.send("POST ui/letter?format=txt&lang=en", tab.claim.to_string().as_bytes());
    let letter = flowed(&String::from_utf8(letter.body).unwrap());
    assert!(letter.contains("looked again") && !letter.contains(" 0.00 EUR"), "{letter}");
    assert_eq!((tab.issue(), &tab.standing["letters"][1]["kind"]), ("80,000.00 EUR".into(), &json!("supplementary")));
}

#[test]
fn a_new_claim_on_a_policy_is_told_what_that_year_has_used_up() {
    let desk = Desk::new();
    let server = start(&desk);
    let proposed = |tab: &mut Tab<'_>, loss: &str| {
        tab.claim["claim"] = json!({ "number": "2", "loss_date": loss });
        tab.save();
        let all = tab.standing["proposals"].as_array().unwrap().iter();
        all.map(|own| format!("{} {}", own["key"].as_str().unwrap(), own["value"].as_str().unwrap()))
            .collect::<Vec<_>>()
    };
    let mut first = Tab::with(&server, "a", &slovenian("1"));
    first.issue();
    let mut next = Tab::new(&server, "b");
    next.claim = first.json("GET desk/on-policy", b"");
    assert_eq!(
        next.claim["item"],
        json!([{ "cover": "fixed-costs", "name": "Žaga", "sum_insured": "360,000.00", "basis": "actual" }])
    );
    // 14 March to 20 June.
    assert_eq!(
        (proposed(&mut next, "2026-10-01"), next.concerns()),
        (vec!["policy.days_used 99".into()], vec!["earlier-claims"])
    );
    assert_eq!([proposed(&mut next, "2027-01-01"), proposed(&mut next, "2026-03-13")], [[""; 0]; 2]);

    let mut first = Tab::with(&server, "c", &case("sk-plain", &[("[policy]", "[policy]\nlimit = 300000")]));
    first.issue();
    let mut next = Tab::new(&server, "d");
    next.claim = first.json("GET desk/on-policy", b"");
    assert_eq!(
        proposed(&mut next, "2026-10-01"),
        ["item[1].paid_this_period 80,000.00", "policy.limit_used 80,000.00"]
    );
}

#[test]
fn the_list_has_the_overdue_first_and_finds_words_without_their_accents() {
    let desk = Desk::new();
    let server = start(&desk);
    let mut settled = Tab::with(&server, "settled", &slovenian("1").replace("2026-08-03", "2026-11-30"));
    settled.issue();
    let mut closed = Tab::with(&server, "closed", &slovenian("2").replace("P 77", "8"));
    closed.standing = closed.json("POST desk/close?closed=true", b"");
    Tab::with(&server, "unreported", &case("sk-plain", &[]).replace("reported", "# reported"));
    let overdue = Tab::with(&server, "overdue", &slovenian("2026/03").replace("P 77", "9"));
    assert_eq!(overdue.listed("words="), ["overdue", "settled", "unreported", "closed"]);
    assert_eq!(
        overdue.standing["deadlines"][0],
        json!({
            "day": "29 Mar 2026", "name": "an advance is owed on request", "isOverdue": true,
            "statute": "3. odstavek 943. člena Obligacijskega zakonika",
        })
    );
    assert_eq!(overdue.listed("words=ZAGA+p77"), ["settled"]);
    assert_eq!((overdue.listed("words=%25"), overdue.listed("state=closed")), (vec![], vec!["closed".into()]));
    assert_eq!(Tab::with(&server, "twin", &slovenian("2026-03").replace("P 77", "9")).concerns(), ["number-on-desk"]);
}

#[test]
fn a_tab_builds_on_its_own_lost_answer_but_never_on_another_tabs_change() {
    let desk = Desk::new();
    let server = start(&desk);
    let mut one = Tab::with(&server, "a", &slovenian("1"));
    let mut other = Tab { name: "other", ..Tab::new(&server, "a") };
    other.turn("GET desk/claim");
    one.json("POST desk/claim", one.claim.to_string().as_bytes());
    assert_eq!(one.refusal("POST desk/issue", b""), "desk-clash");
    one.issue();
    other.claim["claim"]["changes"] = json!("From the other tab.");
    assert_eq!(other.refusal("POST desk/claim", other.claim.to_string().as_bytes()), "desk-clash");
    other.turn("GET desk/claim");
    assert_eq!(other.claim, one.claim);
    let kept = other.json("GET desk/history", b"")["versions"][0].clone();
    assert!(kept["cause"] == "clash" && kept["changes"].to_string().contains("From the other tab."), "{kept}");
    // It was typed without knowing of the letter.
    other.turn(&format!("POST desk/restore?version={}", kept["number"]));
    assert_eq!(other.claim["payment"][0]["amount"], "75,600.00");
}

#[test]
fn an_export_proves_its_letter_with_the_pack_and_the_ledger_as_they_were() {
    let desk = crate::packs::copy_of("sk-opppp-2018", &[]);
    let server = Server::desk(desk.command(&["--wordings", "packs"]), "desk.sqlite");
    let mut tab = Tab::with(&server, "a", &case("sk-plain", &[("sk-opppp-2018", "own")]));
    let ledger = b"month;sales\n2025-03;100000\n";
    let digest = tab.json("POST ui/ledger?name=sales.csv&list=turnover", ledger)["digest"].clone();
    tab.claim["item"][0]["#files"] = json!([{ "name": "../sales.csv", "digest": digest }]);
    tab.issue();
    let mut archive = zip::ZipArchive::new(Cursor::new(tab.send("GET desk/export", b"").body)).unwrap();
    let away = Desk::new();
    archive.extract(away.path("")).unwrap();
    let folder = "letters/1-final-2026-08-03";
    let mut frozen = Vec::new();
    archive.by_name(&format!("{folder}/ledgers/1-.._sales.csv")).unwrap().read_to_end(&mut frozen).unwrap();
    assert_eq!(frozen, ledger);
    let packs = format!("{folder}/wordings");
    for file in ["letter.pdf", "record.json"] {
        let report = away.run(&["--wordings", &packs, "verify", &format!("{folder}/{file}")]).ok();
        assert!(report.contains("paid, 80000.00") && !report.contains("note"), "{report}");
    }
    assert_eq!(away.run(&["--wordings", &packs, "settle", "claim.toml", "--json"]).json()["payable"], "0.00");
    assert_eq!(tab.json("POST ui/open", away.read(&format!("{folder}/record.json")).as_bytes())["wording"], "own");
}

#[test]
fn a_second_file_takes_the_place_of_the_days_that_it_holds() {
    let desk = Desk::new();
    let server = start(&desk);
    let row = |month: &str, amount: &str, file: &str| json!({ "month": month, "amount": amount, "#file": file });
    let source = |file: &str, total: &str| json!([{ "list": "turnover", "file": file, "total": total }]);
    let old =
        json!({ "turnover": [row("2026-01", "10", "a"), row("2026-03", "5", "a")], "sources": source("a", "15") });
    let new =
        json!({ "turnover": [row("2026-02", "20", "b"), row("2026-03", "30", "b")], "sources": source("b", "50") });
    let joined =
        Tab::new(&server, "a").json("POST ui/join?list=turnover", json!({ "item": [old, new] }).to_string().as_bytes());
    assert_eq!(
        joined["item"]["turnover"],
        json!([row("2026-01", "10.00", "a"), row("2026-02", "20.00", "b"), row("2026-03", "30.00", "b")])
    );
    assert_eq!((&joined["item"]["sources"][0]["total"], &joined["replaced"]), (&json!("10.00"), &json!("March 2026")));
}
