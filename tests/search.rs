//! `klauzula search`, and its kept index. The search crate has the tests of what is found.

use std::fs;

use crate::support::{Desk, case, klauzula};

#[test]
fn a_silent_wording_gives_the_comparisons_answer() {
    let text = klauzula(&["search", "spoluúčasť", "--wording", "sk-opppp-2018", "--handler-lang", "sk"]).ok();
    assert!(text.contains("Podmienky spoluúčasť neupravujú.") && text.contains("\nsk-opppp-2018:11.1 "), "{text}");
}

#[test]
fn a_citation_of_nothing_says_so_and_offers_its_parent() {
    let text = klauzula(&["search", "čl. 7 bod 44 písm. b)", "--wording", "sk-opppp-2018"]).ok();
    assert!(text.starts_with("There is no clause 7.44.b. The nearest above it:\n\nsk-opppp-2018:7 "), "{text}");
}

#[test]
#[cfg(target_os = "linux")]
fn a_kept_index_changes_no_result() {
    let metadata = "format = 1\ntitle = \"T\"\nshort_name = \"T\"\nlanguage = \"cs\"\ncountry = \"cz\"\n";
    let text = |word: &str| format!("# T\n\n## Článek 1\n\n1. Pojištěn je {word}.\n");
    let desk = (0..6).fold(Desk::new(), |desk, number| {
        desk.with(&format!("packs/p{number}/wording.toml"), metadata)
            .with(&format!("packs/p{number}/wording.md"), text("bagr"))
    });
    let search = |query: &str| {
        let mut command = desk.command(&["--wordings", "packs", "search", query, "--json"]);
        let output = command.env("XDG_CACHE_HOME", desk.path("cache")).output().unwrap();
        assert!(output.status.success());
        String::from_utf8(output.stdout).unwrap()
    };
    let fresh = search("bagr požár");
    let kept = fs::read_dir(desk.path("cache/klauzula")).unwrap().next().unwrap().unwrap().path();
    let (bytes, written) = (fs::read(&kept).unwrap(), kept.metadata().unwrap().modified().unwrap());
    assert_eq!(search("bagr požár"), fresh);
    assert_eq!(kept.metadata().unwrap().modified().unwrap(), written, "a good index is read, not made again");

    let mut flipped = bytes.clone();
    flipped[bytes.len() / 2] ^= 1;
    for damaged in [&flipped[..], &bytes[..bytes.len() / 2], b""] {
        fs::write(&kept, damaged).unwrap();
        assert_eq!(search("bagr požár"), fresh);
    }

    // The same length and the same time of modification, as after a copy that keeps times.
    let changed = desk.path("packs/p3/wording.md");
    let modified = changed.metadata().unwrap().modified().unwrap();
    fs::write(&changed, text("rypl")).unwrap();
    fs::File::options().write(true).open(&changed).unwrap().set_modified(modified).unwrap();
    assert!(search("rypl").contains("p3:1.1"));
    fs::remove_dir_all(desk.path("packs/p3")).unwrap();
    assert!(!search("rypl").contains("p3:1.1"));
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
        hits[0]["id"].as_str().unwrap().starts_with("si-")
            && hits[0]["score"].as_f64().unwrap() >= hits[1]["score"].as_f64().unwrap()
    );
    assert!(klauzula(&["search", "zmeetrsenie"]).ok().contains("Did you mean “zemetrasen"));
    for (query, count) in [("", 0), ("\"", 0), ("-požiar AND (", 2), (&"požiar ".repeat(1500), 2)] {
        let hits = klauzula(&["search", "--json", "--limit", "2", "--", query]).json();
        assert_eq!(hits.as_array().unwrap().len(), count, "{query:.20}");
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
