//! From a claim file to its letter: `cargo run --example claim_to_pdf -- examples/sk-bakery.toml letter.pdf`

use klauzula::{Klauzula, Language, letter::Options};

fn main() -> Result<(), klauzula::Error> {
    let mut arguments = std::env::args().skip(1);
    let claim = arguments.next().unwrap_or("examples/sk-bakery.toml".into());
    let pdf = arguments.next().unwrap_or("letter.pdf".into());

    let klauzula = Klauzula::new();
    let settled = klauzula.settle_file(claim)?;
    let about_letter = settled.write_letter(&pdf, &Options::default())?;
    for warning in settled.warnings().iter().chain(&about_letter) {
        eprintln!("{}", settled.warning_text(warning, Language::En));
    }
    println!("{pdf}: {} {}", settled.payable(), settled.claim().policy.currency.code());
    Ok(())
}
