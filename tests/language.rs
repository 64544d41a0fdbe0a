//! The handler's language is a choice apart from the letter's.

use crate::support::{Desk, case, flowed, path};

fn output(desk: &Desk, command: &str, variables: &[(&str, &str)]) -> (String, String) {
    let output =
        desk.command(&command.split(' ').collect::<Vec<_>>()).envs(variables.iter().copied()).output().unwrap();
    (String::from_utf8(output.stdout).unwrap(), String::from_utf8(output.stderr).unwrap())
}

#[test]
fn it_is_the_flag_then_the_variable_then_the_locale() {
    let desk = Desk::with_claim(&case("sk-plain", &[("= 480000", "= -1")]));
    let (slovenian, czech) = (("LC_ALL", "sl_SI.UTF-8"), ("KLAUZULA_HANDLER_LANG", "cs"));
    let choices: [(&str, &[_], &str); 6] = [
        ("settle claim.toml", &[slovenian], "(Zavarovalna vsota)"),
        ("settle claim.toml", &[slovenian, czech], "(Pojistná částka)"),
        ("settle claim.toml --handler-lang sk", &[slovenian, czech], "(Poistná suma)"),
        ("settle claim.toml --lang sk", &[czech], "(Poistná suma)"),
        ("letter claim.toml --lang sl", &[czech], "(Pojistná částka)"),
        (
            "letter claim.toml --lang sl",
            &[("LC_ALL", "de_DE"), ("LANG", "C"), ("KLAUZULA_HANDLER_LANG", "")],
            "error: ",
        ),
    ];
    for (command, variables, words) in choices {
        let (_, errors) = output(&desk, command, variables);
        assert!(errors.contains(words) && errors.contains("item[1].sum_insured"), "{command} {variables:?}: {errors}");
    }
}

#[test]
fn no_letter_and_no_record_depends_on_it() {
    let desk = Desk::with_claim(&case("si-limit-first", &[]));
    for command in ["letter claim.toml", "settle claim.toml --json"] {
        let english = desk.run(&command.split(' ').collect::<Vec<_>>()).ok();
        assert_eq!(output(&desk, command, &[("LC_ALL", "sk_SK")]).0, english);
    }
    let (letter, warnings) = output(&desk, "letter claim.toml --lang sl", &[("LC_ALL", "sk_SK")]);
    assert!(letter.contains("Spoštovani") && warnings.contains("poistnú sumu"), "{warnings}");
}

#[test]
fn every_report_follows_it_and_shows_names() {
    let desk = Desk::with_claim(&case("cz-total-loss", &[("repair_cost", "wear = 5\nrepair_cost")]));
    let desk = desk.with("sales.csv", std::fs::read(path("tests/ledgers/clean.csv")).unwrap());
    desk.run(&["settle", "claim.toml", "-o", "record.json"]).ok();
    let reports = [
        ("settle claim.toml", "Warnings"),
        ("ledger sales.csv", "encoding"),
        ("verify record.json", "agrees"),
        ("batch claim.toml -o out --format none", "settled"),
        ("check si-ozp-2005", "clauses"),
        ("new cz-zpp-s-2014", "Choose from"),
    ];
    for (command, english) in reports {
        assert!(output(&desk, command, &[]).0.contains(english), "{command}");
        for language in ["sk", "cs", "sl"] {
            let (report, _) = output(&desk, command, &[("KLAUZULA_HANDLER_LANG", language)]);
            assert!(!report.is_empty() && !report.contains(english), "{command}: {report}");
        }
    }
    let report = flowed(&output(&desk, "settle claim.toml --lang cs", &[]).0);
    assert!(report.contains("„Opotřebení") && !report.contains("wear") && !report.contains("item1"), "{report}");
    assert!(desk.read("out/register.csv").contains(",paid,") && !desk.read("out/register.csv").contains("no effect"));
}

#[test]
fn a_peril_is_taken_by_its_whole_name_in_any_language() {
    let peril = |typed: &str| Desk::with_claim(&case("sk-plain", &[("\"fire\"", &format!("{typed:?}"))])).settle();
    for (typed, id) in [("požiar", "fire"), ("POZAR", "fire"), ("Povodeň", "flood"), ("toča", "hail")] {
        assert_eq!(peril(typed).json()["claim"]["claim"]["peril"], id);
    }
    assert!(peril("poziarr").refused().contains("Did you mean `fire`"));
    let doubtful = peril("náraz").refused();
    assert!(doubtful.contains("`vehicle-impact`") && !doubtful.contains("`fire`"), "{doubtful}");
    let named = Desk::with_claim(&case("sk-plain", &[("\"natural\"", "\"požiar, úder blesku\"")])).settle().json();
    assert_eq!(named["claim"]["policy"]["perils"].as_array().unwrap()[..2], ["fire", "lightning"]);
}
