//! Is a file opened within its budget and refused beyond it, however it hides what it unpacks to?
#![expect(clippy::unwrap_used, reason = "a test fails by panicking")]

use hayro_syntax::object::{ObjectIdentifier, Stream};
use klauzula_pdf::{Refusal, apart, open, unpacked};
use miniz_oxide::deflate::{compress_to_vec, compress_to_vec_zlib};

const SIZE: usize = 200_000;
const FLATE: &str = "/Filter /FlateDecode";
const ROOT: &str = "%PDF-1.5\n1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj\n";
const PAGES: &str = "2 0 obj << /Type /Pages /Kids [3 0 R] >> endobj 3 0 obj << /Type /Page >> endobj\n";

fn spaces() -> Vec<u8> {
    compress_to_vec_zlib(&vec![b' '; SIZE], 6)
}

fn stream(number: u32, keys: &str, data: &[u8]) -> Vec<u8> {
    // Of two lengths the first counts, so `keys` may give another.
    let head = format!("{number} 0 obj << {keys} /Length {} >> stream\n", data.len());
    [head.as_bytes(), data, b"\nendstream endobj\n"].concat()
}

/// One page, and these objects. The parser finds them without a table.
fn file(objects: &[u8], trailer: &str) -> Vec<u8> {
    [ROOT.as_bytes(), PAGES.as_bytes(), objects, format!("trailer << /Root 1 0 R {trailer} >>").as_bytes()].concat()
}

/// Its pages, or its refusal.
fn opened(file: &[u8], budget: usize) -> Result<usize, Refusal> {
    open(file.to_vec(), budget).map(|pdf| pdf.pages().len())
}

#[test]
fn an_object_stream_counts_however_it_is_packed() {
    let hidden_end = [&b"\0\x09\0\xf6\xffendstream"[..], &compress_to_vec(&vec![b' '; SIZE], 6)].concat();
    let whole = spaces();
    let packings = [
        (FLATE, whole.clone()),
        ("/F /Fl", whole.clone()),
        ("/F#69lter [/FlateDecode]", whole.clone()),
        (FLATE, compress_to_vec(&vec![b' '; SIZE], 6)),
        (FLATE, whole[..whole.len() - 6].to_vec()),
        ("/Filter /FlateDecode /Length 8 0 R", hidden_end),
        ("/Filter /RunLengthDecode", b"\x81 ".repeat(SIZE / 128)),
    ];
    for (keys, data) in packings {
        let file = file(&stream(9, &format!("/Type /ObjStm /N 1 {keys}"), &data), "");
        assert_eq!([opened(&file, 2 * SIZE), opened(&file, SIZE / 2)], [Ok(1), Err(Refusal::TooLarge)], "{keys}");
    }
}

#[test]
fn the_budget_is_for_all_object_streams_and_for_no_other() {
    let three = |kind: &str| [7, 8, 9].map(|number| stream(number, &format!("{kind} {FLATE}"), &spaces())).concat();
    assert_eq!(opened(&file(&three("/Type /ObjStm /N 1"), ""), 2 * SIZE), Err(Refusal::TooLarge));
    assert_eq!(opened(&file(&three("/Subtype /Image"), ""), 0), Ok(1));
}

#[test]
fn a_cross_reference_stream_counts_with_its_entries_and_with_what_it_names() {
    let table = |rows: &[u8]| stream(8, &format!("/W [1 1 0] {FLATE}"), &compress_to_vec_zlib(rows, 6));
    let many = file(&table(&[1, 9].repeat(SIZE / 20)), "");
    assert_eq!([opened(&many, 10 * SIZE), opened(&many, SIZE)], [Ok(1), Err(Refusal::TooLarge)]);

    // An entry of kind 1 gives an offset, and one of kind 2 the number of an object stream.
    let picture = stream(19, &format!("/Subtype /Image {FLATE}"), &spaces());
    let with = |other: &[u8]| opened(&file(&[&picture, other].concat(), ""), SIZE / 2);
    assert_eq!([with(&table(&[1, 19])), with(&table(&[2, 9]))], [Ok(1); 2]);
    let inside_number = u8::try_from(ROOT.len() + PAGES.len() + 1).unwrap();
    let hiding = [
        table(&[2, 19]),
        table(&[2, 9, 1, inside_number]),
        [table(&[2, 9]), format!("xref 9 1 {inside_number:010} 00000 n \n").into_bytes()].concat(),
        stream(19, "/Type /ObjStm", b""),
    ];
    assert_eq!(hiding.map(|other| with(&other)), [Err(Refusal::TooLarge); 4]);
}

#[test]
fn what_cannot_be_measured_counts_at_its_worst() {
    let small = compress_to_vec_zlib(&Vec::from_iter(0..=255), 6);
    let with = |keys: &str, trailer| opened(&file(&stream(9, &format!("/Type /ObjStm {keys}"), &small), trailer), SIZE);
    assert_eq!(with(FLATE, ""), Ok(1));
    assert_eq!(with(FLATE, "/Encrypt 7 0 R"), Err(Refusal::TooLarge));
    for keys in ["/Filter [/Fl /Fl]", "/Filter /LZWDecode", "/Filter 7 0 R", "/Filter [7 0 R]"] {
        assert_eq!(with(keys, ""), Err(Refusal::TooLarge), "{keys}");
    }
}

#[test]
fn pages_cannot_multiply_by_sharing_their_kids() {
    let fork = |next: u32| format!("[{}]", format!("<< /Type /Pages /Kids {next} 0 R >>").repeat(2));
    let tree = |lists: &[u8], last: u32| {
        let ends = format!("{ROOT}2 0 obj << /Kids 3 0 R >> endobj {last} 0 obj [<< /Type /Page >>] endobj\n");
        opened(&[ends.as_bytes(), lists, b"trailer << /Root 1 0 R >>"].concat(), SIZE)
    };
    for (levels, expected) in [(3, Ok(8)), (12, Err(Refusal::TooLarge))] {
        let (mut plain, mut list, mut members) = (String::new(), String::new(), String::new());
        for number in 3..3 + levels {
            plain += &format!("{number} 0 obj {} endobj\n", fork(number + 1));
            list += &format!("{number} {} ", members.len());
            members += &fork(number + 1);
        }
        let keys = format!("/Type /ObjStm /N {levels} /First {} {FLATE}", list.len());
        let packed = stream(99, &keys, &compress_to_vec_zlib((list + &members).as_bytes(), 6));
        assert_eq!([tree(plain.as_bytes(), 3 + levels), tree(&packed, 3 + levels)], [expected; 2]);
    }
}

fn read(keys: &str, data: &[u8], limit: usize) -> Result<Vec<u8>, Refusal> {
    let pdf = open(file(&stream(9, keys, data), ""), 0).unwrap();
    unpacked(&pdf.xref().get::<Stream<'_>>(ObjectIdentifier::new(9, 0)).unwrap(), limit)
}

#[test]
fn a_stream_is_unpacked_up_to_its_limit() {
    let hex: String = spaces().iter().map(|byte| format!("{byte:02x}")).collect();
    let group = |bytes: &[u8]| {
        let number = (0..4).fold(0, |number, at| number << 8 | u32::from(*bytes.get(at).unwrap_or(&0)));
        [4, 3, 2, 1, 0].map(|power| b'!' + (number / 85_u32.pow(power) % 85) as u8)
    };
    let packings = [
        ("", vec![b' '; SIZE]),
        (FLATE, spaces()),
        ("/Filter /FlateDecode /DecodeParms << /Predictor 1 >>", spaces()),
        ("/Filter [/ASCIIHexDecode /FlateDecode]", hex.into_bytes()),
        ("/Filter [/ASCII85Decode /FlateDecode]", spaces().chunks(4).flat_map(group).collect()),
        ("/Filter /RunLengthDecode", [&b"\x9d ".repeat(SIZE / 100)[..], b"\x80"].concat()),
    ];
    for (keys, data) in packings {
        assert!(read(keys, &data, 2 * SIZE) == Ok(vec![b' '; SIZE]), "{keys}");
        assert!(read(keys, &data, SIZE - 1) == Err(Refusal::TooLarge), "{keys}");
    }
}

#[test]
fn a_stream_that_is_cut_short_is_damaged() {
    assert_eq!(read(FLATE, &spaces()[..100], SIZE), Err(Refusal::Damaged));
}

#[test]
fn a_panic_apart_is_a_refusal() {
    assert_eq!([apart(|| 7), apart(|| panic!("as the parser might"))], [Ok(7), Err(Refusal::Damaged)]);
}
