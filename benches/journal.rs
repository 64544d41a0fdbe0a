//! How long does a journal of half a million postings take, and how much memory?

use std::{fs, io::Write, path::Path, process::Command};

use klauzula_values::{Date, add_days};

use crate::support::{klauzula, median, run};

const POSTINGS: i64 = 500_000;
/// Prints the most kilobytes that the command after it held.
const PEAK: &str = "import resource, subprocess, sys; subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True); \
    print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";

/// Two years in which every third posting is revenue: the day, the document, the text, both accounts and the amount.
fn postings() -> impl Iterator<Item = [String; 6]> {
    let first: Date = "2025-01-01".parse().unwrap();
    (0..POSTINGS).map(move |at| {
        let day = add_days(first, at * 730 / POSTINGS);
        let (debit, credit) = [("311000", "602100"), ("311000", "343021"), ("221001", "311000")][at as usize % 3];
        let (day, amount) = (
            format!("{}.{}.{}", day.day(), day.month(), day.year()),
            format!("{},{:02}", at * 7919 % 90_000, at % 100),
        );
        [
            day,
            format!("FV{:07}", at / 3),
            format!("Prodej služeb, zakázka {}", at / 3),
            debit.into(),
            credit.into(),
            amount,
        ]
    })
}

pub(crate) fn bench() {
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR"));
    let (header, text, workbook) =
        (["Datum", "Doklad", "Text", "MD", "Dal", "Částka"], folder.join("journal.csv"), folder.join("journal.xlsx"));
    let mut file = std::io::BufWriter::new(fs::File::create(&text).unwrap());
    let mut book = rust_xlsxwriter::Workbook::new();
    let sheet = book.add_worksheet_with_low_memory().unwrap();
    for (row, cells) in (0..).zip(std::iter::once(header.map(String::from)).chain(postings())) {
        writeln!(file, "{}", cells.join(";")).unwrap();
        sheet.write_row(row, 0, cells).unwrap();
    }
    file.flush().unwrap();
    book.save(&workbook).unwrap();
    for path in [text, workbook] {
        let arguments = ["ledger", path.to_str().unwrap(), "--accounts", "60", "--json"];
        let time = median(3, || run(&mut klauzula(&arguments)));
        let peak = Command::new("python3")
            .args(["-c", PEAK, env!("CARGO_BIN_EXE_klauzula")])
            .args(arguments)
            .output()
            .unwrap();
        let megabytes = String::from_utf8(peak.stdout).unwrap().trim().parse::<u64>().unwrap() >> 10;
        let size = fs::metadata(&path).unwrap().len() >> 20;
        println!(
            "{POSTINGS} postings, {size} MB of {}: {time:.2?}, {megabytes} MB",
            path.extension().unwrap().display()
        );
        fs::remove_file(path).unwrap();
    }
}
