//! Is each way of laying out a wording read?

use klauzula_import::{Error, Source, import};

use crate::{ids, imported, options, text, title};

#[track_caller]
fn check(source: &str, expected: &str) {
    let pack = imported(source);
    assert_eq!(ids(&pack), expected, "{}", pack.files.get("wording.md").unwrap());
}

#[test]
fn titles_stand_beside_or_below_their_heading() {
    for heading in [
        "Článok 1 Predmet",
        "Čl.1 - Predmet",
        "ČLÁNEK 1\n\nPredmet",
        "1. člen\n(Predmet)",
        "§ 1\nPredmet",
        "**Article 1: Predmet**",
        "Článok 1-Predmet",
        "Článok prvý\nPredmet",
    ] {
        let pack = imported(&format!("Podmienky\n\n{heading}\n(1) Kryje požiar.\n"));
        assert_eq!((ids(&pack).as_str(), title(&pack, "1")), ("1 1.1", Some("Predmet")), "{heading}");
        assert_eq!(pack.wording.title(), "Podmienky");
    }
    assert_eq!(title(&imported("§ 1\nPoistený je povinný\na) platiť,\nb) hlásiť.\n"), "1"), None);
}

#[test]
fn sections_nest_and_may_restart_their_articles() {
    check("ČÁST PRVNÍ\nÚVOD\nČl. 1\nText.\nČÁST DRUHÁ\nHlava 1\nČl. 2\nText.\nČl. 2a\nText.", "I 1 II II.1 2 2a");
    check("Oddíl A\nČlánek I\nText.\nČlánek II\nText.\nOddíl B\nČlánek I\nText.", "A A.I A.II B B.I");
    check("Part 1\nArticle 1\nText.\nPart 2\nArticle 2\nText.", "I 1 II 2");
    check("Článok 1\nText.\nČlánok 2\nText.\nČlánok 2\nText.", "1 2 2b");
    check("Článok A\nText.\nČlánok B\nText.", "A B");
}

#[test]
fn a_numbered_sub_heading_is_no_article() {
    let pack = imported("1. člen\nBesedilo.\nII. PLAČILO PREMIJE\n\n2. člen\nBesedilo.\n");
    assert_eq!(pack.wording.clause("2").unwrap().headings_above(), ["II. PLAČILO PREMIJE"]);
}

#[test]
fn bare_and_decimal_numbers() {
    check(
        "1 Cover\n1.1 Fire.\n1.2 We pay:\n1.2.1 repairs,\n(a) parts,\n1.2.2 freight.\n2. Claims\n2.1 Tell us.",
        "1 1.1 1.2 1.2.1 1.2.1.a 1.2.2 2 2.1",
    );
    check("I. Úvod\n1. Text.\n2. Text.\nII. Výluky\n1. Text.", "I I.1 I.2 II II.1");
    check("Článok I\n1.1 Text.\nČlánok II\n2.1 Text.", "1 1.1 2 2.1");
    check("1.1 Text.\n1.2 Text.\n2.1 Text.", "1* 1.1 1.2 2* 2.1");
    check("Section 1 Cover\n(1) Text.\nSection 2 Claims\n(1) Text.", "I 1* 1.1 II 2* 2.1");
}

#[test]
fn markers_alone_glued_or_run_together() {
    check("§ 1\n\n(1)\n\nKryje\n\na)\n\npožiar,\n\nb)\n\nvýbuch.\n\n(2)\n\nText.", "1 1.1 1.1.a 1.1.b 1.2");
    check("§ 1\n1.Kryje:\na)požiar,\nb)výbuch.", "1 1.1 1.1.a 1.1.b");
    check(
        "§ 1 Krytie (1) Kryje: a) požiar, b) výbuch. (2) Platí písm. a), b) a ods. (3) Zmluvy. (3) Text.",
        "1 1.1 1.1.a 1.1.b 1.2 1.3",
    );
}

#[test]
fn lost_and_misprinted_markers_are_inferred() {
    check("Článek 1\n- Kryje:\n  - požár,\n  - výbuch.\n- Text.\n3. Text.", "1 1.1* 1.1.a* 1.1.b* 1.2* 1.3");
    check("Článek 1\n1. Text.\n1. Text.\n2. Text.", "1 1.1 1.2* 1.3*");
    check("Článek 1\nText.\n(2) Text.", "1 1.1* 1.2");
    check("Článek 1\n1. Kryje:\n• požár,\n• výbuch.\n2. Text.", "1 1.1 1.1.a* 1.1.b* 1.2");
}

#[test]
fn i_is_a_letter_or_a_number_by_what_follows() {
    let to_h: String = ('a'..='h').map(|letter| format!("({letter}) vec,\n")).collect();
    let ending =
        |rest: &str| ids(&imported(&format!("§ 1\nKryje:\n{to_h}{rest}"))).split_once("1.h ").unwrap().1.to_owned();
    assert_eq!(ending("(i) vec,\n(j) vec."), "1.i 1.j");
    assert_eq!(ending("(i) vec,\n(ii) vec,\n(i) vec."), "1.h.i 1.h.ii 1.i");
    assert_eq!(ending("(ch) vec,\n(i) vec."), "1.ch 1.i");
}

#[test]
fn closing_words_belong_to_the_paragraph() {
    let pack = imported("§ 1\n(1) Uhradí:\na) opravu,\nb) dopravu,\nnajviac však sumu.\n(2) Text.");
    assert_eq!(text(&pack, "1.1.b"), "dopravu,");
    assert_eq!(pack.wording.clause("1.1").unwrap().closing()[0].to_string(), "najviac však sumu.");
}

#[test]
fn a_table_of_contents_stays_in_the_preamble() {
    let body = "Článok 1\nÚvod\n1. Prvá veta je tu.\nČlánok 2\nVýluky\n1. Druhá veta je tu.";
    check(&format!("Obsah\nČlánok 1 Úvod ..... 2\nČlánok 2 Výluky ..... 3\n{body}"), "1 1.1 2 2.1");
    check(&format!("Obsah\nČlánok 1 Úvod 2\nČlánok 2 Výluky 3\n{body}"), "1 1.1 2 2.1");
}

#[test]
fn a_wrapped_line_may_only_look_like_a_marker() {
    let pack = imported(
        "§ 1\n1. Poistné sa platí vždy najneskôr do\n2. marca a inak sa riadi ustanovením\n§ 2 zákona o poistení, ktoré platí do\n\
         15. dňa mesiaca, a tiež ustanovením\n§ 2 Občianskeho zákonníka a jeho písm.\na) v platnom znení.\n2. Text.\n§ 2\nText.",
    );
    assert_eq!(ids(&pack), "1 1.1 1.2 2");
    assert_eq!(pack.wording.clause("1.1").unwrap().opening().len(), 1);
}

#[test]
fn pages_are_taken_out() {
    let filler = "Toto je dlhá veta, ktorá vypĺňa stranu. ".repeat(8);
    for foot in ["Strana N z 3", "- N -", "N", "N/3"] {
        let page = |number: &str| format!("\n\n{}\nPoisťovňa Lipa, a.s.\n\n", foot.replace('N', number));
        let pack = imported(&format!(
            "§ 1\n(1) {filler}Toto ustano-{}venie platí. {filler}Platí pre{}každého.\n(2) Je-\nli tak.",
            page("1"),
            page("2")
        ));
        assert_eq!(text(&pack, "1.1"), format!("{filler}Toto ustanovenie platí. {filler}Platí pre každého."), "{foot}");
        assert_eq!((text(&pack, "1.2").as_str(), pack.wording.errata().len()), ("Je-li tak.", 2));
    }
}

#[test]
fn numbers_in_a_column_are_no_pages() {
    assert!(imported("§ 1\nStupne sú:\n1\n2\n3\nText.").wording.errata().is_empty());
}

#[test]
fn a_sign_that_cannot_be_printed_is_reported() {
    let guesses = imported("Podmienky\n§ 1\n1. Text.\n\u{1b}[32m2. Text.").guesses;
    assert!(guesses.iter().any(|guess| guess.line == 4 && guess.what.contains("U+001B")), "{guesses:?}");
}

#[test]
fn markdown_leaves_its_words() {
    let pack = imported(
        "---\ntitle: x\n---\nPodmienky\n===\n\n<h2>§ 1</h2>\n\n> 1\\. **Vec** je *podľa* [§ 2](#p-2.a)) <u>2*3*4</u> &amp; <meno>.\n\n\
         | vek | % |\n|---|--:|\n| 5 | 10 |\n\n| 2. | Text. |\n",
    );
    assert_eq!((ids(&pack).as_str(), pack.wording.title()), ("1 1.1 1.2", "Podmienky"));
    assert_eq!(text(&pack, "1.1"), "Vec je podľa § 2) 2*3*4 & <meno>. ¶ vek | % ¶ 5 | 10");
}

#[test]
fn a_text_without_articles_gets_one_or_is_refused() {
    check("Doložka\n\n1. Kryje požiar.\n2. Nekryje vojnu.", "1* 1.1 1.2");
    for prose in ["", "Dobrý deň,\n\nposielam podmienky."] {
        assert_eq!(import(&Source::text(prose), &options()).unwrap_err(), Error::NoClauses);
    }
}

#[test]
fn slashes_square_brackets_and_lone_bullets_mark_clauses() {
    check(
        "Článok č. 1\nÚvod\n1/ Poistiť možno:\na/ okná,\nb/ dvere a/alebo sklá.\n2/ Spoluúčasť je\n1/3 škody.",
        "1 1.1 1.1.a 1.1.b 1.2",
    );
    check(
        "1. člen\n[1] Krije požar. [2] Glej opombo.\n[2] Ne krije:\n1) denarja,\n2) listin.",
        "1 1.1* 1.2* 1.2.1 1.2.2",
    );
    check("Čl. 1\n1. Nevztahuje se na:\n•\npásy,\n•\n\nřetězy.\n2. Jinak platí.", "1 1.1 1.1.a* 1.1.b* 1.2");
}

#[test]
fn unnumbered_titles_head_inferred_articles() {
    for source in [
        "Mobil\n\nČO KRYJEME\n\nKryjeme pád.\n\nČO NEKRYJEME\n\nNekryjeme stratu.",
        "# Mobil\n## ČO KRYJEME\nKryjeme pád.\n## Výluky\nNekryjeme stratu.",
    ] {
        let pack = imported(source);
        assert_eq!((ids(&pack).as_str(), title(&pack, "1")), ("1* 2*", Some("ČO KRYJEME")));
        assert_eq!(text(&pack, "2"), "Nekryjeme stratu.");
    }
    check("Mobil\n**Krytie**\n1. Pád.\n2. Voda.\n**Výluky**\n1. Strata.", "1* 1.1 1.2 2* 2.1");
    check("Mobil\n**Krytie**\n1. Pád.\n2. Voda.\n**Výluky**\n3. Strata.", "1* 1.1 1.2 1.3");
}

#[test]
fn a_heading_may_start_inside_a_line() {
    check("Lode ČLÁNOK 1 ÚVOD 1. Kryje búrku. 2. Kryje požiar. Článok 2 Záver 1. Platí dnes.", "1 1.1 1.2 2 2.1");
    check("Lode\nÚvod Článok 1\n1. Kryje búrku.\nZáver    Článok 2\n1. Platí dnes.", "1 1.1 2 2.1");
    check("Článok 1\n1. Kryje búrku. Článok 2 Zmluvy platí.\n2. Text.\nČlánok 2\nText.", "1 1.1 1.2 2");
}

#[test]
fn a_heading_may_be_spaced_or_put_in_later() {
    let pack = imported("Č l á n o k  I\nText.\nČ L Á N O K  II\nText.");
    assert_eq!((ids(&pack).as_str(), pack.wording.errata().len()), ("I II", 2));
    check("Č l á n o k 1 Zrušený\nČ l á n o k 2\nText.", "1 2");
    check("1. člen\nBesedilo.\n1.a člen\n(vlom)\n(1) Besedilo.\n2. člen\nBesedilo.", "1 1a 1a.1 2");
}

#[test]
fn markers_without_punctuation_must_count_on() {
    check(
        "§ 1\n1 Platí najviac\n2 Roky.\n2 Kryje:\na budovy,\nb stroje,\na to v sídle.\n3 Text.",
        "1 1.1 1.2 1.2.a 1.2.b 1.3",
    );
    check("§ 1\nLimit je:\n1 Euro za deň.\nPlatí:\na to vždy.", "1");
}

#[test]
fn a_decimal_marker_may_start_with_a_letter_or_a_roman_number() {
    check("A. LIEČBA\nA.1 Hradíme:\nA.1.1 lieky,\nA.1.2 prevoz.\nB. BATOŽINA\nB.1 Text.", "A A.1 A.1.1 A.1.2 B B.1");
    check("Článok I\nI.1. Text.\nČlánok II\nII.1. Text.\nII.2. Text.", "I I.1 II II.1 II.2");
}

#[test]
fn a_footnote_call_does_not_hide_the_stop() {
    check("§ 1\n(1)\nPoistené sú úle.1)\n(2)\nPoistené sú roje.", "1 1.1 1.2");
}
