//! Every command writes a file in one way; and what a user of Windows meets.

use std::fs;

use serde_json::Value;

use crate::support::{Desk, case, path};

const LEDGER: &str = "month,fixed_costs\n2026-03,1000\n";

/// A Slovenian claim whose losses are `typed`.
fn naming(typed: &str) -> Desk {
    let claim = case("si-plain", &[]);
    Desk::with_claim(&format!("{}losses = {typed}\n", claim.split("losses =").next().unwrap()))
}

#[test]
fn no_command_writes_over_a_file_that_it_read() {
    let logo = fs::read(path("examples/logo.svg")).unwrap();
    let desk = naming("'sales.txt'").with("sales.txt", LEDGER).with("logo.html", logo);
    let mut desk = desk.with("head.txt", "format = 1\nlogo = 'logo.html'");
    for name in ["wording.md", "wording.toml", "source.txt"] {
        desk =
            desk.with(&format!("glass/{name}"), fs::read(path(&format!("tests/formats/pack-1/glass/{name}"))).unwrap());
    }
    let commands = [
        "letter claim.toml -o sales.txt",
        "letter claim.toml -o glass/../sales.txt",
        "letter claim.toml --letterhead head.txt -o head.txt",
        "letter claim.toml --letterhead head.txt -o logo.html",
        "letter claim.toml --wordings glass -o glass/source.txt",
        "settle claim.toml --json -o claim.toml",
        "ledger sales.txt --losses --json -o sales.txt",
        "diff glass glass -o glass/wording.md",
        "show glass --wordings glass -o glass/wording.md",
    ];
    for command in commands {
        let arguments: Vec<&str> = command.split(' ').collect();
        let before = desk.read(arguments.last().unwrap());
        assert!(desk.run(&arguments).refused().contains("was read as an input"), "{command}");
        assert_eq!(desk.read(arguments.last().unwrap()), before);
    }
}

#[cfg(unix)]
#[test]
fn a_replaced_file_keeps_its_permissions_and_its_links() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let desk = naming("'sales.csv'").with("sales.csv", LEDGER).with("archive/letter.txt", "old");
    fs::set_permissions(desk.path("archive/letter.txt"), fs::Permissions::from_mode(0o600)).unwrap();
    symlink("archive/letter.txt", desk.path("letter.txt")).unwrap();
    desk.run(&["letter", "claim.toml", "-o", "letter.txt"]).ok();
    assert!(desk.path("letter.txt").is_symlink() && desk.read("archive/letter.txt").contains("900,00"));
    assert_eq!(desk.path("archive/letter.txt").metadata().unwrap().permissions().mode() & 0o777, 0o600);

    symlink("sales.csv", desk.path("alias.txt")).unwrap();
    assert!(desk.run(&["letter", "claim.toml", "-o", "alias.txt"]).refused().contains("was read as an input"));
}

#[test]
fn a_file_that_cannot_be_replaced_is_to_be_closed() {
    let desk = Desk::with_claim(&case("sk-plain", &[])).with("letter.pdf/inner", "");
    assert!(desk.run(&["letter", "claim.toml", "-o", "letter.pdf"]).refused().contains("Acrobat, close it"));
}

#[test]
fn a_template_is_in_the_format_of_its_name() {
    let desk = Desk::new();
    desk.run(&["new", "sk-opppp-2018", "-o", "claim.json"]).ok();
    let claim: Value = serde_json::from_str(&desk.read("claim.json")).unwrap();
    assert_eq!([&claim["item"][0]["cover"], &claim["item"][0]["accounts"]["profit"]], ["gross-profit", ""]);
    let errors = desk.run(&["settle", "claim.json"]).refused();
    assert!(errors.contains("claim.loss_date") && !errors.contains(" key") && !errors.contains("JSON"), "{errors}");
    assert!(desk.run(&["new", "sk-opppp-2018", "-o", "claim.xlsx"]).refused().contains("--sheet"));
    assert!(desk.run(&["new", "--sheet", "-o", "claims.ods"]).refused().contains(".csv, .xlsx"));
}

#[test]
fn every_command_that_prints_json_can_write_it() {
    let desk = naming("'sales.csv'").with("sales.csv", LEDGER);
    let commands = [
        "settle claim.toml --json",
        "ledger sales.csv --losses --json",
        "search požiar --json",
        "show sk-opppp-2018:7.4.a --json",
        "wordings --json",
        "diff sk-opppp-2018 sk-opppp-2018 --json",
        "schema",
        "deadlines claim.toml --json",
    ];
    for command in commands {
        let printed = desk.run(&command.split(' ').collect::<Vec<_>>()).ok();
        for writing in [format!("{command} -o out.txt"), command.replace(" --json", "") + " -o out.json"] {
            let arguments: Vec<&str> = writing.split(' ').collect();
            assert_eq!(desk.run(&arguments).ok(), "");
            assert_eq!(desk.read(arguments.last().unwrap()), printed, "{writing}");
        }
    }
}

#[test]
fn a_backslash_in_a_path_gets_a_hint_or_is_followed() {
    for typed in
        [r#""C:\Users\sales.csv""#, r#""books\sales.csv""#, r#""books\trzby.csv""#, r#"{ file = "a\new.csv" }"#]
    {
        assert!(naming(typed).settle().refused().contains("in place of each backslash"), "{typed}");
    }
    let desk = naming(r"'books\sales.csv'").with("books/sales.csv", LEDGER);
    assert_eq!(desk.settle().json()["payable"], "900.00");
    let desk = desk.with("head.toml", "format = 1\nlogo = \"img\\tlac.png\"").with("a.json", r#"{"a": "c:\x"}"#);
    assert!(desk.run(&["letter", "claim.toml", "--letterhead", "head.toml"]).refused().contains("backslash"));
    assert!(desk.run(&["settle", "a.json"]).refused().contains("backslash"));
}

#[test]
fn no_control_character_from_a_file_is_printed() {
    let evil = "\u{1b}]x\u{7}\u{9b}2J";
    let metadata = "format = 1\ntitle = \"a\\u001b[2J\"\nshort_name = 'S'\nlanguage = 'en'\ncountry = 'sk'";
    let desk = Desk::new().with("own/wording.md", format!("## Article 1\n\n- 1. Glass {evil} is insured."));
    let desk = desk.with("own/wording.toml", metadata).with("claim.toml", format!("wording = '{evil}"));
    let desk = desk.with("sales.csv", format!("{evil}\nmonth,amount {evil}\n2026-03,1\n"));
    let commands =
        ["show own:1.1", "show own --json", "search glass", "wordings", "ledger sales.csv", "settle claim.toml"];
    for command in commands {
        let run = desk.run(&command.split(' ').chain(["--wordings", "own"]).collect::<Vec<_>>());
        let all = run.out + &run.err;
        assert!(all.contains('\u{fffd}') || all.contains("\\u009b"), "{command}: {all}");
        assert!(!all.contains(|c: char| c.is_control() && c != '\n'), "{command}: {all:?}");
    }
}
