//! The built-in packs: their structure, their citations and their fidelity to the texts as received.

use std::sync::LazyLock;

use klauzula_values::{Date, Language};
use klauzula_wording::{Clause, ClauseKind, Departure, PackFiles, Wording};

static WORDINGS: LazyLock<Vec<Wording>> =
    LazyLock::new(|| PackFiles::built_in().iter().map(|pack| Wording::load(pack).expect("a sound pack")).collect());

const SK: &str = "sk-opppp-2018";
const CZ: &str = "cz-zpp-s-2014";
const SI: &str = "si-ozp-2005";

fn wording(id: &str) -> &'static Wording {
    WORDINGS.iter().find(|wording| wording.id() == id).expect(id)
}

fn clause(address: &str) -> Clause<'static> {
    let (wording_id, id) = address.split_once(':').expect(address);
    wording(wording_id).clause(id).expect(address)
}

fn pack(id: &str) -> PackFiles {
    PackFiles::built_in().into_iter().find(|pack| pack.id() == id).expect(id)
}

/// The departures of a built-in pack after one edit to one of its files.
fn departures_after(id: &str, file: &str, from: &str, to: &str) -> Vec<Departure> {
    let pack = pack(id);
    let text = |name| pack.get(name).expect(name);
    assert!(text(file).contains(from), "{from}");
    let edited = |name| if name == file { text(name).replacen(from, to, 1) } else { text(name).to_owned() };
    let pack = PackFiles::new(id, pack.names().map(|name| (name, edited(name))));
    Wording::load(&pack).expect("a sound pack").departures(&edited("source.txt"))
}

#[test]
fn clauses_begin_and_end_in_the_right_places() {
    let rows = [
        ("sk-opppp-2018:3.1.a.ii", "predpokladané stále náklady", ""),
        ("sk-opppp-2018:5.1", "sa vzťahuje len na tie poistné riziká", ""),
        ("sk-opppp-2018:5.1.g", "technickými rizikami", "sa vzťahuje len"),
        ("sk-opppp-2018:7.4.b", "o ktorú neklesol obrat", "straty na nájomnom"),
        ("sk-opppp-2018:7.10", "Ekonomické výhody", ""),
        ("sk-opppp-2018:10.3.i", "výbuch sopky", ""),
        ("sk-opppp-2018:10.8", "v rozsahu dojednanom", ""),
        ("sk-opppp-2018:10.8.c", "strojových zariadení", "v rozsahu dojednanom"),
        ("cz-zpp-s-2014:1.2", "škodové", ""),
        ("cz-zpp-s-2014:2.3", "Pojistnou událostí je poškození", "**"),
        ("cz-zpp-s-2014:I.4.1.b", "trysky hořáků", ""),
        ("cz-zpp-s-2014:I.4.2.e", "přímým úderem blesku", ""),
        ("cz-zpp-s-2014:I.4.3", "další výluky", ""),
        ("cz-zpp-s-2014:I.5.5", "nejvyšší spoluúčasti", ""),
        ("cz-zpp-s-2014:I.5.11", "pod jednou položkou", ""),
        ("cz-zpp-s-2014:II.3.2.d", "úřední nařízení", ""),
        ("cz-zpp-s-2014:II.6.1", "časovým intervalem", ""),
        ("cz-zpp-s-2014:II.9.1", "Toto ustanovení platí", ""),
        ("si-ozp-2005:1.3.b", "stroški za nabavo blaga", ""),
        ("si-ozp-2005:2.3", "samovžig zalog", ""),
        ("si-ozp-2005:3.2.2.a", "atmosferskih vplivov (statičnih napetosti", ""),
        ("si-ozp-2005:3.6", "premičnega delovnega stroja", ""),
        ("si-ozp-2005:3.9.6.g", "najmanj 10 cm", ""),
        ("si-ozp-2005:4.5.8", "obstoječega trga", ""),
        ("si-ozp-2005:8", "v trenutku", ""),
        ("si-ozp-2005:9.4.3", "v celoti ali delno izgubi", ""),
        ("si-ozp-2005:11.4", "tri dni ali manj", ""),
        ("sk-opppp-2018:10.1.d", "uplynutím", "nastane skôr"),
        ("sk-opppp-2018:10.20.e", "výbuch,", "v rozsahu"),
        ("cz-zpp-s-2014:II.3.3", "další výluky", ""),
        ("cz-zpp-s-2014:II.9.2.b", "expertní posouzení", "maximálně"),
    ];
    for (address, holds, lacks) in rows {
        let text = clause(address).text();
        assert!(text.contains(holds), "{address}: {text}");
        assert!(lacks.is_empty() || !text.contains(lacks), "{address}: {text}");
    }
}

#[test]
fn every_list_is_numbered_without_a_gap() {
    let number = |clause: Clause<'static>| clause.id().rsplit('.').next().unwrap();
    assert_eq!(clause("sk-opppp-2018:3.1.a").children().count(), 2);
    for parent in WORDINGS.iter().flat_map(Wording::clauses) {
        for (child, index) in parent.children().zip(0u8..) {
            let roman = ["i", "ii"].get(usize::from(index)).copied().unwrap_or_default();
            let expected = [(index + 1).to_string(), char::from(b'a' + index).to_string(), roman.to_owned()];
            assert!(expected.iter().any(|expected| expected == number(child)), "{child:?}");
        }
    }
}

#[test]
fn citations_follow_each_language() {
    use Language::{Cs, En, Sk, Sl};
    let rows = [
        ("sk-opppp-2018:7.4.a", Sk, "čl. 7 bod 4 písm. a)"),
        ("sk-opppp-2018:3.1.a.ii", Sk, "čl. 3 bod 1 písm. a) ii)"),
        ("cz-zpp-s-2014:2.3", Cs, "čl. 2 odst. 3"),
        ("cz-zpp-s-2014:II.9.3", Cs, "oddíl II čl. 9 odst. 3"),
        ("si-ozp-2005:11.4", Sl, "4. odstavek 11. člena"),
        ("si-ozp-2005:2.4.b", Sl, "točka b) 4. odstavka 2. člena"),
        ("si-ozp-2005:3.9.6.g", Sl, "podtočka g) 6. točke 9. odstavka 3. člena"),
        ("si-ozp-2005:9.4.3", Sl, "3. točka 4. odstavka 9. člena"),
        ("si-ozp-2005:8", Sl, "8. člen"),
        ("si-ozp-2005:3.9.6.g", Sk, "čl. 3 ods. 9 bod 6 písm. g)"),
        ("si-ozp-2005:3.9.6.g", En, "Art. 3(9)(6)(g)"),
        ("sk-opppp-2018:7.4.a", Cs, "čl. 7 bod 4 písm. a)"),
        ("sk-opppp-2018:7.4.a", En, "Art. 7(4)(a)"),
        ("sk-opppp-2018:3.1.a.ii", Sl, "podtočka ii) točke a) 1. odstavka 3. člena"),
        ("cz-zpp-s-2014:II.9.3", Sk, "oddiel II čl. 9 ods. 3"),
        ("cz-zpp-s-2014:II.9.3", Sl, "3. odstavek 9. člena II. oddelka"),
        ("cz-zpp-s-2014:II.9.3", En, "Section II, Art. 9(3)"),
        ("cz-zpp-s-2014:I", Cs, "oddíl I"),
    ];
    for (address, language, citation) in rows {
        assert_eq!(clause(address).citation(language), citation);
    }
}

#[test]
fn a_clause_knows_its_place() {
    let point = clause("cz-zpp-s-2014:I.4.2.e");
    assert_eq!((point.kind(), point.marker(), point.is_inferred()), (ClauseKind::Point, "e)", true));
    assert_eq!(point.lead_in(), [clause("cz-zpp-s-2014:I.4"), clause("cz-zpp-s-2014:I.4.2")]);
    assert_eq!(point.article().and_then(Clause::title), Some("Výluky z pojištění"));
    assert_eq!(clause("cz-zpp-s-2014:I").kind(), ClauseKind::Section);
    assert!(!clause("cz-zpp-s-2014:I.5.11").is_inferred());
    assert_eq!(clause("si-ozp-2005:3.6").title(), Some("Udarec zavarovančevega motornega vozila"));
    assert_eq!(clause("si-ozp-2005:8").marker(), "8. člen");
    assert_eq!(clause("sk-opppp-2018:7.10").marker(), "10.");

    let term = &clause("cz-zpp-s-2014:2.3").opening()[0].runs()[0];
    assert_eq!((term.text.as_str(), term.bold), ("Pojistnou událostí", true));
}

#[test]
fn metadata_and_preamble_are_kept() {
    assert_eq!(wording(SK).effective(), Some(Date::constant(2018, 3, 7)));
    assert_eq!((wording(CZ).effective(), wording(CZ).short_name()), (None, "ZPP S 2014/01"));
    assert_eq!(wording(SI).preamble()[4].to_string(), "polica - listina o zavarovalni pogodbi;");
    assert!(!wording(CZ).notes().is_empty());
    for note in WORDINGS.iter().flat_map(Wording::notes) {
        assert!(Language::ALL.iter().all(|&language| note.text.get(language).0 == language), "{}", note.clause);
    }
}

#[test]
fn a_quotation_gives_each_line_once_in_document_order() {
    let lines = wording(SK).quote(&["10.8.c", "7.4.a", "no such clause", "7.4", "10.8.a", "7.4.a"]);
    let outline: Vec<_> = lines.iter().map(|it| (&*it.clause, it.depth, it.marker.as_deref(), it.cited)).collect();
    let expected = [
        ("7.4", 0, Some("4."), true),
        ("7.4.a", 1, Some("(a)"), true),
        ("7.4.b", 1, Some("(b)"), false),
        ("10.8", 0, Some("8."), false),
        ("10.8.a", 1, Some("(a)"), true),
        ("10.8.c", 1, Some("(c)"), true),
        ("10.8", 0, None, false),
    ];
    assert_eq!(outline, expected);
    assert_eq!(wording(SI).quote(&["3.9.6.g"])[0].text, "Poplava, visoka in talna voda");
}

#[test]
fn every_clause_can_be_found_in_its_quotation() {
    for wording in WORDINGS.iter() {
        for clause in wording.clauses().filter(|clause| clause.kind() != ClauseKind::Section) {
            let lines = wording.quote(&[clause.id()]);
            assert!(lines.iter().any(|line| line.article == clause.id() || line.cited), "{clause:?}");
            assert!(clause.own_text().lines().all(|text| lines.iter().any(|line| line.text == text)), "{clause:?}");
        }
    }
}

#[test]
fn each_wording_is_its_source_plus_its_errata() {
    for wording in WORDINGS.iter() {
        assert_eq!(wording.departures(pack(wording.id()).get("source.txt").unwrap()), []);
    }
}

#[test]
fn a_silent_change_is_caught_in_its_clause() {
    let rows = [
        (SI, "tri dni ali manj", "pet dni ali manj", "11.4"),
        (SI, "tri dni ali manj", "tri dni", "11.4"),
        (SI, "tri dni ali manj", "tri delovne dni ali manj", "11.4"),
        (SI, "10 % od", "15 % od", "11.4"),
        (SI, "17,2 m", "17.2 m", "3.4.1"),
        (SI, "iz (1) ali (2) odstavka", "iz (1) ali (3) odstavka", "2.3"),
        (SI, "izliv vode, zemeljski", "izliv vode zemeljski", "2.3"),
        (SI, "iztek - lekaža", "iztek lekaža", "2.3"),
        (SI, "zaradi hišne gobe", "zaradi hišne", "3.9.6.b"),
        (SI, "listina o", "listino o", "preamble"),
        (SI, "ZAVAROVALNI KRAJ", "KRAJ", "6"),
        (SK, "Miestom poistenia je", "poistenia je", "4.1"),
        (SK, "sa nevzťahuje na odpisy", "sa ne vzťahuje na odpisy", "6.6"),
        (SK, "07.03.2018", "07.03.2018 Koniec", "11.3"),
        (SK, "07.03.2018", "07.03.", "11.3"),
        (SK, "- 10. Ekonomické", "- 11. Ekonomické", "7.11"),
        (CZ, "dílů se odečítá", "dílů se neodečítá", "I.5.4"),
        (CZ, "- [2.] Pojištění se sjednává jako", "- 2. Pojištění se sjednává jako", "1.2"),
    ];
    for (id, from, to, clause) in rows {
        let departures = departures_after(id, "wording.md", from, to);
        assert_eq!(departures.iter().map(Departure::clause).collect::<Vec<_>>(), [clause], "{to}: {departures:?}");
    }
}

#[test]
fn a_departure_shows_both_texts() {
    let departures = departures_after(SI, "wording.md", "10 % od", "15 % od");
    assert_eq!(departures[0].to_string(), "11.4: wording.md has “15” where source.txt:254 has “10”");
}

#[test]
fn an_erratum_counts_only_in_its_own_clause_and_only_if_applied() {
    let misplaced = departures_after(SK, "errata.toml", "3.1.a.i", "3.1.a.ii");
    assert!(matches!(misplaced[..], [Departure::Text { .. }, Departure::UnusedErratum(_)]), "{misplaced:?}");

    let not_applied = departures_after(SI, "wording.md", "na stvareh nastal", "na starih nastal");
    let messages: Vec<_> = not_applied.iter().map(Departure::to_string).collect();
    assert_eq!(messages, ["4.2: the erratum from “na starih” to “na stvareh” matches nothing"]);
}

#[test]
fn a_wrong_or_empty_source_departs() {
    assert!(!wording(SK).departures("").is_empty());
    assert!(!wording(SK).departures(pack(SI).get("source.txt").unwrap()).is_empty());
}
