//! Search, with the labelled queries in `search/queries.tsv` (model-labelled).

use std::{fs, sync::LazyLock};

use klauzula_search::{Index, glossary, stem};
use klauzula_values::Language;
use klauzula_wording::{PackFiles, Wording};
use proptest::prelude::*;

use crate::{
    generate::seeded,
    support::{Desk, case, klauzula, path},
};

static WORDINGS: LazyLock<Vec<Wording>> =
    LazyLock::new(|| PackFiles::built_in().iter().map(|pack| Wording::load(pack).unwrap()).collect());
static INDEX: LazyLock<Index> = LazyLock::new(|| Index::new(&WORDINGS.iter().collect::<Vec<_>>()));

/// Each hit as its country and clause: `sk:7.4`.
fn found(query: &str) -> Vec<String> {
    INDEX.search(query, 50).hits.iter().map(|hit| format!("{}:{}", &hit.wording[..2], hit.clause)).collect()
}

#[test]
fn every_labelled_query_is_answered_in_the_first_three() {
    let labelled = fs::read_to_string(path("tests/search/queries.tsv")).unwrap();
    for wording in WORDINGS.iter() {
        let index = Index::new(&[wording]);
        let rows: Vec<Vec<&str>> = labelled.lines().map(|row| row.split('\t').collect()).collect();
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
    assert_eq!(found("akontcija"), ["si:11.7"]);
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

#[test]
fn the_command_prints_hits_or_a_suggestion() {
    let text = klauzula(&["search", "lizingova splatka"]).ok();
    assert!(
        text.starts_with("sk-opppp-2018:6.3.h  čl. 6 bod 3 písm. h) (Výluky z poistenia)\n    *lízingové* *splátky*"),
        "{text}"
    );
    let hits = klauzula(&["search", "požiar", "--lang", "sl", "--limit", "2", "--json"]).json();
    assert_eq!(hits.as_array().unwrap().len(), 2);
    assert!(
        hits[0]["id"].as_str().unwrap().starts_with("si-") && hits[0]["score"].as_f64() >= hits[1]["score"].as_f64()
    );
    assert!(klauzula(&["search", "zemetrsnei"]).ok().contains("Did you mean “zemetrasen"));
    for query in ["", "\"", "-x AND (", &"požiar ".repeat(1500)] {
        assert!(klauzula(&["search", query, "--json", "--limit", "0"]).json().as_array().unwrap().is_empty());
    }
    klauzula(&["search", "x", "--wording", "none"]).refused();
}

#[test]
fn a_letter_can_link_to_the_site() {
    let desk = Desk::with_claim(&case("sk-plain", &[]));
    for name in ["letter.html", "letter.pdf"] {
        desk.run(&["letter", "claim.toml", "--lang", "en", "--site-url", "https://example.org/a b/", "-o", name]).ok();
        let written = String::from_utf8_lossy(&fs::read(desk.path(name)).unwrap()).into_owned();
        assert!(written.contains("https://example.org/a%20b/en/sk-opppp-2018.html#7.4.a"), "{name}");
    }
    assert_eq!(desk.run(&["letter", "claim.toml", "--site-url", "javascript:alert(1)"]).code, 2);
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn any_string_is_a_query(query in r#"(\PC{0,6}|["„ .:§()]|čl|bod|člen|II|[0-9]{1,2}|zisk|škod[aeuy]|doba){0,40}"#) {
        for hit in INDEX.search(&query, 5).hits {
            prop_assert!(hit.marks.iter().all(|mark| hit.snippet.get(mark.clone()).is_some()));
        }
    }
}
