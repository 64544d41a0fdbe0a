//! The forms in which claims come.

use crate::{claim::line, office::Office};

#[test]
fn lines_an_array_and_a_folder_give_the_same_claims() {
    // The bracket and the comma in the number must not end a claim of the array.
    let [first, second] = [line("1],", 10), line("2", 20)];
    let utf16 = format!("\u{feff}{first}{second}").encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<u8>>();
    let office = Office::new()
        .with("claims.jsonl", format!("{first}\n{second}"))
        .with("utf16.jsonl", utf16)
        .with("claims.json", format!("[\n{first},\n{second}]"))
        .with("in/a.json", &first)
        .with("in/below/b.json", &second);
    for input in ["claims.jsonl", "utf16.jsonl", "claims.json", "in"] {
        office.run_with(input, |batch| batch.format = None).ok();
        assert_eq!(office.column("amount"), ["9.00", "18.00", "27.00"], "{input}");
    }
}

#[test]
fn a_slip_in_an_array_refuses_that_claim_alone_and_names_its_line() {
    let claims = format!("[\n{},\n{{ torn }},\n{}]", line("1", 10).trim(), line("3", 20));
    let office = Office::new().with("claims.json", claims);
    let run = office.run_with("claims.json", |_| {});
    assert!(run.told.contains("claims.json:3: This is not valid JSON"), "{}", run.told);
    assert_eq!(office.column("decision")[..3], ["paid", "error", "paid"]);
}

#[test]
fn an_array_that_is_cut_short_stops_the_batch_and_leaves_no_letter() {
    let office = Office::new().with("claims.json", format!("[\n{}", line("1", 10)));
    assert!(office.run_with("claims.json", |_| {}).refused().contains("claims.json:2"));
    assert_eq!(office.visible(), [""; 0]);
}
