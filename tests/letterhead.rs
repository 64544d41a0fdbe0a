//! Whose letterhead it is, its logo, and what must fit into the head.

use std::fs;

use base64::{Engine, engine::general_purpose::STANDARD};
use resvg::tiny_skia::Pixmap;

use crate::support::{Desk, case, path};

#[test]
fn another_insurers_claim_takes_nothing_from_the_letterhead() {
    let letter = |claim: &str| {
        let desk = Desk::with_claim(claim);
        let run =
            desk.run(&["letter", "claim.toml", "--letterhead", &path("examples/letterhead.toml"), "-o", "a.html"]);
        (desk.read("a.html"), run.err)
    };
    let (html, warnings) = letter(&case("si-plain", &[]));
    assert!(["Bratislav", "00 000 001", "Odbor", "<img", "0b6e6e"].iter().all(|part| !html.contains(part)), "{html}");
    assert!(warnings.contains("another insurer"), "{warnings}");
    let (html, warnings) = letter(&case("sk-plain", &[("Vzorová poisťovňa, a.s.", "VZOROVA POISTOVNA a. s.")]));
    assert!(html.contains("V Bratislave") && !warnings.contains("another insurer"));
}

fn with_logo(bytes: &[u8]) -> Desk {
    Desk::with_claim(&case("sk-plain", &[])).with("logo.jpg", bytes).with("head.toml", "format = 1\nlogo = 'logo.jpg'")
}

/// Its size, and whether its first and its last corner are red or blue.
fn printed(name: &str) -> (u32, u32, [&'static str; 2]) {
    let desk = with_logo(&fs::read(path(&format!("tests/logos/{name}"))).unwrap());
    desk.run(&["letter", "claim.toml", "--letterhead", "head.toml", "-o", "a.html"]).ok();
    let png = STANDARD.decode(desk.read("a.html").split("base64,").nth(1).unwrap().split('"').next().unwrap()).unwrap();
    let picture = Pixmap::decode_png(&png).unwrap();
    let colour = |(x, y)| match picture.pixel(x, y).map(|pixel| (pixel.red() > 150, pixel.blue() > 150)).unwrap() {
        (true, false) => "red",
        (false, true) => "blue",
        _ => "other",
    };
    (picture.width(), picture.height(), [(2, 2), (picture.width() - 3, picture.height() - 3)].map(colour))
}

/// Each is 64 × 32, red on the left and blue on the right.
#[test]
fn a_jpeg_is_printed_as_a_viewer_shows_it() {
    assert_eq!(printed("halves-cmyk.jpg"), (64, 32, ["red", "blue"]));
    assert_eq!(printed("halves-turned.jpg"), (32, 64, ["red", "blue"]));
    let whole = fs::read(path("tests/logos/halves-turned.jpg")).unwrap();
    let errors =
        with_logo(&whole[..whole.len() - 20]).run(&["letter", "claim.toml", "--letterhead", "head.toml"]).refused();
    assert!(errors.contains("head.toml:2: logo"), "{errors}");
}

#[test]
fn an_address_that_overflows_the_window_is_a_warning() {
    let warnings = |lines: usize| {
        let address = "\"Areál družstva, budova 12\", ".repeat(lines);
        Desk::with_claim(&case("sk-plain", &[("\"Mlynská 12\", ", &address)])).run(&["letter", "claim.toml"]).err
    };
    assert!(warnings(12).contains("window") && !warnings(6).contains("window"));
}

#[test]
fn an_engineers_signs_and_words_bullet_are_printed() {
    let desk = Desk::with_claim(&case("sk-plain", &[("\"Pekáreň\"", "\"Pec ⌀ ≈ 2 m, ≤ 3 → ≥ 4 \u{f0b7} rúra\"")]));
    desk.run(&["letter", "claim.toml", "-o", "a.pdf"]).ok();
    assert!(desk.run(&["letter", "claim.toml"]).ok().contains("• rúra"));
}
