//! Rules that a pack declares itself, and packs of several documents. `.ci/documents` recalculates their workbooks.

use std::fs;

use serde_json::json;

use crate::{
    server::Server,
    support::{Desk, Run, claims_in, flowed, root},
};

const PACKS: [&str; 3] = ["opp-2026", "vpp-2026", "ds-2026"];

fn read(name: &str) -> String {
    fs::read_to_string(root().join("examples/packs").join(name)).unwrap()
}

fn edited(text: String, edits: &[(&str, &str)]) -> String {
    edits.iter().fold(text, |text, (old, new)| {
        assert!(text.contains(old), "{old}");
        text.replacen(old, new, 1)
    })
}

/// The packs without their cases, and with these edits to the special terms' rules.
fn packs(edits: &[(&str, &str)]) -> Desk {
    let mut desk = Desk::new().with("packs/opp-2026/rules.toml", edited(read("opp-2026/rules.toml"), edits));
    for name in PACKS.iter().flat_map(|id| [format!("{id}/wording.md"), format!("{id}/wording.toml")]) {
        desk = desk.with(&format!("packs/{name}"), read(&name));
    }
    desk.with("packs/opp-2026/roles.toml", read("opp-2026/roles.toml"))
}

fn run(desk: &Desk, arguments: &[&str]) -> Run {
    desk.run(&[&["--wordings", "packs"], arguments].concat())
}

fn with_case(desk: Desk, name: &str, edits: &[(&str, &str)]) -> Desk {
    desk.with("claim.toml", edited(read(&format!("opp-2026/cases/{name}.toml")), edits))
}

fn settle(name: &str, edits: &[(&str, &str)]) -> Run {
    run(&with_case(packs(&[]), name, edits), &["settle", "claim.toml", "--json"])
}

#[test]
fn every_worked_case_holds_and_its_pdf_verifies() {
    let desk = packs(&[]);
    let report = desk.run(&["check", &root().join("examples/packs").display().to_string()]).ok();
    assert!(report.contains("worked claims: 18"), "{report}");
    for claim in claims_in("examples/packs/opp-2026/cases") {
        run(&desk, &["letter", claim.to_str().unwrap(), "-o", "letter.pdf"]).ok();
        run(&desk, &["verify", "letter.pdf"]).ok();
    }
}

#[test]
fn a_letter_names_the_document_of_each_clause_and_what_decided() {
    let letter = |name| flowed(&run(&with_case(packs(&[]), name, &[]), &["letter", "claim.toml", "--lang", "en"]).ok());
    let shared = letter("share");
    for words in [
        "Art. 3(1) OPP 2026",
        "Art. 1(1) DS 2026",
        "DS 2026, Článok 1 – Spolupoistenie (1) Poisťovateľ plní len",
        "−56,000.00",
    ] {
        assert!(shared.contains(words), "{words}: {shared}");
    }
    let rescued = letter("rescue");
    assert!(rescued.contains("VPP 2026, Článok 2 – Plnenie") && !rescued.contains("DS 2026"), "{rescued}");
    assert!(letter("worn-out").contains("Wear (75 %) is more than 70 %"));
    assert!(letter("early-flood").contains("Days insured before the flood (8 days) is less than 10 days"));
    assert!(!letter("machine").contains("Due by"));
}

#[test]
fn borders_fall_where_the_wording_puts_them() {
    let payable = |name, edits: &[(&str, &str)]| settle(name, edits).json()["payable"].clone();
    assert_eq!(payable("early-flood", &[("2026-01-09", "2026-01-10")]), "0.00");
    assert_eq!(payable("early-flood", &[("2026-01-09", "2026-01-11")]), "100000.00");
    assert_eq!(payable("worn", &[("wear = 60", "wear = 70")]), "100000.00");
    assert_eq!(payable("worn", &[("wear = 60", "wear = \"70,5 %\"")]), "29500.00");
    assert_eq!(payable("daily", &[("2026-03-12", "2026-03-02")]), "0.00");
    // Six months from 1 March are 184 days.
    assert_eq!(payable("daily", &[("2026-03-12", "2026-12-31")]), "362000.00");
    assert_eq!(payable("partial", &[("income = 20000", "income = 60000")]), "0.00");
    // The share comes before an advance, and an interim letter's percentage after the share.
    assert_eq!(
        payable("share", &[("[[item]]", "advance = [{ date = 2026-04-01, amount = 4000 }]\n[[item]]")]),
        "80000.00"
    );
    assert_eq!(payable("share", &[("settled =", "interim = { percent = 50 }, settled =")]), "42000.00");
    // The endorsement puts the qualifying period out: 60 % of the limit for flood.
    assert_eq!(payable("share", &[("fire", "flood"), ("2026-03-01", "2026-01-09")]), "60000.00");
}

#[test]
fn an_input_that_is_missing_wrong_or_unendorsed_is_refused() {
    let faulty = [
        ("daily", "own.daily_amount = 2000", "", "item[1].own.daily_amount: "),
        ("daily", "daily_amount", "daily_amont", "`daily_amount`"),
        ("daily", "2000", "2000\nown.wear = 5", "`property`"),
        ("worn", "wear = 60", "wear = 160", "item[1].own.wear: "),
        ("vat", ", vat_rate = 21", "", "item[1].own.vat_rate: "),
        ("increased-costs", "all_charges = 500000", "all_charges = 0", "divides by All standing charges"),
        ("deductible", "basic", "usual", "`none`"),
        ("share", "own = { share = 60 }", "", "own.share: "),
        ("share", ", endorsements = [\"ds-2026\"]", "", "endorsement ds-2026, which the claim does not name"),
        ("machine", "repair_cost", "wear = 5\nrepair_cost", "item[1].wear: "),
    ];
    for (name, old, new, fault) in faulty {
        let said = settle(name, &[(old, new)]).refused();
        assert!(said.contains(fault), "{fault}: {said}");
    }
}

#[test]
fn a_finding_may_cite_the_general_terms() {
    let finding = "declined = [{ clause = \"vpp-2026:1.2\", note = \"Požiar založil konateľ.\" }]\n[[item]]";
    let desk = with_case(packs(&[]), "fire", &[("[[item]]", finding)]);
    let letter = flowed(&run(&desk, &["letter", "claim.toml"]).ok());
    assert!(letter.contains("(čl. 1 ods. 2 VPP 2026)") && letter.contains("spôsobil úmyselne"), "{letter}");
}

#[test]
fn own_inputs_reach_the_template_the_schema_sheets_and_the_form() {
    let desk = packs(&[]);
    let template = run(&desk, &["new", "opp-2026", "--cover", "partial", "--lang", "sk"]).ok();
    assert!(flowed(&template).contains("## Obvyklý príjem. Za toľko dní, koľko trvalo prerušenie."), "{template}");
    assert!(template.contains("\nown.usual_income = \"\"\n") && template.contains("\n# own.days_agreed = \"\"\n"));
    let schema = run(&desk, &["schema", "opp-2026"]).json();
    assert_eq!(schema["properties"]["own"]["properties"]["deductible"]["enum"], json!(["none", "basic"]));
    assert_eq!(schema["properties"]["item"]["items"]["properties"]["own"]["properties"]["wear"]["maximum"], 100);

    let columns = "wording;claim.number;claim.peril;claim.loss_date;claim.settled;policy.number;policy.currency;policy.start;\
        policy.end;policy.indemnity_months;own.deductible;item.cover;item.name;item.sum_insured;item.new_value;item.own.wear;\
        item.own.deducts_vat";
    let offered = run(&desk, &["new", "opp-2026", "--sheet"]).ok();
    assert!(columns.split(';').all(|column| offered.trim().split(',').any(|own| own == column)), "{offered}");
    let row = "opp-2026;7;požiar;1. 3. 2026;1. 6. 2026;5;EUR;1. 1. 2026;31. 12. 2026;6;basic;property;Píla;500 000;100 000,00;75 %;áno";
    let desk = desk.with("claims.csv", format!("{columns}\n{row}\n"));
    run(&desk, &["batch", "claims.csv", "-o", "out", "--format", "none"]).ok();
    assert!(desk.read("out/register.csv").contains("20000"), "{}", desk.read("out/register.csv"));

    let server = Server::start(desk.command(&["--wordings", "packs"]));
    let form = String::from_utf8(server.connect().send("GET /ui/form?page=sk&wording=opp-2026", "", b"").body).unwrap();
    for part in [
        r#""name":"daily_amount","kind":"amount","label":"Denná suma""#,
        r#"["basic","základná"]"#,
        "Doložka o spolupoistení",
    ] {
        assert!(form.contains(part), "{part}");
    }
}

#[test]
fn references_between_documents_become_links_and_are_checked() {
    let desk = packs(&[]);
    run(&desk, &["site", "-o", "site"]).ok();
    let page = desk.read("site/sk/opp-2026.html");
    assert!(page.contains("href=\"vpp-2026.html#1.2\"") && page.contains("href=\"vpp-2026.html#2.3\""));
    assert!(desk.read("site/sk/ds-2026.html").contains("href=\"opp-2026.html#1.3\""));
    let digest =
        |desk: Desk| run(&with_case(desk, "fire", &[]), &["settle", "claim.toml", "--json"]).json()["digest"].clone();
    let general = edited(read("vpp-2026/wording.md"), &[("- (2) Poistenie sa nevz", "- (7) Poistenie sa nevz")]);
    let revised = packs(&[]).with("packs/vpp-2026/wording.md", general);
    assert!(revised.run(&["check", "packs/opp-2026"]).out.contains("článok 1 ods. 2"));
    assert_ne!(digest(desk), digest(revised));
}

#[test]
fn check_gives_every_fault_at_once_and_points_into_each_formula() {
    let edits = [
        ("daily_amount * days_paid", "daily_amount * days_payd"),
        ("max(days_covered - 3 days, 0)", "max(days_covered - 3, 0)"),
        ("sum_insured * 4 / 3", "sum_insured / 3 * 4"),
        ("max(amount * 2.5 %, 5000)", "max(amount * 2.5 %, 5,000)"),
        ("amount * share", "amount * rescue"),
        ("\"peril is flood\"", "\"peril is flod\""),
        ("wear > 70 %", "wear > 75 %"),
        ("unless = \"ds-2026\"", "unless = \"ds\""),
        ("vpp-2026:1.1", "vpp-2026:9.9"),
        ("name = \"vat\"", "name = \"wear\""),
    ];
    let desk = packs(&edits).with("packs/opp-2026/roles.toml", read("opp-2026/roles.toml").replace("\"1.2\", ", ""));
    let Run { code, out, .. } = desk.run(&["check", "packs/opp-2026"]);
    let line = 1 + read("opp-2026/rules.toml").lines().position(|line| line.contains("days_paid\"")).unwrap();
    let faults = [
        &format!(
            "rules.toml:{line}: at character 16 of “daily_amount * ▸days_payd”: `days_payd` is not known here; did you mean `days_paid`?"
        ),
        "“max(days_covered ▸- 3, 0)”: here is a bare number, where a number of days is needed",
        "“sum_insured ▸/ 3 * 4”: dividing first",
        "▸5,000)”: write a number as",
        "“amount ▸* rescue”: only an amount can be multiplied",
        "“peril is ▸flod”: this is none of the choices",
        "uses 75, which is not in",
        "ds is not among the `endorsements`",
        "clause vpp-2026:9.9 is not in the wording",
        "`wear`: this name is taken",
        "clause 1.2 has no role",
    ];
    assert!(code == 1 && faults.iter().all(|fault| out.contains(fault)), "{out}");

    let edits = [
        ("does = \"limit\"", "does = \"cap\""),
        ("kind = \"days\"", "kind = \"weeks\""),
        ("order =", "ordre ="),
        ("vpp-2026:1.1", "9"),
    ];
    let out = packs(&edits).run(&["check", "packs/opp-2026"]).out;
    assert!(["`cap`", "`weeks`", "order", "clause 9 "].iter().all(|fault| out.contains(fault)), "{out}");
}

#[test]
fn dates_months_and_a_decimal_percentage_work() {
    let test = |formula: &str, loss| {
        let rules = [("peril is flood and days_insured < 10 days", formula)];
        let desk = with_case(packs(&rules), "fire", &[("2026-03-01", loss)]);
        run(&desk, &["settle", "claim.toml", "--json"]).json()["decision"].clone()
    };
    let early = "not peril in (flood, breakdown) and loss_date < min(policy_start + 1 month, policy_end - 1 day)";
    assert_eq!([test(early, "2026-01-31"), test(early, "2026-02-01")], ["declined", "paid"]);

    let share = "[section.damage]\ndeductible = { percent = 2.5, clause = \"3.3\", rests_on = \"2,5 % zo škody\" }";
    let desk = with_case(packs(&[("[section.damage]", share)]), "fire", &[]);
    desk.run(&["check", "packs/opp-2026"]).ok();
    assert_eq!(run(&desk, &["settle", "claim.toml", "--json"]).json()["payable"], "136500.00");
}

#[test]
fn one_faulty_pack_leaves_the_others_in_use() {
    let desk =
        packs(&[("format = 1", "format = 1\nnonsense = 1")]).with("packs/odd/wording.md", [0_u8, 0, 1, 0, 0, 0, 2]);
    for command in [&["wordings"][..], &["search", "preddavky"], &["site", "-o", "site"], &["new", "--sheet"]] {
        let Run { code, err, .. } = run(&desk, command);
        assert!(code == 0 && err.contains("opp-2026 is faulty") && err.contains("odd is faulty"), "{command:?}: {err}");
    }
    assert!(desk.read("site/sk/vpp-2026.html").contains("preddavky"));
}

#[test]
fn a_draft_finds_likely_clauses_and_settles_nothing_until_it_is_confirmed() {
    for cover in ["gross-profit", "fixed-costs", "rent", "additional-costs", "daily-amount", "machine-damage"] {
        let desk = packs(&[]);
        desk.run(&["draft", "packs/opp-2026", "--cover", cover]).refused();
        ["rules", "roles"]
            .iter()
            .for_each(|name| fs::remove_file(desk.path(&format!("packs/opp-2026/{name}.toml"))).unwrap());
        desk.run(&["draft", "packs/opp-2026", "--cover", cover]).ok();
        let (report, rules) = (desk.run(&["check", "packs/opp-2026"]), desk.read("packs/opp-2026/rules.toml"));
        assert!(
            report.code == 1 && report.out.contains("is only a guess") && run(&desk, &["new", "opp-2026"]).code == 2
        );
        assert!(rules.contains("policy_period = { clause = \"vpp-2026:1.1\""), "{rules}");
        // With its optional parts too, the template is well-formed.
        let whole = rules.replace("\n# ", "\n").replace("unconfirmed = true", "unconfirmed = false");
        let report = desk.with("packs/opp-2026/rules.toml", whole).run(&["check", "packs/opp-2026"]).out;
        assert!(report.contains("opp-2026"), "{report}");
        assert!(
            !report.contains("cannot be read") && !report.contains("in this block") && !report.contains("cover `"),
            "{report}"
        );
    }
}

#[test]
fn findings_that_nobody_accepted_are_doubted_in_any_of_the_documents() {
    let findings = |accepted: [bool; 3]| {
        accepted.iter().fold("format = 1\n".to_owned(), |text, accepted| {
            format!("{text}[[finding]]\nkind = \"renumbered\"\nline = 4\nprinted = \"(2)\"\naccepted = {accepted}\n")
        })
    };
    let strictly = |desk: &Desk| run(desk, &["letter", "claim.toml", "--strict", "-o", "letter.html"]);
    for id in PACKS {
        let file = format!("packs/{id}/findings.toml");
        let desk = with_case(packs(&[]), "daily", &[]).with(&file, findings([false, true, false]));
        let told = flowed(&run(&desk, &["settle", "claim.toml", "--lang", "en"]).ok());
        assert!(told.contains("nobody has accepted (2)") && told.contains(&format!("in {id}/findings.toml")), "{told}");
        assert_eq!((strictly(&desk).code, desk.path("letter.html").exists()), (1, false));
        // A file that cannot be read accepts nothing.
        let desk = desk.with(&file, "accepted = yes");
        assert_eq!(strictly(&desk).code, 1);
        strictly(&desk.with(&file, findings([true; 3]))).ok();
    }
    let confirmed = [("settled =", "confirmed = [\"import-findings\"], settled =")];
    strictly(&with_case(packs(&[]), "daily", &confirmed).with("packs/opp-2026/findings.toml", findings([false; 3])))
        .ok();
}

#[test]
fn a_dash_is_a_minus_and_a_blank_label_or_a_missing_format_is_named() {
    let desk = with_case(packs(&[("days_covered - 3 days", "days_covered – 3 days")]), "daily", &[]);
    assert_eq!(run(&desk, &["settle", "claim.toml", "--json"]).json()["payable"], "18000.00");
    let slips = [
        ("\"Denné plnenie\"", "\" \"", "cannot be empty"),
        ("\"Amount a day\"", "\"\"", "cannot be empty"),
        ("\"Days that are paid\"", "\"\"", "cannot be empty"),
        ("\"Povodeň v prvých desiatich dňoch poistenia nie je krytá\"", "\"\"", "cannot be empty"),
        ("format = 1", "", "must begin with `format = 1`"),
        ("format = 1", "format = \"1\"", "must begin with `format = 1`"),
    ];
    for (old, new, fault) in slips {
        let Run { code, out, .. } = packs(&[(old, new)]).run(&["check", "packs/opp-2026"]);
        assert!(code == 1 && out.contains(fault), "{old}: {out}");
    }
}

#[test]
fn a_step_that_only_names_a_day_is_printed() {
    let stall = |name: &str| fs::read_to_string(root().join("tests/formats/formulas-1/stall").join(name)).unwrap();
    let basis = "clause = \"2.1\"\nrests_on = \"but the first 3 days\"";
    let rule = format!(
        "[[payment.rule]]\nname = \"more\"\ndoes = \"add\"\nlabel.en = \"More\"\n{basis}\nformula = \"amount / 3\"\n\
         when = \"lost <= loss_date\"\n[payment.rule.step.lost]\nformula = \"loss_date\"\nlabel.en = \"The day\"\n{basis}\n"
    );
    let parties = "insured = { name = \"A\", address = \"B\" }\ninsurer = { name = \"C\", address = \"D\" }";
    let desk = Desk::new()
        .with("packs/stall/rules.toml", stall("rules.toml") + &rule)
        .with("packs/stall/wording.md", stall("wording.md"))
        .with("packs/stall/wording.toml", stall("wording.toml"))
        .with("claim.toml", stall("cases/fire.toml") + parties);
    run(&desk, &["letter", "claim.toml", "-o", "letter.txt"]).ok();
    assert!(fs::read_to_string(desk.path("letter.txt")).unwrap().contains("The day"));
}

#[test]
fn a_fresh_letter_verifies_whatever_its_steps_are_named_and_check_refuses_a_name_that_clashes() {
    let stall = |name: &str| fs::read_to_string(root().join("tests/formats/formulas-1/stall").join(name)).unwrap();
    let rule = |does: &str, step: &str| {
        let basis = "label.en = \"More\"\nclause = \"2.1\"\nrests_on = \"but the first 3 days\"";
        let rule = format!("[[payment.rule]]\nname = \"more\"\ndoes = \"{does}\"\nformula = \"{step}\"\n{basis}");
        format!("{rule}\n[payment.rule.step.{step}]\nformula = \"amount / 3\"\n{basis}\n")
    };
    for does in ["add", "deduct", "limit", "replace"] {
        for step in ["after", "reduction", "more", "own", "payable", "period_end"] {
            let mut desk = Desk::new().with("packs/stall/rules.toml", stall("rules.toml") + &rule(does, step));
            for name in ["wording.md", "wording.toml"] {
                desk = desk.with(&format!("packs/stall/{name}"), stall(name));
            }
            let parties = "insured = { name = \"A\", address = \"B\" }\ninsurer = { name = \"C\", address = \"D\" }";
            let desk = desk.with("claim.toml", stall("cases/fire.toml") + parties);
            run(&desk, &["letter", "claim.toml", "-o", "letter.pdf"]).ok();
            let report = run(&desk, &["verify", "letter.pdf"]).ok();
            // 10,530 before the rule, and a third of that is 3,510.
            let payable = [("add", "14040.00"), ("deduct", "7020.00")].into_iter().find(|(kind, _)| *kind == does);
            assert!(report.contains(payable.map_or("3510.00", |(_, amount)| amount)), "{does} {step}: {report}");
            let clashes = step == "reduction" || (step == "after" && does != "replace");
            let checked = desk.run(&["check", "packs/stall"]).out;
            assert_eq!(checked.contains("the two would share an id"), clashes, "{does} {step}: {checked}");

            // A rule that adds takes nothing off.
            if !clashes || (does, step) == ("add", "reduction") {
                continue;
            }
            // Before 0.1.3 both steps had the same id.
            let shared = run(&desk, &["settle", "claim.toml", "--json"])
                .ok()
                .replace(&format!(".{step}-2"), &format!(".{step}"));
            for (version, code, words) in [("0.1.2", 0, "two steps have this id"), ("9.0.0", 1, "recorded twice")] {
                fs::write(desk.path("record.json"), shared.replace(env!("CARGO_PKG_VERSION"), version)).unwrap();
                let found = run(&desk, &["verify", "record.json"]);
                assert!(found.code == code && found.out.contains(words), "{does} {step}: {}", found.out);
            }
        }
    }
}
