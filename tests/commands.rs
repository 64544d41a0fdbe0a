//! `show`, `wordings`, `new`, `schema` and the table of `settle`.

use std::process::Stdio;

use crate::support::{Desk, cases, flowed, klauzula, path};

#[test]
fn show_prints_a_point_with_its_citation_and_lead_in() {
    let text = flowed(&klauzula(&["show", "sk-opppp-2018:7.4.a"]).ok());
    for words in ["čl. 7 bod 4 písm. a)", "je kalkulovaná nasledovne: (a) v prípade poklesu obratu"] {
        assert!(text.contains(words), "{text}");
    }
    let clause = klauzula(&["show", "si-ozp-2005:3.9.6.g", "--json"]).json();
    assert_eq!([&clause["id"], &clause["kind"]], ["si-ozp-2005:3.9.6.g", "point"]);
    assert_eq!(clause["citation"], "podtočka g) 6. točke 9. odstavka 3. člena");
    assert!(clause["text"].as_str().unwrap().contains("najmanj 10 cm"));
    assert!(klauzula(&["show", "sk-opppp-2018:7.44"]).refused().contains("sk-opppp-2018:7`"));
}

#[test]
fn show_outlines_a_wording() {
    assert!(klauzula(&["show", "cz-zpp-s-2014"]).ok().contains("II.9.2.b"));
    let outline = klauzula(&["show", "sk-opppp-2018", "--json"]).json();
    assert_eq!(outline["clauses"].as_array().unwrap().iter().filter(|clause| clause["kind"] == "article").count(), 11);
}

#[test]
fn every_cover_has_a_template_that_asks_only_to_be_filled_in() {
    let wordings = klauzula(&["wordings", "--json"]).json();
    let mut covers = 0;
    for wording in wordings.as_array().unwrap() {
        for cover in wording["covers"].as_array().unwrap() {
            let template = klauzula(&["new", wording["id"].as_str().unwrap(), "--cover", cover.as_str().unwrap()]).ok();
            for claim in [template.clone(), template.replace("\n# ", "\n")] {
                let errors = Desk::with_claim(&claim).settle().refused();
                assert!(
                    errors.contains("claim.loss_date") && !errors.contains(" key") && !errors.contains("TOML"),
                    "{errors}"
                );
            }
            covers += 1;
        }
    }
    assert_eq!(covers, 8);
    assert!(klauzula(&["new", "si-ozp-2005", "--cover", "rent"]).refused().contains("fixed-costs"));
}

#[test]
fn a_filled_in_template_settles() {
    let values = [
        ("number", "1"),
        ("peril", "\"breakdown\""),
        ("loss_date", "2026-03-14"),
        ("settled", "2026-04-01"),
        ("currency", "\"CZK\""),
        ("start", "2026-01-01"),
        ("end", "2026-12-31"),
        ("name", "\"Lis\""),
        ("sum_insured", "900"),
        ("new_value", "1200"),
        ("actual_value", "800"),
        ("repair_cost", "400"),
    ];
    let fill = |claim: String, (key, value)| claim.replace(&format!("\n{key} = \"\""), &format!("\n{key} = {value}"));
    let claim = values.into_iter().fold(klauzula(&["new", "cz-zpp-s-2014"]).ok(), fill);
    assert_eq!(Desk::with_claim(&claim).settle().json()["payable"], "300.00");
}

#[test]
fn the_schema_describes_the_claim() {
    let schema = klauzula(&["schema"]).json();
    let item = &schema["properties"]["item"]["items"];
    assert_eq!(item["required"], serde_json::json!(["cover", "name", "sum_insured"]));
    assert_eq!(item["additionalProperties"], false);
    for case in cases() {
        let claim: toml::Table = std::fs::read_to_string(&case).unwrap().parse().unwrap();
        let tables = [
            (&claim, &schema),
            (claim["claim"].as_table().unwrap(), &schema["properties"]["claim"]),
            (claim["policy"].as_table().unwrap(), &schema["properties"]["policy"]),
            (claim["item"][0].as_table().unwrap(), item),
        ];
        for (table, described) in tables {
            let mut required = described["required"].as_array().unwrap().iter();
            assert!(table.keys().all(|key| described["properties"][key].is_object()), "{case:?}");
            assert!(required.all(|key| table.contains_key(key.as_str().unwrap())), "{case:?}");
        }
    }
}

#[test]
fn settle_prints_each_step_with_its_operation_and_citation() {
    let table = flowed(&klauzula(&["settle", &path("wordings/sk-opppp-2018/cases/sk-plain.toml")]).ok());
    for step in [
        "Gross profit 480,000.00 EUR Art. 10(4); Art. 10(5) 120,000.00 + 360,000.00",
        "Fall in turnover 200,000.00 EUR Art. 7(4)(a) 330,000.00 − 130,000.00",
        "Loss of gross profit 80,000.00 EUR Art. 7(4)(a); Art. 10(5) 200,000.00 × 480,000.00 / 1,200,000.00",
        "full cover 480,000.00 EUR Art. 8(1) 1,200,000.00 × 480,000.00 / 1,200,000.00",
    ] {
        assert!(table.contains(step), "{step}: {table}");
    }
}

#[test]
fn a_closed_pipe_is_no_failure() {
    let desk = Desk::new();
    let mut child = desk.command(&["show", "si-ozp-2005", "--json"]).stdout(Stdio::piped()).spawn().unwrap();
    drop(child.stdout.take());
    assert!(child.wait().unwrap().success());
}

#[test]
fn completions_and_the_manual_page_know_the_flags() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(klauzula(&["completions", shell]).ok().contains("letterhead"), "{shell}");
    }
    let page = klauzula(&["man"]).ok();
    assert!(page.contains(".TH klauzula") && page.contains(".SS diff") && page.contains("letterhead"));
}
