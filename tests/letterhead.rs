//! Whose letterhead it is, its logo, and what must fit into the head.

use std::fs;

use base64::{Engine, engine::general_purpose::STANDARD};
use hayro_syntax::{Pdf, content::UntypedIter, object::Object};
use resvg::tiny_skia::Pixmap;

use crate::support::{Desk, case, flowed, path};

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

/// The width and the red, green and blue of each pixel, for each picture that the PDF's first page draws.
fn drawn(desk: &Desk, options: &[&str]) -> Vec<(usize, Vec<u8>)> {
    desk.run(&[&["letter", "claim.toml", "-o", "a.pdf"], options].concat()).ok();
    let pdf = Pdf::new(fs::read(desk.path("a.pdf")).unwrap()).unwrap();
    let page = &pdf.pages()[0];
    let (mut instructions, mut pictures) = (UntypedIter::new(page.page_stream().unwrap()), Vec::new());
    while let Some(instruction) = instructions.next() {
        if let (b"Do", Some(Object::Name(name))) = (&instruction.operator[..], instruction.operands().next()) {
            let picture = page.resources().get_x_object(name).unwrap();
            pictures.push((picture.dict().get("Width").unwrap(), picture.decoded().unwrap().into_owned()));
        }
    }
    pictures
}

#[test]
fn a_logo_may_be_png_jpeg_or_svg() {
    // Each with its own width and height, a point in those units, and the colour there.
    let logos = [
        ("tests/logos/logo.png", (120, 40), (60, 20), [131, 193, 193]),
        // A third of cyan and a quarter of black.
        ("tests/logos/logo.jpg", (120, 40), (60, 20), [129, 193, 193]),
        ("examples/logo.svg", (230, 64), (28, 16), [0x0b, 0x6e, 0x6e]),
    ];
    for (logo, size, point, colour) in logos {
        // The file's name says nothing, and is taken from the letterhead's folder.
        let desk = Desk::with_claim(&case("sk-plain", &[])).with("head/logo", fs::read(path(logo)).unwrap());
        let desk = desk.with("head/head.toml", "format = 1\nlogo = 'logo'");
        let [(width, pixels)] = &drawn(&desk, &["--letterhead", "head/head.toml"])[..] else { panic!("{logo}") };
        let height = pixels.len() / 3 / width;
        assert!(*width >= size.0 && height.abs_diff(width * size.1 / size.0) <= 1, "{logo}: {width} × {height}");
        let found = &pixels[3 * (point.1 * height / size.1 * width + point.0 * width / size.0)..][..3];
        assert!(found.iter().zip(colour).all(|(found, own)| found.abs_diff(own) <= 3), "{logo}: {found:?}");
    }
    assert!(drawn(&Desk::with_claim(&case("sk-plain", &[])), &[]).is_empty());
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
    assert!(flowed(&desk.run(&["letter", "claim.toml"]).ok()).contains("Pec ⌀ ≈ 2 m, ≤ 3 → ≥ 4 • rúra"));
}
