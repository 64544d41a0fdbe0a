//! `klauzula import`, as a compliance officer runs it. `crates/import/tests` covers the layouts.

use std::{
    fs,
    io::{Cursor, Write},
};

use zip::{ZipWriter, write::SimpleFileOptions};

use crate::support::{Desk, Run, path};

const WORDING: &str = "Poistné podmienky (PP 2026)\r\n\r\nČlánok 1\r\nPlnenie\r\n\r\n\
                       - Poisťovateľ uhradí ško-\r\n\r\ndu.\r\n- Spoluúčasť je 10 %.\r\n";

fn import(desk: &Desk, folder: &str) -> Run {
    desk.run(&["import", "pp.txt", "--lang", "sk", "-o", folder])
}

#[test]
fn a_new_pack_can_be_shown_at_once() {
    let desk = Desk::new().with("pp.txt", WORDING);
    let printed = import(&desk, "own/packs/pp-2026").ok();
    let guess = "source.txt:8: joined “ško- du.” into “škodu.”";
    assert!(printed.contains(guess) && printed.contains("Articles: 1, clauses: 3, errata: 1"), "{printed}");
    assert!(desk.read("own/packs/pp-2026/review.txt").contains(guess));
    assert_eq!(desk.read("own/packs/pp-2026/source.txt"), WORDING);
    assert!(desk.read("own/packs/pp-2026/wording.toml").contains("short_name = \"PP 2026\""));
    assert_eq!(fs::read_dir(desk.path("own/packs")).unwrap().count(), 1);
    assert!(desk.run(&["--wordings", "own/packs", "show", "pp-2026:1.1"]).ok().contains("uhradí škodu."));
}

#[test]
fn the_encoding_does_not_matter() {
    let utf16: Vec<u8> = "\u{feff}".encode_utf16().chain(WORDING.encode_utf16()).flat_map(u16::to_le_bytes).collect();
    let [plain, wide] = [WORDING.as_bytes(), &utf16].map(|bytes| {
        let desk = Desk::new().with("pp.txt", bytes);
        import(&desk, "pp").ok();
        desk.read("pp/wording.md")
    });
    assert_eq!(plain, wide);
}

#[test]
fn a_docx_is_told_by_its_content() {
    let mut zip = ZipWriter::new(Cursor::new(Vec::new()));
    zip.start_file("word/document.xml", SimpleFileOptions::default()).unwrap();
    zip.write_all("<document><body><p><r><t>§ 1</t><br/><t>(1) Text.</t></r></p></body></document>".as_bytes())
        .unwrap();
    let desk = Desk::new().with("pp.txt", zip.finish().unwrap().into_inner());
    import(&desk, "pp").ok();
    assert_eq!(desk.read("pp/source.txt"), "§ 1\n(1) Text.\n");
}

#[test]
fn nothing_is_overwritten() {
    let desk = Desk::new().with("pp.txt", WORDING).with("full/notes.txt", "mine").with("file", "mine");
    fs::create_dir(desk.path("empty")).unwrap();
    import(&desk, "empty").ok();
    for taken in ["empty", "full", "file"] {
        assert!(import(&desk, taken).refused().contains("exists"));
    }
    assert_eq!([desk.read("full/notes.txt"), desk.read("file")], ["mine", "mine"]);
    assert!(import(&desk, "my pack").refused().contains("cannot be a pack’s id"));
    assert!(import(&desk, "sk-opppp-2018").refused().contains("built-in"));
}

#[test]
fn a_refusal_leaves_nothing_behind() {
    for (content, cause) in [("Dobrý deň.", "no article"), ("%PDF-1.7", "PDF is damaged"), ("PK\u{3}\u{4}", "damaged")]
    {
        let desk = Desk::new().with("pp.txt", content);
        assert!(import(&desk, "own/pp").refused().contains(cause));
        assert!(!desk.path("own").exists());
    }
}

#[test]
fn a_web_page_is_named_as_one_unless_it_holds_clauses() {
    let pages = [
        "<!DOCTYPE html>\n<html>\n<head>\n<title>404</title>\n</head>\n<body>\n<h1>Nenájdené</h1>\n</body>\n</html>",
        "\u{feff}\r\n<HTML><BODY>Prihláste sa.</BODY></HTML>",
        "<?xml version=\"1.0\"?><!-- cache --><html><body>Moved</body></html>",
    ];
    for page in pages {
        let errors = Desk::new().with("pp.pdf", page).run(&["import", "pp.pdf", "--lang", "sk", "-o", "pp"]).refused();
        assert!(errors.contains("pp.pdf: It is a web page"), "{errors}");
    }
    let desk = Desk::new().with("pp.txt", format!("<html>\n\n{WORDING}\n</html>"));
    assert!(import(&desk, "pp").ok().contains("Articles: 1, clauses: 3"));
}

#[test]
fn english_needs_a_country() {
    let (desk, source) = (Desk::new(), path("wordings/sk-opppp-2018/source.txt"));
    let arguments = ["import", &source, "--lang", "en", "-o", "pp", "--country", "si", "--title", "My \"terms\""];
    assert!(desk.run(&arguments[..6]).refused().contains("--country"));
    desk.run(&arguments).ok();
    let metadata: toml::Table = desk.read("pp/wording.toml").parse().unwrap();
    assert_eq!([&metadata["country"], &metadata["title"]], [&"si".into(), &"My \"terms\"".into()]);
}

#[test]
fn a_pdf_is_told_by_its_content() {
    let desk = Desk::new().with("pp.txt", fs::read(path("docs/own-wording.pdf")).unwrap());
    assert!(import(&desk, "pp").ok().contains("Articles: 5, clauses: 17"));
    assert!(desk.read("pp/source.txt").contains("(1) Oznámenia sa doručujú písomne."));
    desk.run(&["check", "pp"]).ok();
}

#[test]
fn check_fails_until_the_findings_are_accepted() {
    let desk = Desk::new().with("pp.txt", "Podmienky\nČlánok 1\nKryje požiar.\nČlánok 3\nNekryje vojnu.\n");
    let printed = import(&desk, "pp").ok();
    let finding = "source.txt:4: the article before “Článok 3” is missing";
    assert_eq!(printed.lines().nth(1), Some(finding));
    assert!(printed.contains("set `accepted = true` in findings.toml"), "{printed}");
    let Run { code, out, .. } = desk.run(&["check", "pp"]);
    assert!(code == 1 && out.contains(finding), "{out}");
    fs::write(desk.path("pp/findings.toml"), desk.read("pp/findings.toml").replace("= false", "= true")).unwrap();
    desk.run(&["check", "pp"]).ok();
}

#[test]
fn the_report_comes_in_the_handlers_language() {
    let desk = Desk::new().with("pp.txt", "Pogoji\n1. člen\nKrije požar.\n3. člen\nNe krije vojne.\n");
    let printed = desk.run(&["--handler-lang", "cs", "import", "pp.txt", "--lang", "sl", "-o", "pp"]).ok();
    for report in [printed, desk.read("pp/review.txt"), desk.read("pp/findings.toml")] {
        assert!(report.contains("chybí článek před „3. člen“"), "{report}");
    }
}
