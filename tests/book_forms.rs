//! One set of books, written in every form that a firm may send, settles to the same cent.

use std::fmt::Write;

use klauzula_calculator::Library;
use klauzula_claim::Document;
use klauzula_values::{Date, Money, Period, add_days};
use proptest::prelude::*;
use rust_xlsxwriter::Workbook;

use crate::{
    generate::{Dice, dice, months, seeded},
    support::{Desk, case},
};

struct Invoice {
    day: Date,
    account: u32,
    /// Whole tens of euros, so that thousands with two decimals lose nothing. A credit note is negative.
    cents: i64,
}

struct Books(Vec<Invoice>);

/// A reference, and its files.
type Form = (String, Vec<(String, Vec<u8>)>);

fn local(cents: i64) -> String {
    Money::from_cents(cents.into()).unwrap().to_string().replace('.', ",")
}

fn dotted(day: Date) -> String {
    format!("{}.{}.{}", day.day(), day.month(), day.year())
}

fn slashed(month: Date) -> String {
    format!("{:02}/{}", month.month(), month.year())
}

fn all_months() -> impl Iterator<Item = Date> {
    months("2025-01-01".parse().unwrap(), "2026-06-30".parse().unwrap())
}

fn one_file(keys: &str, text: impl Into<Vec<u8>>) -> Form {
    (format!("{{ file = 'a.xls', {keys} }}").replace(",  }", " }"), vec![("a.xls".into(), text.into())])
}

impl Books {
    fn draw(dice: &mut Dice) -> Self {
        let mut invoices = Vec::new();
        for month in all_months() {
            let share = if month.year() == 2026 && (3..=5).contains(&month.month()) { 3 } else { 10 };
            for at in 0..7 {
                let cents = i64::from(1200 + dice.below(600)) * share / 10 * 1000;
                let day = add_days(month, dice.below(Period::month_of(month).days()).into());
                invoices.push(Invoice {
                    day,
                    account: [602_100, 604_000][at % 2],
                    cents: if at == 6 { -cents / 10_000 * 1000 } else { cents },
                });
            }
        }
        invoices.sort_by_key(|invoice| invoice.day);
        Self(invoices)
    }

    fn sum(&self, is: impl Fn(&Invoice) -> bool) -> i64 {
        self.0.iter().filter(|invoice| is(invoice)).map(|invoice| invoice.cents).sum()
    }

    fn of(&self, month: Date, is: impl Fn(&Invoice) -> bool) -> i64 {
        self.sum(|invoice| invoice.day.first_of_month() == month && is(invoice))
    }

    fn month(&self, month: Date) -> i64 {
        self.of(month, |_| true)
    }

    fn monthly(&self, header: &str, cells: impl Fn(Date) -> String) -> String {
        all_months().fold(format!("{header}\n"), |text, month| format!("{text}{};{}\n", slashed(month), cells(month)))
    }

    fn listed(&self, header: &str, line: impl Fn(usize, &Invoice) -> String) -> String {
        self.0.iter().enumerate().fold(format!("{header}\n"), |text, (at, invoice)| text + &line(at, invoice) + "\n")
    }

    fn tables(&self) -> Vec<Form> {
        let to_date = |month: Date| {
            self.sum(|invoice| invoice.day.year() == month.year() && invoice.day <= month.last_of_month())
        };
        let sides = |month| {
            format!(
                "{};{}",
                local(-self.of(month, |invoice| invoice.cents < 0)),
                local(self.of(month, |invoice| invoice.cents > 0))
            )
        };
        let part = |month, account| local(self.of(month, |invoice| invoice.account == account));
        let across = |cell: &dyn Fn(Date) -> String| all_months().map(cell).collect::<Vec<_>>().join(";");
        let statement = format!(
            "Účet;Název;{}\n501;Materiál;{}\n602100;Služby;{}\n604000;Zboží;{}\n",
            across(&slashed),
            across(&|_| "900".into()),
            across(&|month| part(month, 602_100)),
            across(&|month| part(month, 604_000))
        );
        let tagged = |row: &dyn Fn(String, String) -> String| {
            all_months().map(|month| row(slashed(month), local(self.month(month)))).collect::<String>()
        };
        let html = tagged(&|month, amount| format!("<tr><td>{month}<td align=right>{amount}&nbsp;&euro;"));
        let xml = tagged(&|month, amount| {
            format!(
                "<Row><Cell><Data ss:Type='String'>{month}</Data></Cell><Cell ss:Index='3'><Data ss:Type='Number'>{}</Data></Cell></Row>",
                amount.replace(',', ".")
            )
        });
        let space = "urn:schemas-microsoft-com:office:spreadsheet";
        vec![
            one_file("", self.monthly("Mesiac;Tržby", |month| local(self.month(month)))),
            one_file("running = true", self.monthly("Mesiac;Konečný stav", |month| local(to_date(month)))),
            one_file("scale = 1000", self.monthly("Mesiac;Tržby v tis. €", |month| local(self.month(month) / 1000))),
            one_file("scale = -1", self.monthly("Mesiac;Tržby", |month| local(-self.month(month)))),
            one_file("", self.monthly("Období;Obrat MD;Obrat Dal", sides)),
            one_file(
                "column = ['Služby', 'Tovar']",
                self.monthly("Mesiac;Služby;Tovar", |month| {
                    format!("{};{}", part(month, 602_100), part(month, 604_000))
                }),
            ),
            one_file("accounts = [602, 604]", statement.clone()),
            one_file("column = ['Služby', 'Zboží']", statement),
            one_file(
                "",
                format!(
                    "<html><style>td {{ color: red }}</style><h1>Tržby</h1><table><tr><th>Mesiac<th>Tržby{html}</table>"
                ),
            ),
            one_file(
                "",
                format!(
                    "<?xml version='1.0'?><Workbook xmlns='{space}' xmlns:ss='{space}'><Worksheet ss:Name='A'><Table>{xml}</Table></Worksheet></Workbook>"
                ),
            ),
        ]
    }

    fn lists(&self) -> Vec<Form> {
        let (closed, year_end) =
            (|account| self.sum(|invoice| invoice.day.year() == 2025 && invoice.account == account), "31.12.2025");
        let sides = |cents: i64| format!("{};{}", local(-cents.min(0)), local(cents.max(0)));
        let invoices = self.listed("Číslo;Vystaveno;DUZP;Splatnost;Základ;DPH", |at, Invoice { day, cents, .. }| {
            format!(
                "25{at:04};{};{};{};{};{}",
                dotted(add_days(*day, 9)),
                dotted(*day),
                dotted(add_days(*day, 30)),
                local(*cents),
                local(cents / 5)
            )
        });
        let till = self
            .listed("Dátum;Tržba", |_, invoice| format!("{} 21:15;{}", dotted(invoice.day), local(invoice.cents)));
        let mut journal = self.listed("Datum;Text;MD;Dal;Částka", |_, Invoice { day, account, cents }| {
            let (debit, credit) = if *cents < 0 { (*account, 311_000) } else { (311_000, *account) };
            format!(
                "{0};Prodej;{debit};{credit};{1}\n{0};DPH;311000;343021;{2}",
                dotted(*day),
                local(cents.abs()),
                local(cents / 5)
            )
        });
        let mut export = self.listed(
            "Konto ;Ime konta ;Dat knj ;Dat lis ;Tip;Opis ; Breme; Dobro",
            |_, Invoice { day, account, cents }| {
                let day = format!("{:02}{:02}{}", day.day(), day.month(), day.year());
                format!(
                    "1200 ;Kupci ;{day};{day}; ;Račun ;{}\n{} ;Prihodki ;{day};{day}; ;Račun ;{}",
                    sides(-cents),
                    account / 1000 + 7000,
                    sides(*cents)
                )
            },
        );
        let mut cards = "Dátum;Doklad;Text;Má dať;Dal;Zostatok\n".to_owned();
        for account in [602_100, 604_000] {
            writeln!(journal, "{year_end};Převod;{account};710000;{}", local(closed(account))).unwrap();
            writeln!(
                export,
                "{} ;Prihodki ;31122025;31122025;ZAP;Prenos ;{}",
                account / 1000 + 7000,
                sides(-closed(account))
            )
            .unwrap();
            writeln!(cards, "Účet {account} Tržby\n;;Počiatočný stav;0,00;0,00;0,00").unwrap();
            for invoice in self.0.iter().filter(|invoice| invoice.account == account) {
                writeln!(cards, "{};FV;Predaj;{};1,00", dotted(invoice.day), sides(invoice.cents)).unwrap();
            }
            // Nothing but its amount shows what this one is.
            writeln!(cards, "{year_end};ID;;{};0,00\nSpolu;;;1,00;2,00", sides(-closed(account))).unwrap();
        }
        vec![
            one_file("entries = true, column = 'Základ'", invoices),
            one_file("entries = true", till),
            one_file("accounts = '60'", journal),
            one_file("accounts = 76", export),
            one_file("accounts = '602, 604'", cards),
        ]
    }

    fn in_parts(&self) -> Vec<Form> {
        let (mut workbook, mut years, mut balances) = (Workbook::new(), Vec::new(), Vec::new());
        for year in [2025, 2026] {
            let (sheet, mut text) =
                (workbook.add_worksheet().set_name(year.to_string()).unwrap(), "Mesiac;Tržby\n".to_owned());
            sheet.write_row(0, 0, ["Mesiac", "Tržby"]).unwrap();
            for month in all_months().filter(|month| month.year() == year) {
                sheet
                    .write_row(month.month() as u32, 0, [i32::from(month.month()), (self.month(month) / 100) as i32])
                    .unwrap();
                writeln!(text, "{};{}", month.month(), local(self.month(month))).unwrap();
                let title =
                    format!("Obratová předvaha {}\nÚčet;Obrat MD;Obrat Dal;Konečný stav\n311000;5;1;4", slashed(month));
                balances.push((
                    format!("p{}.csv", balances.len()),
                    format!("{title}\n602000;0;{};7", local(self.month(month))).into(),
                ));
            }
            years.push((format!("tržby {year}.csv"), text.into()));
        }
        let names =
            |files: &[(String, Vec<u8>)]| format!("{:?}", files.iter().map(|(name, _)| name).collect::<Vec<_>>());
        vec![
            one_file("sheet = [2025, 2026]", workbook.save_to_buffer().unwrap()),
            (names(&years), years),
            (format!("{{ file = {}, accounts = '60' }}", names(&balances)), balances),
        ]
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn every_form_settles_to_the_same_cent(mut dice in dice()) {
        let (books, library) = (Books::draw(&mut dice), Library::built_in());
        // Whole months are interrupted, so days and months give the same. The rate is 40 %, and the sum is enough.
        let spring = |year| books.sum(|invoice| invoice.day.year() == year && (3..=5).contains(&invoice.day.month()));
        let expected = Money::from_cents(((spring(2025) - spring(2026)) * 4 / 10).into()).unwrap();
        let totals = "standard_turnover = 330000\nactual_turnover = 130000\nannual_turnover = 1200000";
        for (reference, files) in books.tables().into_iter().chain(books.lists()).chain(books.in_parts()) {
            let edits = [("2026-03-14", "2026-03-01"), ("2026-06-20", "2026-05-31"), (totals, &format!("turnover = {reference}"))];
            let desk = files.into_iter().fold(Desk::with_claim(&case("sk-plain", &edits)), |desk, (name, bytes)| desk.with(&name, bytes));
            let settled = library.settle(&mut Document::open(&desk.path("claim.toml")).unwrap());
            let settlement = settled.unwrap_or_else(|faults| panic!("{reference}: {}", faults[0])).settlement;
            prop_assert_eq!(settlement.amount(settlement.payable), expected, "{}", reference);
            let of_file = settlement.warnings.iter().find(|warning| warning.is_doubt() && warning.code().starts_with("file-"));
            prop_assert!(of_file.is_none(), "{reference}: {of_file:?}");
        }
    }
}
