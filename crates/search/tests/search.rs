//! Search, with the labelled queries in `queries.tsv` (model-labelled).
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

use std::{collections::BTreeSet, sync::LazyLock};

use klauzula_search::{Index, glossary, stem};
use klauzula_values::Language;
use klauzula_wording::{PackFiles, Wording};
use proptest::{prelude::*, test_runner::RngSeed};

static WORDINGS: LazyLock<Vec<Wording>> =
    LazyLock::new(|| PackFiles::built_in().iter().map(|pack| Wording::load(pack).unwrap()).collect());
static INDEX: LazyLock<Index> = LazyLock::new(|| Index::new(&WORDINGS.iter().collect::<Vec<_>>()));

/// Each hit as its country and clause: `sk:7.4`.
fn found(query: &str) -> Vec<String> {
    INDEX.search(query, 50).hits.iter().map(|hit| format!("{}:{}", &hit.wording[..2], hit.clause)).collect()
}

#[test]
fn every_labelled_query_is_answered_in_the_first_three() {
    let labelled = include_str!("queries.tsv");
    let rows = labelled.lines().skip(1);
    let rows: Vec<Vec<&str>> = rows.map(|row| row.split('\t').collect()).collect();
    let labelled: BTreeSet<&str> = rows.iter().map(|row| row[0]).collect();
    assert_eq!(labelled, WORDINGS.iter().map(Wording::id).collect());
    for wording in WORDINGS.iter() {
        let index = Index::new(&[wording]);
        for row in rows.iter().filter(|row| row[0] == wording.id()) {
            let answers = |hit: &str, right: &str| {
                let is_paragraph_around =
                    wording.clause(right).unwrap().lead_in().iter().any(|above| above.id() == hit);
                format!("{hit}.").starts_with(&format!("{right}.")) || is_paragraph_around
            };
            let hits = index.search(row[1], 3).hits;
            assert!(
                hits.iter().any(|hit| row[2].split(' ').any(|right| answers(&hit.clause, right))),
                "{row:?}: {hits:?}"
            );
        }
    }
}

#[test]
fn every_citation_in_every_language_leads_to_its_clause() {
    for wording in WORDINGS.iter() {
        let index = Index::new(&[wording]);
        for clause in wording.clauses() {
            let own_id = format!("{}:{}", wording.id(), clause.id());
            let citations = Language::ALL.iter().map(|language| clause.citation(*language));
            for citation in citations.chain(clause.id().contains(char::is_numeric).then_some(own_id)) {
                assert_eq!(index.search(&citation, 1).hits[0].clause, clause.id(), "{citation}");
            }
        }
    }
    for (query, first) in
        [("čl. 7 bod 4", "sk:7.4"), ("II.9.3", "cz:II.9.3"), ("11. člen", "si:11"), ("článok 8", "sk:8")]
    {
        assert_eq!(found(query)[0], first, "{query}");
    }
}

#[test]
fn the_glossary_crosses_languages_below_direct_hits() {
    let hits = found("podpoistenie");
    assert_eq!(hits[0], "sk:8");
    assert!(hits.contains(&"cz:II.9".into()) && hits.contains(&"si:11.1".into()));
    assert!(glossary().len() >= 40);
    assert!(
        glossary().iter().all(|concept| Language::ALL.iter().all(|language| !concept.terms(*language)[0].is_empty()))
    );
}

#[test]
fn a_typo_is_forgiven_only_in_an_unknown_word() {
    assert_eq!(found("akontcija")[0], "si:11.7");
    // 9.2 names the insured (zavarovanec), and not the policyholder.
    assert!(found("zavarovanec").contains(&"si:9.2".into()) && !found("zavarovalec").contains(&"si:9.2".into()));
}

#[test]
fn a_phrase_keeps_its_order_and_a_definition_comes_first() {
    assert_eq!(found("\"prvé riziko\""), ["sk:3.3", "sk:7.9"]);
    assert_eq!(found("„riziko prvé“"), [""; 0]);
    assert_eq!(found("hrubý zisk").iter().find(|hit| hit.starts_with("sk")).unwrap(), "sk:10.4");
}

#[test]
fn a_hit_is_the_smallest_clause_that_answers() {
    assert_eq!(found("kooperantske"), ["si:4.5.6"]);
    assert_eq!(found("lavína sopky")[0], "sk:10.3");
}

#[test]
fn forms_of_a_word_share_their_stem() {
    let families = [
        (Language::Sk, "podmienka podmienok podmienkach PODMIENKAMI"),
        (Language::Sk, "nízky nižšia najnižšou"),
        (Language::Cs, "částka částce částek castkami"),
        (Language::Sl, "znesek zneska zneskov"),
        (Language::Sl, "nevarnost nevarnosti nevarnostjo"),
    ];
    for (language, forms) in families {
        let stems: Vec<String> = forms.split(' ').map(|form| stem(form, language)).collect();
        assert!(stems.iter().all(|own| *own == stems[0]), "{stems:?}");
    }
    assert_ne!(stem("nemovitý", Language::Cs), stem("movitý", Language::Cs));
    assert_eq!(stem("poz\u{30c}iar", Language::Sk), stem("požiar", Language::Sk));
}

/// The clauses that one wording gives.
fn found_in(country: &str, query: &str) -> Vec<String> {
    let wording = WORDINGS.iter().find(|wording| wording.id().starts_with(country)).unwrap();
    Index::new(&[wording]).search(query, 50).hits.into_iter().map(|hit| hit.clause).collect()
}

/// A wording of one article with these paragraphs, and nothing else in its pack.
fn bare(language: &str, paragraphs: &[&str]) -> Index {
    let metadata =
        format!("format = 1\ntitle = \"T\"\nshort_name = \"T\"\nlanguage = \"{language}\"\ncountry = \"cz\"\n");
    let numbered = paragraphs.iter().zip(1..).map(|(text, number)| format!("{number}. {text}\n\n"));
    let text = format!("# T\n\n## Článek 1\n\n{}", numbered.collect::<String>());
    Index::new(&[&Wording::load(&PackFiles::new("bare", [("wording.toml", metadata), ("wording.md", text)])).unwrap()])
}

fn clauses(index: &Index, query: &str) -> Vec<String> {
    index.search(query, 9).hits.into_iter().map(|hit| hit.clause).collect()
}

#[test]
fn everyday_words_find_a_clause_that_does_not_print_them() {
    assert_eq!(found_in("sk", "DPH")[0], "6.3.b");
    assert_eq!(found_in("cz", "regres")[0], "I.6.2.e");
    assert_eq!(found_in("sk", "prasknuté potrubie")[0], "5.1.e");
    assert_eq!(found_in("si", "waiting period")[0], "11.4");
    assert_eq!(found_in("sk", "\"DPH\""), [""; 0]);
    for wording in WORDINGS.iter() {
        let everyday = wording.everyday().unwrap();
        for clause in wording.clauses().filter(|clause| clause.children().next().is_none()) {
            assert_eq!(
                everyday.get(clause.id()).map(|words| words.len()),
                Some(Language::ALL.len()),
                "{}",
                clause.id()
            );
        }
    }
}

#[test]
fn faulty_everyday_words_are_named_with_their_line() {
    let built_in = &PackFiles::built_in()[2];
    let faults = |text: &str| {
        let own = ["wording.toml", "wording.md"].map(|name| (name, built_in.get(name).unwrap().to_owned()));
        let pack = PackFiles::new("own", own.into_iter().chain([("everyday.toml", text.to_owned())]));
        Wording::load(&pack).unwrap().everyday().unwrap_err()[0].to_string()
    };
    assert!(faults("format = 1\n\n[\"7.44\"]\nsk = \"x\"").starts_with("everyday.toml:3"));
    assert!(faults("format = 1\n[7.4]\nsk = \"x\"").contains("Put the id in quotes"));
    assert!(faults("format = 1\n[\"7.4\"]\nde = \"x\"").contains("sk, cs, sl or en"));
}

#[test]
fn verbs_and_parts_of_words_find_their_nouns() {
    let czech = bare("cs", &["Hradí se demontáž.", "Vyloučena je eroze.", "Pojištěna je turbína."]);
    for (query, clause) in [("erodovaný", "1.2"), ("zerodovat", "1.2"), ("mikroturbína", "1.3"), ("montáž", "1.1")]
    {
        assert_eq!(clauses(&czech, query), [clause], "{query}");
    }
    assert_eq!(clauses(&bare("cs", &["Jiné.", "Náklady na opravu."]), "opravit"), ["1.2"]);
    assert_eq!(clauses(&bare("sl", &["Drugo.", "Škoda zaradi poplave."]), "poplavljen"), ["1.2"]);
}

#[test]
fn a_rare_word_outweighs_a_common_one() {
    assert_eq!(found_in("cz", "podpojisteny stroj")[0], "II.9.1");
    let index = bare("cs", &["Stroj a stroj.", "Stroj běží.", "Stroj stojí.", "Krupobití ničí střechy i okna."]);
    assert_eq!(clauses(&index, "stroj krupobití")[0], "1.4");
}

#[test]
fn strangers_with_a_like_stem_stay_apart() {
    let index = bare("sl", &["Polica velja.", "Zavarovalni kraj je tu.", "Zavarovalnica plača škodo."]);
    for query in ["policija", "theft", "wages"] {
        assert_eq!(clauses(&index, query), [""; 0], "{query}");
    }
    assert_eq!(clauses(&bare("cs", &["Jiné.", "Krádež."]), "kraja"), ["1.2"]);
}

#[test]
fn a_range_cites_its_paragraph_and_a_quantity_cites_nothing() {
    for (query, first) in [
        ("čl. 6 bod 3 písm. a) až c)", "sk:6.3"),
        ("sk-opppp-2018:6.3.a–6.3.c", "sk:6.3"),
        ("1. do 3. točka 5. odstavka 4. člena", "si:4.5"),
    ] {
        assert_eq!((found(query)[0].as_str(), INDEX.search(query, 1).missing), (first, None), "{query}");
    }
    assert!(found("10 %").contains(&"si:11.4".into()));
    for query in ["10 %", "10,5", "10 000", "10 h", "10 €"] {
        assert!(!found(query).contains(&"sk:10".into()) && INDEX.search(query, 1).missing.is_none(), "{query}");
    }
}

#[test]
fn a_wording_without_the_words_is_named_with_its_topic() {
    let silences = INDEX.search("spoluúčasť", 3).silences;
    let silent: Vec<_> = silences.iter().map(|silence| (silence.wording.as_str(), silence.topic.as_str())).collect();
    assert_eq!(silent, [("sk-opppp-2018", "deductible")]);
    assert!(INDEX.search("poistná suma", 3).silences.is_empty());
}

#[test]
fn a_citation_of_nothing_names_what_is_missing() {
    let answer = INDEX.search("čl. 99", 9);
    assert_eq!((answer.missing.as_deref(), answer.hits.len()), (Some("99"), 0));
    assert_eq!(INDEX.search("II.9.77", 9).missing.as_deref(), Some("II.9.77"));
}

#[test]
fn a_stored_index_answers_alike_unless_it_is_stale_or_damaged() {
    let mut bytes = INDEX.to_bytes("stamp").unwrap();
    let hits = Index::from_bytes(&bytes, "stamp").unwrap().search("kooperantske", 9).hits;
    assert_eq!(hits.iter().map(|hit| hit.id()).collect::<Vec<_>>(), ["si-ozp-2005:4.5.6"]);
    assert!(Index::from_bytes(&bytes, "another").is_none());
    bytes[1000] ^= 1;
    assert!(Index::from_bytes(&bytes, "stamp").is_none());
}

proptest! {
    #![proptest_config(ProptestConfig { cases: 300, rng_seed: RngSeed::Fixed(2018), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_string_is_a_query(query in r#"(\PC{0,6}|["„ .:§()]|čl|bod|člen|II|[0-9]{1,2}|zisk|škod[aeuy]|doba){0,40}"#) {
        for hit in INDEX.search(&query, 5).hits {
            prop_assert!(hit.marks.iter().all(|mark| hit.snippet.get(mark.clone()).is_some()));
        }
    }
}
