//! Cross-references: all those of the built-in wordings, and the grammar on sentences that they lack.

use klauzula_wording::{Clause, PackFiles, Target, Wording};

/// Each reference as "words>target", with `*` for another document and `?` for a missing clause.
fn found(clause: Clause<'_>, text: &str) -> String {
    let references = clause.references(text);
    assert!(references.windows(2).all(|pair| pair[0].range.end <= pair[1].range.start), "{text}");
    let described = references.iter().map(|reference| {
        let target = match &reference.target {
            Target::Clause(id) => id,
            Target::Elsewhere => "*",
            _ => "?",
        };
        assert!(!reference.range.is_empty(), "{text}");
        format!("{}>{target}", &text[reference.range.clone()])
    });
    described.collect::<Vec<_>>().join(" | ")
}

fn built_in(country: &str) -> Wording {
    let pack = PackFiles::built_in().into_iter().find(|pack| pack.id().starts_with(country)).expect(country);
    Wording::load(&pack).expect("a sound pack")
}

fn sample(language: &str, text: &str) -> Wording {
    let metadata = format!("format = 1\ntitle = 'Terms'\nshort_name = 'PP'\nlanguage = '{language}'\ncountry = 'cz'");
    Wording::load(&PackFiles::new("pp", [("wording.toml", metadata), ("wording.md", text.into())])).expect(text)
}

fn all(country: &str) -> Vec<String> {
    let wording = built_in(country);
    let paragraphs = wording.clauses().flat_map(|clause| {
        clause.opening().iter().chain(clause.closing()).map(move |text| (clause.id(), found(clause, &text.to_string())))
    });
    paragraphs.filter(|(_, found)| !found.is_empty()).map(|(id, found)| format!("{id}: {found}")).collect()
}

/// Each row is a text and its references.
fn check(wording: &Wording, clause: &str, rows: &[(&str, &str)]) {
    let clause = wording.clause(clause).expect(clause);
    let rows = rows.iter().map(|&(text, expected)| (text, found(clause, text), expected));
    let wrong: Vec<_> = rows.filter(|(_, found, expected)| found != expected).collect();
    assert!(wrong.is_empty(), "{wrong:#?}");
}

#[test]
fn the_slovak_wording_has_these() {
    let expected = [
        "1.1: Všeobecných poistných podmienok>* | VPPM>* | Občianskeho zákonníka>* | VPPM>*",
        "3.2: článku 2 bod 1. písm. (a)>2.1.a | (b)>2.1.b",
        "3.3: článku 2 bod 1. písm. (c)>2.1.c",
        "5.2: bode 1. pod písm. (a)>5.1.a | (e)>5.1.e | bode 1. písm. (a)>5.1.a | (e)>5.1.e",
        "7.4: bodu 3.>7.3",
        "7.6: bodu 5.>7.5",
        "9.1: článku 1 bod 1. týchto OPPPP>1.1 | Osobitnými poistnými podmienkami>*",
        "10.8: Osobitných poistných podmienok>*",
    ];
    assert_eq!(all("sk"), expected);
}

#[test]
fn the_czech_wording_has_these() {
    let expected = [
        "1.1: všeobecnými pojistnými podmínkami>* | VPP M 2014/01>* | zákonem č. 89/2012 Sb.>* | \
         občanským zákoníkem>* | všeobecnými pojistnými podmínkami>*",
        "I.4.2.l: trestního zákona>*",
        "II.1.1: oddílu I.>I",
        "II.2.1: oddílu I>I",
        "II.2.2: oddílu I.>I",
        "II.3.1: oddílu I. čl. 4 ZPP S 2014/01>I.4",
        "II.9.2: písm. a)>II.9.2.a | b) tohoto odstavce>II.9.2.b | odst. 1>II.9.1",
    ];
    assert_eq!(all("cz"), expected);
}

#[test]
fn the_slovenian_wording_has_these() {
    let expected = [
        "2.3: (1)>2.1 | (2) odstavka tega člena>2.2",
        "9.4.3: prejšnjih odstavkov tega člena>9",
        "16.2: prvega odstavka tega člena>16.1 | prvega odstavka tega člena>16.1",
        "16.3: prvega odstavka tega člena>16.1",
        "24.1: OZP-01/03>*",
        "24.2: Obligacijskega zakonika>*",
    ];
    assert_eq!(all("si"), expected);
}

#[test]
fn slovak() {
    let rows = [
        ("podľa čl. 6 ods. 2 písm. b) a c) a ods. 4", "čl. 6 ods. 2 písm. b)>6.2.b | c)>6.2.c | ods. 4>6.4"),
        ("v článkoch 2, 3 a/alebo 5", "článkoch 2>2 | 3>3 | 5>5"),
        ("písmena a) bodu 3. tohto článku", "písmena a) bodu 3. tohto článku>7.3.a"),
        ("v predchádzajúcom bode a v prvom odseku", "predchádzajúcom bode>7.3 | prvom odseku>7.1"),
        ("podľa bodu 10.1 písm. d)", "bodu 10.1 písm. d)>10.1.d"),
        ("čl. 3 bod 1 písm. a) bod (ii)", "čl. 3 bod 1 písm. a) bod (ii)>3.1.a.ii"),
        ("podľa bodu 3. Článok 5 platí.", "bodu 3>7.3 | Článok 5>5"),
        ("článku 12, bodu 11 ani bodu 3 písm. z)", "článku 12, bodu 11>? | bodu 3 písm. z)>?"),
        ("článku 5 bod 1. VPPM", "článku 5 bod 1. VPPM>*"),
        ("čl. 2 a 3 Všeobecných poistných podmienok", "čl. 2>* | 3 Všeobecných poistných podmienok>*"),
        ("čl. 5 (Výluky) VPPM", "čl. 5 (Výluky) VPPM>*"),
        ("VPPM, článok 5", "VPPM>* | článok 5>*"),
        ("VPPM a článok 5", "VPPM>* | článok 5>5"),
        ("čl. 5 Dohovoru", "čl. 5 Dohovoru>*"),
        ("bodu 1 a § 5 ods. 2 zákona č. 39/2015 Z. z.", "bodu 1>7.1 | § 5 ods. 2 zákona č. 39/2015 Z. z>*"),
        ("§ 427 a nasl. Obč. zák. a § 799", "§ 427 a nasl. Obč. zák.>* | § 799>*"),
        ("podľa bodu 1 a 30 dní, bodu 2, 10 % sumy", "bodu 1>7.1 | bodu 2>7.2"),
        ("v tomto článku, o 2 body, prvá časť poistného, časť 2, zo zákona, v SR", ""),
    ];
    check(&built_in("sk"), "7.4", &rows);
}

#[test]
fn czech_with_sections() {
    let rows = [
        ("dle čl. 4", "čl. 4>II.4"),
        ("čl. 4 odst. 2 písm. e) oddílu I.", "čl. 4 odst. 2 písm. e) oddílu I>I.4.2.e"),
        ("Oddíl I. Čl. 5 a čl. 6", "Oddíl I. Čl. 5>I.5 | čl. 6>I.6"),
        ("odst. 1 a 2 článku 7 tohoto oddílu", "odst. 1>II.7.1 | 2 článku 7 tohoto oddílu>II.7.2"),
        ("předchozího článku", "předchozího článku>II.8"),
        ("oddílu III. a oddílu I. čl. 9", "oddílu III.>? | oddílu I. čl. 9>?"),
        ("čl. 4 VPP M 2014/01 a čl. 4 ZPP Z 2014/01", "čl. 4 VPP M 2014/01>* | čl. 4 ZPP Z 2014/01>*"),
        ("čl. 4 těchto pojistných podmínek", "čl. 4 těchto pojistných podmínek>II.4"),
        ("čl. 4 pojistné smlouvy", "čl. 4 pojistné smlouvy>*"),
        ("odst. 7 téhož článku, za zvláštních podmínek, elektrochemických článků", ""),
    ];
    check(&built_in("cz"), "II.9.2", &rows);
}

#[test]
fn czech_with_signs() {
    let text = "## § 5\n\n- (1) A\n- (2) B\n  - a) C\n    - 1. D\n    - 2. E\n\n## § 6\n\nF\n\n## § 6a\n\n- (1) G";
    let rows = [
        ("(§ 5 odst. 2), § 6a", "§ 5 odst. 2>5.2 | § 6a>6a"),
        ("§§ 5 až 6", "§§ 5>5 | 6>6"),
        ("§ 5 odst. 2 písm. a) bod 1 a 2", "§ 5 odst. 2 písm. a) bod 1>5.2.a.1 | 2>5.2.a.2"),
        ("§ 5 písm. a)", "§ 5 písm. a)>5.2.a"),
        ("§ 6 odst. 1", "§ 6 odst. 1>6"),
        ("§ 5 odst. 1 věta druhá zákona", "§ 5 odst. 1 věta druhá zákona>*"),
        ("§ 5 až 6 a § 363 občanského zákoníku", "§ 5>* | 6>* | § 363 občanského zákoníku>*"),
    ];
    check(&sample("cs", text), "6a.1", &rows);
}

#[test]
fn slovenian() {
    let rows = [
        ("iz podtočke g) 6. točke 9. odstavka 3. člena", "podtočke g) 6. točke 9. odstavka 3. člena>3.9.6.g"),
        ("v prvem in drugem odstavku 11. člena", "prvem>11.1 | drugem odstavku 11. člena>11.2"),
        ("po 2., 3. in 5. členu teh pogojev", "2.>2 | 3.>3 | 5. členu teh pogojev>5"),
        ("iz 2. točke tega odstavka", "2. točke tega odstavka>4.5.2"),
        ("prejšnjega odstavka in prejšnje točke", "prejšnjega odstavka>4.4 | prejšnje točke>4.5.2"),
        ("prejšnjih dveh odstavkov", "prejšnjih dveh odstavkov>4.3"),
        ("zadnjega odstavka 2. člena", "zadnjega odstavka 2. člena>2.4"),
        ("šestega odstavka tega člena", "šestega odstavka tega člena>?"),
        ("prvega odstavka 943. člena Obligacijskega zakonika", "prvega odstavka 943. člena Obligacijskega zakonika>*"),
        ("po Zakonu o varstvu potrošnikov", "Zakonu o varstvu>*"),
        ("5. člen OZ", "5. člen OZ>*"),
        ("3. člena Splošnih pogojev za požarno zavarovanje", "3. člena Splošnih pogojev>*"),
        ("drugi del premije, drugih členov, po 24. uri, po samem zakonu", ""),
    ];
    check(&built_in("si"), "4.5.3", &rows);
}

#[test]
fn english() {
    let text = "## Article 4\n\n- (1) A\n- (2) B\n  - (a) C\n  - (b) D\n- (3) E\n\n## Article 5\n\n- (1) F\n- (2) G";
    let rows = [
        ("under article 4(2) and (3)", "article 4(2)>4.2 | (3)>4.3"),
        ("Art. 4(2)(a) or clause 4.3", "Art. 4(2)(a)>4.2.a | clause 4.3>4.3"),
        ("point (b) of paragraph 2 of Article 4", "point (b) of paragraph 2 of Article 4>4.2.b"),
        ("the preceding paragraph", "preceding paragraph>5.1"),
        ("the first paragraph of this Article", "first paragraph of this Article>5.1"),
        ("Articles 4 to 6 of these conditions", "Articles 4>4 | 6 of these conditions>?"),
        ("section 4 of the Insurance Act", "section 4 of the Insurance Act>*"),
        ("Article 4 of the General Conditions", "Article 4 of the General Conditions>*"),
        ("The Civil Code applies to any article I own, in part 3 days later.", "Civil Code>*"),
    ];
    check(&sample("en", text), "5.2", &rows);
}

#[test]
fn any_run_of_tokens_is_read() {
    let words: Vec<_> =
        "§ čl. článku 2 1. (a) a) a , . ( ) - až bod písm. odstavka člena tega prvega prejšnjih dveh I. \
                         VPPM zákona č. 1/2 7.4 of article this 99999999999999999999 0 İ ß \u{301} \u{a0} IIIIIIV"
            .split(' ')
            .collect();
    let (mut state, mut with_references) = (1_usize, 0);
    for wording in [built_in("sk"), built_in("cz"), built_in("si"), sample("en", "## Article 1")] {
        for clause in wording.clauses().cycle().take(1500) {
            let mut pick = || {
                state = state.wrapping_mul(1_103_515_245).wrapping_add(12_345);
                [words[(state >> 16) % words.len()], if (state >> 8).is_multiple_of(5) { "" } else { " " }].concat()
            };
            with_references += usize::from(!found(clause, &(0..10).map(|_| pick()).collect::<String>()).is_empty());
        }
    }
    assert!(with_references > 500, "{with_references}");
}
