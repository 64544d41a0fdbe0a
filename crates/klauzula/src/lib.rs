//! Settles business-interruption and machinery claims, and writes their letters, every figure with its clause.
//!
//! [`Klauzula`] is the one door: it holds the wordings, and all else starts from it.
//!
//! # Settling a claim
//!
//! A claim is TOML or JSON. [`Klauzula::settle_file`] also reads the ledgers that it names.
//!
//! ```
//! use klauzula::{Decision, Klauzula};
//!
//! let claim = r#"
//!     format = 1
//!     wording = "si-ozp-2005"
//!     policy = { number = "77", currency = "EUR", start = 2026-01-01 }
//!
//!     [claim]
//!     number = "12"
//!     peril = "fire"
//!     loss_date = 2026-03-14
//!     interruption_end = 2026-03-17
//!     damage_covered = true
//!     settled = 2026-04-01
//!
//!     [[item]]
//!     cover = "fixed-costs"
//!     name = "Saw"
//!     sum_insured = 300000
//!     basis = "actual"
//!     losses = [{ fixed_costs = 3600 }]
//! "#;
//! let klauzula = Klauzula::new();
//! let settled = klauzula.settle_str(claim)?;
//! assert_eq!(settled.decision(), Decision::Paid);
//! assert_eq!(settled.payable().to_string(), "3240.00");
//! assert!(!settled.has_doubts(), "the figures fit each other");
//!
//! // The insured bears a tenth, and the step says by which clause.
//! let deductible = settled.step("interruption.deductible").unwrap();
//! assert_eq!((deductible.value.to_string().as_str(), &*deductible.clauses[0]), ("360.00", "11.4"));
//! # Ok::<(), klauzula::Error>(())
//! ```
//!
//! # Building a claim in code
//!
//! A typed claim is checked just as a file is.
//!
//! ```
//! use klauzula::{Currency, Klauzula, claim::{Claim, Event, Item, Policy}};
//!
//! let event = Event::new("2026/7", "breakdown", "2026-03-14".parse()?, "2026-04-01".parse()?);
//! let mut policy = Policy::new("77", Currency::Czk, "2026-01-01".parse()?);
//! policy.end = Some("2026-12-31".parse()?);
//! let mut press = Item::new("machine-damage", "Press", "900000".parse()?);
//! press.new_value = Some("1200000".parse()?);
//! press.actual_value = Some("800000".parse()?);
//! press.repair_cost = Some("400000".parse()?);
//!
//! let klauzula = Klauzula::new();
//! let settled = klauzula.settle(&Claim::new("cz-zpp-s-2014", event, policy, vec![press]))?;
//! // It is insured for three quarters of its new value.
//! assert_eq!(settled.payable().to_string(), "300000.00");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Telling the user what is wrong
//!
//! An [`Error`] holds every fault at once, and prints as the command line does, in any of the four languages.
//!
//! ```
//! use klauzula::{Klauzula, Language};
//!
//! let error = Klauzula::new().settle_str("wording = 'si-ozp-205'").unwrap_err();
//! assert_eq!(error.faults()[0].key, "wording");
//! assert!(error.to_string().ends_with("hint: Did you mean `si-ozp-2005`?"));
//! assert!(error.in_language(Language::Sk).to_string().starts_with("chyba: "));
//! ```
//!
//! # Writing the letter
//!
//! ```
//! # #[cfg(feature = "letter")] {
//! use klauzula::{Klauzula, Language, letter::{Format, Options}};
//!
//! # let claim = r#"
//! #     format = 1
//! #     wording = "si-ozp-2005"
//! #     claim = { number = "12", peril = "fire", loss_date = 2026-03-14, interruption_end = 2026-03-17, damage_covered = true, settled = 2026-04-01 }
//! #     policy = { number = "77", currency = "EUR", start = 2026-01-01 }
//! #     item = [{ cover = "fixed-costs", name = "Saw", sum_insured = 9000, basis = "actual", losses = [{ fixed_costs = 3600 }] }]
//! #     insured = { name = "Mizarstvo", address = "Maribor" }
//! #     insurer = { name = "Zavarovalnica", address = "Ljubljana" }
//! # "#;
//! # let folder = tempfile::tempdir()?;
//! let klauzula = Klauzula::new();
//! let settled = klauzula.settle_str(claim)?;
//! let mut options = Options::default();
//! options.language = Some(Language::En);
//!
//! let text = settled.letter(Format::Text, &options)?.bytes;
//! assert!(String::from_utf8(text)?.contains("3,240.00"));
//! settled.write_letter(folder.path().join("letter.pdf"), &options)?;
//! # assert!(std::fs::read(folder.path().join("letter.pdf"))?.starts_with(b"%PDF"));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Settling under the insurer's readings
//!
//! A letterhead may choose `readings` for all of the insurer's claims. They change amounts, so a claim must be settled
//! with that letterhead, or its letter is refused. A batch does so by itself.
//!
//! ```
//! # #[cfg(feature = "letter")] {
//! use klauzula::{Klauzula, letter::{Letterhead, Options}};
//!
//! # let claim = r#"
//! #     format = 1
//! #     wording = "sk-opppp-2018"
//! #     claim = { number = "12", peril = "fire", loss_date = 2026-03-14, interruption_end = 2026-06-20, damage_covered = true, settled = 2026-08-03 }
//! #     policy = { number = "77", currency = "EUR", start = 2026-01-01, end = 2026-12-31, perils = ["natural"], indemnity_months = 18 }
//! #     item = [{ cover = "gross-profit", name = "Oven", sum_insured = 480000, accounts = { turnover = 1200000, profit = 120000, fixed_costs = 360000 }, standard_turnover = 330000, actual_turnover = 130000, annual_turnover = 1200000 }]
//! # "#;
//! # let folder = tempfile::tempdir()?;
//! # let file = folder.path().join("letterhead.toml");
//! std::fs::write(&file, "format = 1\nreadings = { average-ratio = 'annual-turnover' }")?;
//! let mut options = Options::default();
//! options.letterhead = Letterhead::open(&file).map_err(klauzula::Error::from)?;
//!
//! let klauzula = Klauzula::new();
//! assert_eq!(klauzula.settle_str(claim)?.payable().to_string(), "53333.33");
//! let settled = klauzula.for_insurer(&options.letterhead).settle_str(claim)?;
//! assert_eq!(settled.payable().to_string(), "80000.00");
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Using your own wordings
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # let (packs, own) = (folder.path(), folder.path().join("glass"));
//! # std::fs::create_dir(&own)?;
//! # std::fs::write(own.join("wording.md"), "## Article 1\n\n- 1. Greenhouses are insured.")?;
//! # std::fs::write(own.join("wording.toml"), "format = 1\ntitle = 'Glass'\nshort_name = 'G'\nlanguage = 'en'\ncountry = 'sk'")?;
//! let klauzula = klauzula::Klauzula::with_wordings(packs)?;
//! let clause = klauzula.pack("glass")?.wording.clause("1.1").unwrap();
//! assert_eq!(clause.text(), "Greenhouses are insured.");
//! assert!(klauzula.check("glass")?[0].is_sound());
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Searching, and publishing the site
//!
//! ```
//! # #[cfg(feature = "site")] {
//! # let folder = tempfile::tempdir()?;
//! let klauzula = klauzula::Klauzula::new();
//! let hits = klauzula.index()?.search("podzavarovanje", 3).hits;
//! assert!(hits.iter().any(|hit| hit.id() == "si-ozp-2005:11.1"));
//!
//! klauzula.write_site(folder.path())?;
//! assert!(folder.path().join("index.html").is_file());
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Features
//!
//! With `default-features = false` the crate only settles, checks and compares.
//!
//! | feature | adds | and builds |
//! |---|---|---|
//! | `letter` | letters, the working and the JSON record | pdf-writer, resvg |
//! | `search` | search | tantivy |
//! | `site` | the reference site | both |
//! | `batch` | many claims at once | those of `letter`, rayon |
//! | `cli` (default) | all of these, and the `klauzula` binary | also clap and axum |

mod calendar;
mod diff;
#[cfg(feature = "search")]
#[doc(hidden)]
pub mod drafting;
mod error;
#[cfg(feature = "letter")]
mod for_insurer;
#[cfg(feature = "letter")]
mod letters;
mod open;
mod packs;
mod settled;
mod toolkit;

pub use calendar::{CalendarEvent, calendar, calendar_of};
pub use diff::Diff;
pub use error::Error;
pub use klauzula_calculator::{Case, Checked, Deadline, Decision, Pack, Settlement, Step, Value, Warning};
pub use klauzula_claim::{Fault, Severity};
pub use klauzula_values::{Currency, Date, Language, Money, Percent, Period};
pub use klauzula_wording::{Clause, Wording};
pub use open::Open;
#[doc(hidden)]
pub use packs::check_id;
pub use settled::Settled;
pub use toolkit::Klauzula;

/// A claim and its parts, as `docs/claim-file.md` describes them.
pub mod claim {
    pub use klauzula_claim::{
        Accounts, Advance, Approval, Baseline, Basis, Claim, Cost, Delay, EarlierPayment, Event, Finding, Heads,
        Importance, IncreasedCost, Interest, Interim, Item, ItemFinding, LedgerRow, LossRow, Month, Objections,
        Outline, Party, Pledgee, Policy, Premium, Readings, RescueCost, Theft, UnpaidPremium, WaitingUnit,
        WantedDocument,
    };
}

/// What [`Settled::letter`] takes and gives.
#[cfg(feature = "letter")]
pub mod letter {
    pub use klauzula_letter::{Format, Letterhead, Options, Record, SiteUrl, Verdict, Verification, Written};

    pub use crate::for_insurer::ForInsurer;
}

/// What [`Klauzula::index`] gives.
#[cfg(feature = "search")]
pub mod search {
    pub use klauzula_search::{Answer, Hit, Index, Silence};
}

/// What [`Klauzula::batch`] gives.
#[cfg(feature = "batch")]
pub mod batch {
    pub use klauzula_batch::{Batch, Progress, Summary};
}
