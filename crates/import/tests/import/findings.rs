//! Does the import say so when the printed numbers speak against it?

use klauzula_values::Language;
use klauzula_wording::{PackFiles, finding::unaccepted};

use crate::{findings, ids, imported};

#[test]
fn each_break_in_the_numbers_is_a_finding() {
    for (source, expected) in [
        ("§ 1\nText.\n§ 3\nText.", "missing-article § 3"),
        ("§ 2\nText.\n§ 3\nText.", "missing-article § 2"),
        ("§ 1\nText.\n§ 2\nText.\n§ 2\nText.", "doubled-article § 2"),
        ("§ 1\n(1) Text.\n(1) Text.", "renumbered (1)"),
        ("§ 1\n(1) Text.\n(3) Text.", "missing-marker (3)"),
        ("§ 1\n(1) Kryje:\nb) požiar,\nc) výbuch.", "missing-marker b)"),
        ("§ 1\n(1) Text.\n\n7. stratený odsek.", "unread-number 7. stratený odsek."),
        ("§ 1\n(1) Kryje po\u{fffd}iar.", "lost-letter po\u{fffd}iar. (U+FFFD)"),
        ("§ 1\n(1) Kryje:\n  i) pád,\n  ii) náraz.\nPlatí to, ak:\n  a) je nový,\n  b) stojí.", "doubtful-nesting a)"),
    ] {
        assert_eq!(findings(&imported(source)), [expected], "{source}");
    }
}

#[test]
fn regular_numbers_give_none() {
    let to_p: String = ('a'..='p').map(|letter| format!("{letter}) stvar,\n")).collect();
    for source in [
        "§ 1\n(1) Text.\n(2) Text.\n§ 1a\nText.\n§ 2\n(1) Text.",
        "§ 1\n(1) Text.\n(2) Text.\n§ 2\n(3) Text.",
        "Oddíl A\nČlánek I\nText.\nČlánek II\nText.\nOddíl B\nČlánek I\nText.",
        &format!("1. člen\nKrije:\n{to_p}r) stvar."),
    ] {
        assert_eq!(imported(source).files.get("findings.toml"), None, "{source}");
    }
}

#[test]
fn a_number_printed_twice_does_not_shift_the_rest() {
    assert_eq!(ids(&imported("§ 1\n(1) Text.\n(2) Text.\n(2) Text.\n(3) Text.")), "1 1.1 1.2 1.2a* 1.3");
}

#[test]
fn the_report_puts_the_gravest_first_in_any_language() {
    let pack = imported("§ 1\nÚvod\n- Odrážka.\n§ 2\n(1) Text.\n(1) Text.\n§ 4\nText.");
    let report = pack.report(Language::En);
    let places = ["before “§ 4” is missing", "renumbered as 2.2", "numbered “Odrážka.”", "“Úvod” as the title"];
    assert!(places.map(|words| report.find(words).unwrap()).is_sorted(), "{report}");
    assert!(pack.report(Language::Sl).contains("source.txt:7: manjka člen pred »§ 4«"));
}

#[test]
fn findings_are_faults_until_they_are_accepted() {
    let pack = imported("§ 1\nText.\n§ 3\nText.\n§ 5\nText.");
    let file = pack.files.get("findings.toml").unwrap();
    let faults = |text: String| unaccepted(&PackFiles::new("sample", [("findings.toml", text)]));
    assert_eq!(faults(file.to_owned()).len(), 2);
    let [second] = &faults(file.replacen("\naccepted = false", "\naccepted = true", 1))[..] else { panic!("{file}") };
    assert!(second.message.contains("“§ 5”"), "{second}");
    assert_eq!(faults(file.replace("= false", "= true")), []);
    for broken in
        [file.replace("= false", "= yes"), file.replace("accepted = false", ""), "format = 2".to_owned(), String::new()]
    {
        assert_eq!(faults(broken).len(), 1);
    }
}
