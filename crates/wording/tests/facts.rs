//! The terms that a wording defines, and its topics.

use klauzula_values::Language;
use klauzula_wording::{PackFiles, Wording};

const METADATA: &str = "format = 1\ntitle = \"Podmienky\"\nshort_name = \"PP\"\nlanguage = \"sk\"\ncountry = \"sk\"";

fn terms(pack: &PackFiles) -> String {
    let terms = Wording::load(pack).expect("a sound pack").terms();
    terms.iter().map(|term| format!("{} {}", term.clause, term.words)).collect::<Vec<_>>().join("; ")
}

fn topic_faults(topics: &'static str) -> Vec<String> {
    let files = [("wording.toml", METADATA), ("wording.md", "## Článok 1\n\n- 1. Text."), ("topics.toml", topics)];
    let pack = PackFiles::new("pp", files);
    let wording = Wording::load(&pack).expect("topics are not read with the wording");
    wording.topics(&pack).expect_err("a fault").iter().map(ToString::to_string).collect()
}

#[test]
fn the_built_in_wordings_define_these_terms() {
    let expected = [
        "1.1 pojistitel; 2.2 Nahodilou událostí; 2.3 Pojistnou událostí; I.7.1 Provozuschopným stavem; \
         I.7.2 Pojištěným; II.1.1 Přerušením provozu; II.1.2 Provozním ziskem; II.1.3 Stálé náklady; \
         II.1.4 Hrubým ziskem; II.1.5 Míra hrubého zisku; II.1.6 Obratem; II.1.7 Standardní obrat; II.1.8 Roční obrat; \
         II.1.9 Koeficient relativní důležitosti stroje; II.1.10 Doba ručení; II.1.11 Oceňovací období",
        "preamble zavarovalec; preamble zavarovanec; preamble polica; preamble premija; preamble zavarovalnina; \
         preamble zavarovatelj; 3.1.1 Požar; 3.3.1 Eksplozija; 3.4.1 Vihar; 3.8.1 Manifestacija; 3.8.1 demonstracija; \
         3.9.1 Poplava; 3.9.3 Talna voda; 3.9.4 visoko vodo; 3.12.1 Utrganje zemljišča; 3.16.1 samovžig; \
         3.17.3 Žled",
        "10.1 Doba odškodnenia; 10.2 Dodatočné zvýšené prevádzkové náklady; 10.3 Doplnkovými živelnými rizikami; \
         10.4 Hrubým ziskom; 10.5 Miera hrubého zisku; 10.6 Obratom; 10.7 Odcudzenie; 10.8 Poistením majetku; \
         10.9 Povodňou; 10.9 záplavou; 10.10 Prerušením prevádzky; 10.11 Ročný obrat; 10.12 Stálymi nákladmi; \
         10.13 Strata na hrubom zisku; 10.14 Strata na nájomnom; 10.15 Škodou na majetku; 10.16 Štandardný obrat; \
         10.17 Vodovodnými škodami; 10.18 Zemetrasením; 10.19 Zvýšené prevádzkové náklady; 10.20 Živelnými rizikami",
    ];
    assert_eq!(PackFiles::built_in().iter().map(terms).collect::<Vec<_>>(), expected);
}

#[test]
fn emphasis_defines_nothing() {
    let text = "## Článok 1\n\n- 1. **Nehradíme** škody z vojny.\n- 2. Plníme **najviac** do sumy, ktorá je v zmluve.\n\
                - 3. Za **vozidlo** sa považuje aj príves.\n- 4. **Toto je dôležité.**\n- 5. ** ** a **,** je.";
    assert_eq!(terms(&PackFiles::new("pp", [("wording.toml", METADATA), ("wording.md", text)])), "1.3 vozidlo");
}

#[test]
fn the_built_in_topics_are_in_every_language() {
    for pack in PackFiles::built_in() {
        let topics = Wording::load(&pack).expect("a sound pack").topics(&pack).expect("sound topics");
        assert!(!topics.is_empty(), "{}", pack.id());
        for topic in topics {
            assert!(Language::ALL.iter().all(|&language| topic.text.get(language).0 == language), "{}", topic.id);
        }
    }
}

#[test]
fn a_pack_needs_no_topics() {
    let pack = PackFiles::new("pp", [("wording.toml", METADATA), ("wording.md", "## Článok 1")]);
    assert_eq!(Wording::load(&pack).expect("a sound pack").topics(&pack), Ok(Vec::new()));
}

#[test]
fn faults_in_topics_have_their_lines() {
    let faults = topic_faults(
        "format = 1\ntopic = [\n{ id = 'limit', clauses = ['1.1', '1.2'], text.en = 'A.' },\n\
         { id = 'limit', clauses = ['1'], text.en = 'B.' },\n{ id = 'A b', clauses = ['1'], text.en = 'C.' },\n\
         { id = 'perils', clauses = [], text.en = 'D.' },\n]",
    );
    let starts = [
        "topics.toml:3: the wording has no clause `1.2`",
        "topics.toml:4: topic `limit` is given twice",
        "topics.toml:5: topic `A b` needs an id",
        "topics.toml:6: topic `perils` cites no clause",
    ];
    assert!(
        faults.len() == 4 && faults.iter().zip(starts).all(|(fault, start)| fault.starts_with(start)),
        "{faults:?}"
    );
    assert!(topic_faults("format = 2\nnew = 1")[0].contains("needs a newer Klauzula"));
    assert!(
        topic_faults("format = 1\ntopics = []")[0].starts_with("topics.toml:2: this cannot be read: unknown field")
    );
}
