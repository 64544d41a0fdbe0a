//! Is each kind of fault mended that real wordings have shown?

use klauzula_import::{Error, Source, import};
use klauzula_wording::{Departure, PackFiles, Wording};

use crate::{findings, ids, imported, options, sample, text, title};

#[test]
fn these_samples_get_their_printed_numbers_and_no_finding() {
    for (name, expected) in [
        ("cs-arrow-before-number", "1 1.1 1.1.a 1.1.b 1.2 1.2.a 1.2.b 2 2.1 2.2"),
        ("cs-decimal-articles", "1 1.1 1.1.1 1.1.2 1.2 1.2.1 2 2.1 2.1.1"),
        ("cs-point-inside-line", "1 1.1 1.1.a 1.1.b 2 2.1"),
        ("sk-contents-without-pages", "1 1.1 1.2 2 2.1 3 3.1 4 4.1"),
        ("sl-glued-paragraphs", "1 1.1 1.2 1.3 2 2.1 2.2"),
        ("sl-subdivision-in-clause", "I 1 1.1 2 2.1"),
        ("sl-wrapped-reference", "1 1.1 1.2 2 2.1 2.1.1 2.1.2 2.1.3 2.2 2.2.1 2.2.2"),
    ] {
        let pack = imported(&sample(name));
        assert_eq!((ids(&pack).as_str(), findings(&pack)), (expected, Vec::new()), "{name}");
    }
}

#[test]
fn their_words_lie_in_the_right_clause() {
    for (name, id, words) in [
        ("cs-point-inside-line", "1.1.a", "strojích v dílně nebo"),
        ("sl-glued-paragraphs", "1.2", "Vozila niso zavarovana."),
        ("sl-subdivision-in-clause", "1.1", "Zavarovani so stroji na polici."),
        (
            "sl-wrapped-reference",
            "2.1.1",
            "vozil, razen tistih, ki so navedena v 2) in 3) točki (1) odstavka 1. člena;",
        ),
    ] {
        assert_eq!(text(&imported(&sample(name)), id), words, "{name}");
    }
    assert_eq!(title(&imported(&sample("sk-contents-without-pages")), "1"), Some("Rozsah"));
}

#[test]
fn a_reference_after_a_conjunction_starts_no_point() {
    assert_eq!(ids(&imported("§ 1\nPlatí:\na) výluka podľa písm. a) alebo b) zmluvy.")), "1 1.a");
}

#[test]
fn chapters_whose_articles_start_again_become_inferred_parts() {
    let pack = imported(&sample("cs-chapters-restart-numbers"));
    assert_eq!(ids(&pack), "I* I.1 I.1.1 I.1.2 I.2 I.2.1 II* II.1 II.1.1 II.2 II.2.1 II.2.2");
    assert_eq!(findings(&pack), ["inferred-part Pojištění strojů", "inferred-part Pojištění zásob"]);
    assert_eq!(text(&pack, "I.2.1"), "Hradíme opravu.");
}

#[test]
fn a_wording_keeps_its_numbers_before_a_short_rider() {
    let articles: String = (1..=5).map(|number| format!("{number}. člen\nBesedilo.\n")).collect();
    assert_eq!(ids(&imported(&format!("{articles}Klavzula\n1. člen\nBesedilo."))), "1 2 3 4 5 II* II.1");
}

#[test]
fn titles_in_capitals_with_a_colon_head_articles() {
    let pack = imported(&sample("sk-capital-titles-restart"));
    assert_eq!(ids(&pack), "1* 1.1 1.2 2* 2.1 2.2 3* 3.1 3.2");
    assert_eq!(findings(&pack), ["inferred-articles OBCHODNÉ PODMIENKY:"]);
}

#[test]
fn an_article_out_of_order_keeps_its_number() {
    let pack = imported(&sample("sl-article-out-of-order"));
    assert_eq!(ids(&pack), "1 1.1 3 3.1 4 4.1 2 2.1 5 5.1");
    assert_eq!(findings(&pack), ["misplaced-article 2. člen"]);
}

#[test]
fn a_text_in_two_columns_is_refused() {
    assert_eq!(import(&Source::text(&sample("sl-two-columns-layout")), &options()).unwrap_err(), Error::Columns(3));
}

#[test]
fn odd_headings_are_read() {
    assert_eq!(ids(&imported("Článek 1:\nText.\nČlánek 2:\nText.\nČlánek 2 a):\nText.\nČlánek 3:\nText.")), "1 2 2a 3");
    assert_eq!(ids(&imported("1. člen\nBesedilo.\n2 . člen\nBesedilo.\n2. a člen\nBesedilo.")), "1 2 2a");
    assert_eq!(ids(&imported("1. člen\nBesedilo.\n**2. Premija**\n(1) Besedilo.\n3. člen\nBesedilo.")), "1 2 2.1 3");
    assert_eq!(ids(&imported("Článek 1.1\nText.\nČlánek 1.2\nText.\nČlánek 2.1\nText.")), "1* 1.1 1.2 2* 2.1");
}

#[test]
fn annexes_and_notes_stay_out_of_the_last_article() {
    let wording = "§ 1\n(1) Platí predpis.1)\n§ 2\n(1) Účinné od mája.\n";
    for (rest, parts) in [
        ("Príloha č. 1\n1. Sadzba je 5 %.\nPríloha č. 2\nTabuľka.", "P1* P2*"),
        ("Poznámky pod čiarou\n1) Zákon o poistení.", "P1*"),
        ("1) Zákon o poistení.", "P1*"),
    ] {
        let pack = imported(&format!("{wording}{rest}"));
        assert_eq!(ids(&pack), format!("1 1.1 2 2.1 {parts}"));
        assert_eq!(text(&pack, "2.1"), "Účinné od mája.");
    }
    assert_eq!(ids(&imported(&format!("{wording}Príloha je súčasťou týchto podmienok."))), "1 1.1 2 2.1");
}

#[test]
fn an_erratum_of_a_clause_without_text_does_not_serve_the_next() {
    let pack = PackFiles::new(
        "sample",
        [
            ("wording.toml", "format = 1\ntitle = \"T\"\nshort_name = \"T\"\nlanguage = \"sk\"\ncountry = \"sk\""),
            ("wording.md", "## Článok 1\n\n## Článok 2\n\nText."),
            ("errata.toml", "[[erratum]]\nclause = \"1\"\nscanned = \"Clanok\"\ncorrected = \"Článok\""),
        ],
    );
    let wording = Wording::load(&pack).unwrap();
    assert_eq!(wording.departures("Clanok 1\nČlánok 2\nText."), []);
    let departures = wording.departures("Článok 1\nClanok 2\nText.");
    assert!(departures.iter().any(|departure| matches!(departure, Departure::Text { line: 2, .. })), "{departures:?}");
}
