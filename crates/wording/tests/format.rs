//! The pack format, on small made-up wordings.

use klauzula_values::Language;
use klauzula_wording::{ClauseKind, PackError, PackFiles, Wording};

const METADATA: &str = "format = 1\ntitle = \"Podmienky\"\nshort_name = \"P\"\nlanguage = \"sk\"\ncountry = \"sk\"\n";

fn load(metadata: &str, markdown: &str) -> Result<Wording, Vec<PackError>> {
    Wording::load(&PackFiles::new("made-up", [("wording.toml", metadata.to_owned()), ("wording.md", markdown.into())]))
}

fn parse(markdown: &str) -> Wording {
    load(METADATA, markdown).expect("a sound pack")
}

fn ids(wording: &Wording) -> Vec<&str> {
    wording.clauses().map(|clause| clause.id()).collect()
}

fn assert_refused(metadata: &str, markdown: &str, place: &str, words: &str) {
    let errors = load(metadata, markdown).expect_err(words);
    let messages: Vec<_> = errors.iter().map(PackError::to_string).collect();
    assert!(matches!(&messages[..], [only] if only.starts_with(place) && only.contains(words)), "{messages:?}");
}

#[test]
fn closing_words_belong_to_the_parent() {
    let wording = parse(
        "# Podmienky\n\nÚvod.\n\n## Článok 1 – Plnenie\n\n- 1. Hradí sa:\n  - a) oprava,\n  - b) doprava,\n\n  \
         najviac však **poistná suma**.\n\n- [2.] Spoluúčasť je 10 %.\n",
    );
    assert_eq!(ids(&wording), ["1", "1.1", "1.1.a", "1.1.b", "1.2"]);
    let paragraph = wording.clause("1.1").unwrap();
    assert_eq!(paragraph.text(), "Hradí sa:\na) oprava,\nb) doprava,\nnajviac však poistná suma.");
    assert_eq!(paragraph.own_text(), "Hradí sa:\nnajviac však poistná suma.");
}

#[test]
fn markdown_numbered_lists_keep_their_printed_numbers() {
    let wording = parse("## 7. Plnenie\r\n\r\n3. Tri\r\n   riadky:\r\n   1) a\r\n   5) b\r\n9. Deväť\r\n");
    assert_eq!(ids(&wording), ["7", "7.3", "7.3.1", "7.3.5", "7.9"]);
    assert_eq!(wording.clause("7.3").unwrap().own_text(), "Tri riadky:");
}

#[test]
fn markers_may_be_decimal_inserted_bold_or_alone() {
    let wording =
        parse("## Čl. IV: X\n\n- (1a) a\n- **2.** b\n- (3)\n  - č) c\n\n## 5. člen\n\n- 5.1 d\n  - 5.1.2. e\n");
    assert_eq!(ids(&wording), ["IV", "IV.1a", "IV.2", "IV.3", "IV.3.č", "5", "5.1", "5.1.2"]);
    assert_eq!(wording.clause("IV.2").unwrap().text(), "b");
    assert_eq!(wording.quote(&["IV.3.č"])[0].marker.as_deref(), Some("(3)"));
}

#[test]
fn parts_signs_and_sub_headings() {
    let wording = parse(
        "# Vyhláška\n\n## ČÁST PRVNÍ {#I}\n\n### Hlava II Obecná\n\n#### Společná ustanovení\n\n#### § 5\n\n\
         Platí pro:\n\n- a) věci.\n\n## Část II\n\n## [§ 6a] Konec\n\n### Zánik\n\nZaniká.\n",
    );
    assert_eq!(ids(&wording), ["I", "I.II", "5", "5.a", "II", "6a"]);
    let clause = |id| wording.clause(id).unwrap();
    assert_eq!((clause("I").marker(), clause("I").title()), ("ČÁST PRVNÍ", None));
    assert_eq!(clause("5").headings_above(), ["Společná ustanovení"]);
    assert_eq!(clause("5.a").kind(), ClauseKind::Point);
    assert_eq!(clause("5.a").citation(Language::Cs), "§ 5 písm. a)");
    assert_eq!(clause("5.a").citation(Language::En), "§ 5(a)");
    assert_eq!(clause("I.II").citation(Language::Sl), "II. poglavje I. dela");
    assert_eq!(clause("6a").citation(Language::Sl), "6.a paragraf");
    assert_eq!(clause("6a").parent(), Some(clause("II")));
    assert!(clause("6a").is_inferred());
    assert_eq!(clause("6a").text(), "Zánik\nZaniká.");
}

#[test]
fn raw_html_stays_text() {
    let wording = parse("## § 1\n\n- (1) a <b>b</b> & c\n- 2. <div>d</div>\n\n<script>\ne()\n</script>\n");
    assert_eq!(wording.clause("1").unwrap().text(), "(1) a <b>b</b> & c\n2. <div>d</div>\n<script> e() </script>");
}

#[test]
fn faults_in_the_structure_are_located() {
    let rows = [
        ("", "wording.md: ", "no article"),
        ("- 1. a\n", "wording.md:1:", "must lie in an article"),
        ("## § 1\n- napr. a\n  - b\n", "wording.md:2:", "marker"),
        ("## § 1\n- 1. a\n- 1. b\n", "wording.md:3:", "already on line 2"),
        ("## § 1\n1. a\n  - a) b\n", "wording.md:3:", "indent"),
        ("## § 1\n- 1. a\n\nb\n\n- 2. c\n", "wording.md:6:", "closing words of 1"),
        ("## § 1\n- 2.1 a\n", "wording.md:2:", "does not belong in 1"),
        ("## § 1\n\n      a\n", "wording.md:3:", "code"),
        ("## § 1\n\n> 5 dní\n", "wording.md:3:", "quotation"),
        ("## Oddiel I\n### § 1\n- 1. a\n## Oddiel II\n### § 1\n- 1. a\n", "wording.md:5:", "articles_restart"),
        ("## Oddiel 1\n### § 1\n", "wording.md:2:", "{#A}"),
    ];
    for (markdown, place, words) in rows {
        assert_refused(METADATA, markdown, place, words);
    }
    let deep: String = (0..500).map(|depth| format!("{}- a) x\n", "  ".repeat(depth))).collect();
    assert_refused(METADATA, &format!("## § 1\n{deep}"), "wording.md:10:", "at most 8");
}

#[test]
fn faults_in_the_metadata_are_located() {
    let rows = [
        (format!("{METADATA}insurrer = \"X\""), "wording.toml:6:", "insurrer"),
        (format!("new = 1\n{}", METADATA.replace("= 1", "= 2")), "wording.toml:2:", "newer Klauzula"),
        (METADATA.replace("country = \"sk\"", "country = \"cs\""), "wording.toml:5:", "sk, cz, si"),
        (format!("{METADATA}effective = \"7.3.2018\""), "wording.toml:6:", "2018-03-07"),
        (format!("{METADATA}[[note]]\nclause = \"2\"\ntext.en = \"?\""), "wording.toml:6:", "no clause `2`"),
        (format!("{METADATA}[[note]]\nclause = \"1\"\ntext = {{}}"), "wording.toml:8:", "one language"),
    ];
    for (metadata, place, words) in rows {
        assert_refused(&metadata, "## § 1", place, words);
    }
}

#[test]
fn faults_in_several_files_come_together() {
    let errata = "[[erratum]]\nclause = \"1\"\nscaned = \"a\"";
    let errors = Wording::load(&PackFiles::new("x", [("errata.toml", errata)])).unwrap_err();
    let places: Vec<_> = errors.iter().map(|error| (error.file.as_str(), error.line)).collect();
    assert_eq!(places, [("wording.toml", None), ("wording.md", None), ("errata.toml", Some(3))]);
}

#[test]
fn no_mixture_of_markup_panics() {
    let pieces = [
        "\n", "\n\n", "\n## ", "\n- ", "\n  - ", "- ", "1. ", "(a) ", "[", "]", "§", " 2", "**", "Oddiel I", "{#A}",
        "<p>", "č", ":", "\u{a0}", "    ", "\\", "`", ".", "> ",
    ];
    let (mut seed, mut loaded) = (1usize, 0);
    for _ in 0..3000 {
        let mut markdown = String::from("## § 1\n");
        for _ in 0..10 {
            seed = seed.wrapping_mul(1_103_515_245).wrapping_add(12_345);
            markdown += pieces[(seed >> 16) % pieces.len()];
        }
        let Ok(wording) = load(METADATA, &markdown) else { continue };
        loaded += 1;
        wording.quote(&ids(&wording));
        wording.departures(&markdown);
        for clause in wording.clauses() {
            clause.text();
            assert!(Language::ALL.iter().all(|&language| !clause.citation(language).is_empty()));
        }
    }
    assert!(loaded > 500, "{loaded}");
}
