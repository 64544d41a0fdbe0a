// Written by .ci/promise.py at the release of 0.1.2. Do not edit it.
//! The public Rust API of the last release. Each path, signature, field, variant and trait here must keep compiling.
#![allow(warnings, clippy::all, reason = "it is compiled, and never run")]
#![cfg_attr(rustfmt, rustfmt::skip)]

fn main() {}

mod klauzula_Date {
    fn _path0(this: klauzula::Date) -> jiff::civil::Date { this }
    fn _path1(this: klauzula_values::Date) -> jiff::civil::Date { this }
}

mod klauzula_Diff {
    use klauzula::Diff as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn is_empty<'this>(this: &'this This) -> bool { This::is_empty(this) }
    fn to_json<'this>(this: &'this This) -> serde_json::Value { This::to_json(this) }
    fn _traits0(this: klauzula::Diff) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_Error {
    use klauzula::Error as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn faults<'this>(this: &'this This) -> &'this [klauzula_claim::Fault] { This::faults(this) }
    fn in_language(this: This, language: klauzula_values::Language) -> This { This::in_language(this, language) }
    fn _traits0(this: klauzula::Error) -> impl Clone + From<Vec<klauzula_claim::Fault>> + From<klauzula_claim::Fault> + From<klauzula_site::Error> + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_Klauzula {
    use klauzula::Klauzula as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn new() -> This { This::new() }
    fn with_wordings(folder: impl AsRef<std::path::Path>) -> Result<This, klauzula::Error> { This::with_wordings(folder) }
    fn ids<'this>(this: &'this This) -> Vec<&'this str> { This::ids(this) }
    fn pack<'this>(this: &'this This, id: &str) -> Result<&'this klauzula_calculator::Pack, klauzula::Error> { This::pack(this, id) }
    fn packs<'this>(this: &'this This) -> Result<Vec<&'this klauzula_calculator::Pack>, klauzula::Error> { This::packs(this) }
    fn sound_packs<'this>(this: &'this This) -> (Vec<&'this klauzula_calculator::Pack>, Vec<klauzula::Error>) { This::sound_packs(this) }
    fn settle_file<'this>(this: &'this This, path: impl AsRef<std::path::Path>) -> Result<klauzula::Settled<'this>, klauzula::Error> { This::settle_file(this, path) }
    fn settle_str<'this>(this: &'this This, claim: &str) -> Result<klauzula::Settled<'this>, klauzula::Error> { This::settle_str(this, claim) }
    fn settle<'this>(this: &'this This, claim: &klauzula_claim::Claim) -> Result<klauzula::Settled<'this>, klauzula::Error> { This::settle(this, claim) }
    fn open_file<'this>(this: &'this This, path: impl AsRef<std::path::Path>) -> Result<klauzula::Open<'this>, klauzula::Error> { This::open_file(this, path) }
    fn check<'this>(this: &'this This, packs: impl AsRef<std::path::Path>) -> Result<Vec<klauzula_calculator::Checked>, klauzula::Error> { This::check(this, packs) }
    fn check_all<'this>(this: &'this This) -> Vec<klauzula_calculator::Checked> { This::check_all(this) }
    fn diff<'this>(this: &'this This, old: impl AsRef<std::path::Path>, new: impl AsRef<std::path::Path>) -> Result<klauzula::Diff, klauzula::Error> { This::diff(this, old, new) }
    fn verify<'this>(this: &'this This, path: impl AsRef<std::path::Path>, language: klauzula_values::Language) -> Result<klauzula_letter::Verification, klauzula::Error> { This::verify(this, path, language) }
    fn index<'this>(this: &'this This) -> Result<klauzula_search::Index, klauzula::Error> { This::index(this) }
    fn write_site<'this>(this: &'this This, folder: impl AsRef<std::path::Path>) -> Result<(), klauzula::Error> { This::write_site(this, folder) }
    fn batch<'this>(this: &'this This, folder: impl AsRef<std::path::Path>) -> klauzula_batch::Batch<'this> { This::batch(this, folder) }
    fn _traits0(this: klauzula::Klauzula) -> impl Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_Open {
    use klauzula::Open as This;
    fn _shape<'a>(this: &This<'a>) { match this {
        This { .. } => {}
    } }
    fn notice<'this, 'own>(this: &'this This<'own>, format: klauzula_letter::Format, options: &klauzula_letter::Options) -> Result<klauzula_letter::Written, klauzula::Error> { This::notice(this, format, options) }
    fn write_notice<'this, 'own>(this: &'this This<'own>, path: impl AsRef<std::path::Path>, options: &klauzula_letter::Options) -> Result<Vec<klauzula_calculator::Warning>, klauzula::Error> { This::write_notice(this, path, options) }
    fn outline<'this, 'own>(this: &'this This<'own>) -> &'this klauzula_claim::Outline { This::outline(this) }
    fn deadlines<'this, 'own>(this: &'this This<'own>) -> Vec<klauzula_calculator::Deadline> { This::deadlines(this) }
    fn _traits0<'a>(this: klauzula::Open<'a>) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_Settled {
    use klauzula::Settled as This;
    fn _shape<'a>(this: &This<'a>) { match this {
        This { .. } => {}
    } }
    fn record<'this, 'own>(this: &'this This<'own>) -> klauzula_letter::Record { This::record(this) }
    fn letter<'this, 'own>(this: &'this This<'own>, format: klauzula_letter::Format, options: &klauzula_letter::Options) -> Result<klauzula_letter::Written, klauzula::Error> { This::letter(this, format, options) }
    fn write_letter<'this, 'own>(this: &'this This<'own>, path: impl AsRef<std::path::Path>, options: &klauzula_letter::Options) -> Result<Vec<klauzula_calculator::Warning>, klauzula::Error> { This::write_letter(this, path, options) }
    fn claim<'this, 'a>(this: &'this This<'a>) -> &'this klauzula_claim::Claim { This::claim(this) }
    fn decision<'this, 'a>(this: &'this This<'a>) -> klauzula_calculator::Decision { This::decision(this) }
    fn payable<'this, 'a>(this: &'this This<'a>) -> klauzula_values::Money { This::payable(this) }
    fn step<'this, 'a>(this: &'this This<'a>, id: &str) -> Option<&'this klauzula_calculator::Step> { This::step(this, id) }
    fn warnings<'this, 'a>(this: &'this This<'a>) -> &'this [klauzula_calculator::Warning] { This::warnings(this) }
    fn has_doubts<'this, 'a>(this: &'this This<'a>) -> bool { This::has_doubts(this) }
    fn warning_text<'this, 'a>(this: &'this This<'a>, warning: &klauzula_calculator::Warning, language: klauzula_values::Language) -> String { This::warning_text(this, warning, language) }
    fn case<'this, 'a>(this: &'this This<'a>) -> &'this klauzula_calculator::Case<'a> { This::case(this) }
    fn _traits0<'a>(this: klauzula::Settled<'a>) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calendar {
    fn path0<'a>(deadlines: impl IntoIterator<Item = (&'a str, &'a klauzula_calculator::Deadline)>, language: klauzula_values::Language) -> String { klauzula::calendar(deadlines, language) }
}

mod klauzula_batch_Batch {
    use klauzula_batch::Batch as This;
    fn _same0<'a>(this: klauzula::batch::Batch<'a>) -> This<'a> { this }
    fn _shape<'a>(this: &This<'a>) { match this {
        This { format: f0, options: f1, language: f2, strict: f3, jobs: f4, .. } => {
            let _: *const Option<klauzula_letter::Format> = f0;
            let _: *const klauzula_letter::Options = f1;
            let _: *const klauzula_values::Language = f2;
            let _: *const bool = f3;
            let _: *const Option<std::num::NonZeroU16> = f4;
        }
    } }
    fn run<'this, 'a>(this: &'this This<'a>, input: &std::path::Path, tell: impl Fn(klauzula_batch::Progress<'_>) + Sync) -> Result<klauzula_batch::Summary, Vec<klauzula_claim::Fault>> { This::run(this, input, tell) }
    fn _traits0<'a>(this: klauzula_batch::Batch<'a>) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_batch_Progress {
    use klauzula_batch::Progress as This;
    fn _same0<'a>(this: klauzula::batch::Progress<'a>) -> This<'a> { this }
    fn _shape<'a>(this: &This<'a>) { match this {
        This::Started { 0: f0 } => {
            let _: *const Option<u64> = f0;
        }
        This::Advanced {  } => {}
        This::Refused { 0: f0 } => {
            let _: *const &'a str = f0;
        }
        This::Doubt { 0: f0 } => {
            let _: *const &'a str = f0;
        }
        This::Warning { 0: f0 } => {
            let _: *const &'a str = f0;
        }
        _ => {}
    } }
    fn _make_Started() { This::Started(loop {}); }
    fn _make_Advanced() { This::Advanced; }
    fn _make_Refused() { This::Refused(loop {}); }
    fn _make_Doubt() { This::Doubt(loop {}); }
    fn _make_Warning() { This::Warning(loop {}); }
    fn _traits0<'a>(this: klauzula_batch::Progress<'a>) -> impl Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_batch_Summary {
    use klauzula_batch::Summary as This;
    fn _same0(this: klauzula::batch::Summary) -> This { this }
    fn _shape(this: &This) { match this {
        This { settled: f0, refused: f1, doubted: f2, totals: f3, register: f4, .. } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
            let _: *const usize = f2;
            let _: *const Vec<(klauzula_values::Currency, rust_decimal::Decimal)> = f3;
            let _: *const std::path::PathBuf = f4;
        }
    } }
    fn _traits0(this: klauzula_batch::Summary) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Assumption {
    use klauzula_calculator::Assumption as This;
    fn _shape(this: &This) { match this {
        This { amount: f0, threshold: f1, reached: f2, .. } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
            let _: *const bool = f2;
        }
    } }
    fn _traits0(this: klauzula_calculator::Assumption) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Case {
    use klauzula_calculator::Case as This;
    fn _same0<'a>(this: klauzula::Case<'a>) -> This<'a> { this }
    fn _shape<'a>(this: &This<'a>) { match this {
        This { claim: f0, pack: f1, rules: f2, settlement: f3, .. } => {
            let _: *const klauzula_claim::Claim = f0;
            let _: *const &'a klauzula_calculator::Pack = f1;
            let _: *const &'a klauzula_calculator::Rules = f2;
            let _: *const klauzula_calculator::Settlement = f3;
        }
    } }
    fn warning_text<'this, 'own>(this: &'this This<'own>, warning: &klauzula_calculator::Warning, language: klauzula_values::Language) -> String { This::warning_text(this, warning, language) }
    fn _traits0<'a>(this: klauzula_calculator::Case<'a>) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Change {
    use klauzula_calculator::Change as This;
    fn _shape(this: &This) { match this {
        This { step: f0, amount: f1, .. } => {
            let _: *const usize = f0;
            let _: *const klauzula_values::Money = f1;
        }
    } }
    fn _traits0(this: klauzula_calculator::Change) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Checked {
    use klauzula_calculator::Checked as This;
    fn _same0(this: klauzula::Checked) -> This { this }
    fn _shape(this: &This) { match this {
        This { faults: f0, refused: f1, summary: f2, .. } => {
            let _: *const Vec<klauzula_wording::PackError> = f0;
            let _: *const Vec<klauzula_claim::Fault> = f1;
            let _: *const Vec<String> = f2;
        }
    } }
    fn of(files: &klauzula_wording::PackFiles) -> This { This::of(files) }
    fn is_sound<'this>(this: &'this This) -> bool { This::is_sound(this) }
    fn report<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::report(this, language) }
    fn _traits0(this: klauzula_calculator::Checked) -> impl Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_ClauseId {
    use klauzula_calculator::ClauseId as This;
    fn _same0(this: std::sync::Arc<str>) -> This { this }
}

mod klauzula_calculator_Deadline {
    use klauzula_calculator::Deadline as This;
    fn _same0(this: klauzula::Deadline) -> This { this }
    fn _shape(this: &This) { match this {
        This { code: f0, due: f1, last_day: f2, from: f3, statute: f4, is_met: f5, message: f6, .. } => {
            let _: *const &'static str = f0;
            let _: *const jiff::civil::Date = f1;
            let _: *const jiff::civil::Date = f2;
            let _: *const jiff::civil::Date = f3;
            let _: *const &'static str = f4;
            let _: *const bool = f5;
            let _: *const klauzula_values::Message = f6;
        }
    } }
    fn _traits0(this: klauzula_calculator::Deadline) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Decision {
    use klauzula_calculator::Decision as This;
    fn _same0(this: klauzula::Decision) -> This { this }
    fn _shape(this: &This) { match this {
        This::Paid {  } => {}
        This::Nil {  } => {}
        This::Overpaid {  } => {}
        This::Declined {  } => {}
        _ => {}
    } }
    fn _make_Paid() { This::Paid; }
    fn _make_Nil() { This::Nil; }
    fn _make_Overpaid() { This::Overpaid; }
    fn _make_Declined() { This::Declined; }
    fn key(this: This) -> &'static str { This::key(this) }
    fn _traits0(this: klauzula_calculator::Decision) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Explanation {
    use klauzula_calculator::Explanation as This;
    fn _shape(this: &This) { match this {
        This { kind: f0, step: f1, part: f2, message: f3, .. } => {
            let _: *const klauzula_calculator::ExplanationKind = f0;
            let _: *const usize = f1;
            let _: *const klauzula_calculator::Part = f2;
            let _: *const klauzula_values::Message = f3;
        }
    } }
    fn _traits0(this: klauzula_calculator::Explanation) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_ExplanationKind {
    use klauzula_calculator::ExplanationKind as This;
    fn _shape(this: &This) { match this {
        This::Reduction {  } => {}
        This::Cause {  } => {}
        This::Method {  } => {}
        This::Advance {  } => {}
        This::Refund {  } => {}
        _ => {}
    } }
    fn _make_Reduction() { This::Reduction; }
    fn _make_Cause() { This::Cause; }
    fn _make_Method() { This::Method; }
    fn _make_Advance() { This::Advance; }
    fn _make_Refund() { This::Refund; }
    fn _traits0(this: klauzula_calculator::ExplanationKind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_ItemPeriod {
    use klauzula_calculator::ItemPeriod as This;
    fn _shape(this: &This) { match this {
        This { item: f0, days: f1, end: f2, message: f3, .. } => {
            let _: *const usize = f0;
            let _: *const klauzula_values::Period = f1;
            let _: *const usize = f2;
            let _: *const klauzula_values::Message = f3;
        }
    } }
    fn _traits0(this: klauzula_calculator::ItemPeriod) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Library {
    use klauzula_calculator::Library as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn open<'this>(this: &'this This, document: &klauzula_claim::Document) -> Result<klauzula_calculator::OpenClaim<'this>, Vec<klauzula_claim::Fault>> { This::open(this, document) }
    fn built_in() -> This { This::built_in() }
    fn new(packs: impl IntoIterator<Item = klauzula_wording::PackFiles>) -> This { This::new(packs) }
    fn ids<'this>(this: &'this This) -> Vec<&'this str> { This::ids(this) }
    fn files<'this>(this: &'this This) -> impl Iterator<Item = &'this klauzula_wording::PackFiles> { This::files(this) }
    fn linked<'this>(this: &'this This, files: &klauzula_wording::PackFiles) -> klauzula_wording::PackFiles { This::linked(this, files) }
    fn get<'this>(this: &'this This, id: &str) -> Option<Result<&'this klauzula_calculator::Pack, &'this [klauzula_wording::PackError]>> { This::get(this, id) }
    fn settle<'this>(this: &'this This, document: &mut klauzula_claim::Document) -> Result<klauzula_calculator::Case<'this>, Vec<klauzula_claim::Fault>> { This::settle(this, document) }
    fn _traits0(this: klauzula_calculator::Library) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_MonthOfTurnover {
    use klauzula_calculator::MonthOfTurnover as This;
    fn _shape(this: &This) { match this {
        This { item: f0, days: f1, standard: f2, actual: f3, .. } => {
            let _: *const usize = f0;
            let _: *const klauzula_values::Period = f1;
            let _: *const usize = f2;
            let _: *const usize = f3;
        }
    } }
    fn _traits0(this: klauzula_calculator::MonthOfTurnover) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_OpenClaim {
    use klauzula_calculator::OpenClaim as This;
    fn _shape<'a>(this: &This<'a>) { match this {
        This { outline: f0, pack: f1, .. } => {
            let _: *const klauzula_claim::Outline = f0;
            let _: *const &'a klauzula_calculator::Pack = f1;
        }
    } }
    fn deadlines<'this, 'own>(this: &'this This<'own>) -> Vec<klauzula_calculator::Deadline> { This::deadlines(this) }
    fn _traits0<'a>(this: klauzula_calculator::OpenClaim<'a>) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Operand {
    use klauzula_calculator::Operand as This;
    fn _shape(this: &This) { match this {
        This::Step { 0: f0 } => {
            let _: *const usize = f0;
        }
        This::Days { 0: f0 } => {
            let _: *const u32 = f0;
        }
        This::Months { 0: f0 } => {
            let _: *const u32 = f0;
        }
        This::Number { 0: f0 } => {
            let _: *const u32 = f0;
        }
        _ => {}
    } }
    fn _make_Step() { This::Step(loop {}); }
    fn _make_Days() { This::Days(loop {}); }
    fn _make_Months() { This::Months(loop {}); }
    fn _make_Number() { This::Number(loop {}); }
    fn decimal(this: This, steps: &[klauzula_calculator::Step]) -> Option<rust_decimal::Decimal> { This::decimal(this, steps) }
    fn _traits0(this: klauzula_calculator::Operand) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Operation {
    use klauzula_calculator::Operation as This;
    fn _shape(this: &This) { match this {
        This::Input { key: f0 } => {
            let _: *const String = f0;
        }
        This::Fixed {  } => {}
        This::Sum { add: f0, subtract: f1, not_below_zero: f2 } => {
            let _: *const Vec<usize> = f0;
            let _: *const Vec<usize> = f1;
            let _: *const bool = f2;
        }
        This::Proportion { amount: f0, numerator: f1, denominator: f2 } => {
            let _: *const usize = f0;
            let _: *const klauzula_calculator::Operand = f1;
            let _: *const klauzula_calculator::Operand = f2;
        }
        This::Reduce { amount: f0, numerator: f1, denominator: f2 } => {
            let _: *const usize = f0;
            let _: *const klauzula_calculator::Operand = f1;
            let _: *const klauzula_calculator::Operand = f2;
        }
        This::Percent { amount: f0, percent: f1 } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
        }
        This::Raise { amount: f0, percent: f1, never_lower: f2 } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
            let _: *const bool = f2;
        }
        This::Least { 0: f0 } => {
            let _: *const Vec<usize> = f0;
        }
        This::Greatest { 0: f0 } => {
            let _: *const Vec<usize> = f0;
        }
        This::IfPositive { amount: f0, test: f1 } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
        }
        This::EndOfMonths { first: f0, months: f1 } => {
            let _: *const usize = f0;
            let _: *const u32 = f1;
        }
        This::AddDays { date: f0, days: f1 } => {
            let _: *const usize = f0;
            let _: *const i64 = f1;
        }
        This::DaysBetween { first: f0, last: f1, both_count: f2 } => {
            let _: *const usize = f0;
            let _: *const usize = f1;
            let _: *const bool = f2;
        }
        _ => {}
    } }
    fn _make_Fixed() { This::Fixed; }
    fn _make_Least() { This::Least(loop {}); }
    fn _make_Greatest() { This::Greatest(loop {}); }
    fn inputs<'this>(this: &'this This) -> Vec<usize> { This::inputs(this) }
    fn _traits0(this: klauzula_calculator::Operation) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Pack {
    use klauzula_calculator::Pack as This;
    fn _same0(this: klauzula::Pack) -> This { this }
    fn _shape(this: &This) { match this {
        This { files: f0, wording: f1, rules: f2, roles: f3, .. } => {
            let _: *const klauzula_wording::PackFiles = f0;
            let _: *const klauzula_wording::Wording = f1;
            let _: *const Option<klauzula_calculator::Rules> = f2;
            let _: *const Option<klauzula_calculator::Roles> = f3;
        }
    } }
    fn load(files: &klauzula_wording::PackFiles) -> Result<This, Vec<klauzula_wording::PackError>> { This::load(files) }
    fn settle<'this>(this: &'this This, document: &mut klauzula_claim::Document) -> Result<klauzula_calculator::Case<'this>, Vec<klauzula_claim::Fault>> { This::settle(this, document) }
    fn digest<'this>(this: &'this This) -> &'this str { This::digest(this) }
    fn _traits0(this: klauzula_calculator::Pack) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Part {
    use klauzula_calculator::Part as This;
    fn _shape(this: &This) { match this {
        This::Item { 0: f0 } => {
            let _: *const usize = f0;
        }
        This::Section { 0: f0 } => {
            let _: *const klauzula_calculator::Section = f0;
        }
        This::Payment {  } => {}
        _ => {}
    } }
    fn _make_Item() { This::Item(loop {}); }
    fn _make_Section() { This::Section(loop {}); }
    fn _make_Payment() { This::Payment; }
    fn _traits0(this: klauzula_calculator::Part) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Placement {
    use klauzula_calculator::Placement as This;
    fn _shape(this: &This) { match this {
        This::Calculation {  } => {}
        This::Ledger {  } => {}
        This::LedgerSubtotal {  } => {}
        This::Aside {  } => {}
        _ => {}
    } }
    fn _make_Calculation() { This::Calculation; }
    fn _make_Ledger() { This::Ledger; }
    fn _make_LedgerSubtotal() { This::LedgerSubtotal; }
    fn _make_Aside() { This::Aside; }
    fn _traits0(this: klauzula_calculator::Placement) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Reading {
    use klauzula_calculator::Reading as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, text: f1, applied: f2, .. } => {
            let _: *const klauzula_calculator::ClauseId = f0;
            let _: *const klauzula_values::Translated = f1;
            let _: *const Option<klauzula_values::Translated> = f2;
        }
    } }
    fn _traits0(this: klauzula_calculator::Reading) -> impl Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Reason {
    use klauzula_calculator::Reason as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, message: f1, .. } => {
            let _: *const klauzula_calculator::ClauseId = f0;
            let _: *const klauzula_values::Message = f1;
        }
    } }
    fn _traits0(this: klauzula_calculator::Reason) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Role {
    use klauzula_calculator::Role as This;
    fn _shape(this: &This) { match this {
        This::Computed {  } => {}
        This::Input { keys: f0 } => {
            let _: *const Vec<String> = f0;
        }
        This::Finding {  } => {}
        This::NoEffect { why: f0 } => {
            let _: *const klauzula_values::Translated = f0;
        }
        _ => {}
    } }
    const KEYS: &'static [&'static str] = This::KEYS;
    fn key<'this>(this: &'this This) -> &'static str { This::key(this) }
    fn _traits0(this: klauzula_calculator::Role) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Roles {
    use klauzula_calculator::Roles as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn of<'this>(this: &'this This, clause: &str) -> Option<&'this klauzula_calculator::Role> { This::of(this, clause) }
    fn may_be_found<'this>(this: &'this This, clause: klauzula_wording::Clause<'_>) -> bool { This::may_be_found(this, clause) }
    fn totals<'this>(this: &'this This, wording: &klauzula_wording::Wording) -> Vec<(&'static str, usize)> { This::totals(this, wording) }
    fn _traits0(this: klauzula_calculator::Roles) -> impl Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_RuleUse {
    use klauzula_calculator::RuleUse as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, rests_on: f1, cover: f2, key: f3, line: f4, numbers: f5, message: f6, .. } => {
            let _: *const klauzula_calculator::ClauseId = f0;
            let _: *const String = f1;
            let _: *const Option<String> = f2;
            let _: *const String = f3;
            let _: *const usize = f4;
            let _: *const Vec<(&'static str, u32)> = f5;
            let _: *const klauzula_values::Message = f6;
        }
    } }
    fn _traits0(this: klauzula_calculator::RuleUse) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Rules {
    use klauzula_calculator::Rules as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn load(text: &str, wording: &klauzula_wording::Wording) -> Result<This, Vec<klauzula_wording::PackError>> { This::load(text, wording) }
    fn uses<'this>(this: &'this This) -> &'this [klauzula_calculator::RuleUse] { This::uses(this) }
    fn keys<'this>(this: &'this This) -> &'this klauzula_claim::Keys { This::keys(this) }
    fn currency<'this>(this: &'this This) -> klauzula_values::Currency { This::currency(this) }
    fn readings<'this>(this: &'this This) -> &'this [klauzula_calculator::Reading] { This::readings(this) }
    fn name<'this>(this: &'this This, id: &str) -> Option<&'this klauzula_values::Translated> { This::name(this, id) }
    fn objections_clause<'this>(this: &'this This) -> Option<&'this klauzula_calculator::ClauseId> { This::objections_clause(this) }
    fn _traits0(this: klauzula_calculator::Rules) -> impl Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Section {
    use klauzula_calculator::Section as This;
    fn _shape(this: &This) { match this {
        This::Damage {  } => {}
        This::Interruption {  } => {}
        _ => {}
    } }
    fn _make_Damage() { This::Damage; }
    fn _make_Interruption() { This::Interruption; }
    fn key(this: This) -> &'static str { This::key(this) }
    fn _traits0(this: klauzula_calculator::Section) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Settlement {
    use klauzula_calculator::Settlement as This;
    fn _same0(this: klauzula::Settlement) -> This { this }
    fn _shape(this: &This) { match this {
        This { decision: f0, indemnity: f1, payable: f2, payment_due: f3, reasons: f4, peril_clause: f5, peril_definition: f6, steps: f7, periods: f8, explanations: f9, milestones: f10, changes: f11, months: f12, assumptions: f13, warnings: f14, .. } => {
            let _: *const klauzula_calculator::Decision = f0;
            let _: *const usize = f1;
            let _: *const usize = f2;
            let _: *const Option<usize> = f3;
            let _: *const Vec<klauzula_calculator::Reason> = f4;
            let _: *const Option<klauzula_calculator::ClauseId> = f5;
            let _: *const Option<klauzula_calculator::ClauseId> = f6;
            let _: *const Vec<klauzula_calculator::Step> = f7;
            let _: *const Vec<klauzula_calculator::ItemPeriod> = f8;
            let _: *const Vec<klauzula_calculator::Explanation> = f9;
            let _: *const Vec<usize> = f10;
            let _: *const Vec<klauzula_calculator::Change> = f11;
            let _: *const Vec<klauzula_calculator::MonthOfTurnover> = f12;
            let _: *const Vec<klauzula_calculator::Assumption> = f13;
            let _: *const Vec<klauzula_calculator::Warning> = f14;
        }
    } }
    fn amount<'this>(this: &'this This, position: usize) -> klauzula_values::Money { This::amount(this, position) }
    fn _traits0(this: klauzula_calculator::Settlement) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Source {
    use klauzula_calculator::Source as This;
    fn _shape(this: &This) { match this {
        This::Wording {  } => {}
        This::Schedule {  } => {}
        This::Statute {  } => {}
        This::Finding {  } => {}
        _ => {}
    } }
    fn _make_Wording() { This::Wording; }
    fn _make_Schedule() { This::Schedule; }
    fn _make_Statute() { This::Statute; }
    fn _make_Finding() { This::Finding; }
    fn _traits0(this: klauzula_calculator::Source) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Statute {
    use klauzula_calculator::Statute as This;
    fn _shape(this: &This) { match this {
        This { section: f0, paragraph: f1, letters: f2, act: f3, .. } => {
            let _: *const u32 = f0;
            let _: *const Option<u32> = f1;
            let _: *const Option<String> = f2;
            let _: *const Option<String> = f3;
        }
    } }
    fn _traits0(this: klauzula_calculator::Statute) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Step {
    use klauzula_calculator::Step as This;
    fn _same0(this: klauzula::Step) -> This { this }
    fn _shape(this: &This) { match this {
        This { id: f0, value: f1, operation: f2, source: f3, clauses: f4, statute: f5, label: f6, part: f7, placement: f8, always_shown: f9, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_calculator::Value = f1;
            let _: *const klauzula_calculator::Operation = f2;
            let _: *const klauzula_calculator::Source = f3;
            let _: *const Vec<klauzula_calculator::ClauseId> = f4;
            let _: *const Option<klauzula_calculator::Statute> = f5;
            let _: *const klauzula_values::Message = f6;
            let _: *const klauzula_calculator::Part = f7;
            let _: *const klauzula_calculator::Placement = f8;
            let _: *const bool = f9;
        }
    } }
    fn _traits0(this: klauzula_calculator::Step) -> impl Clone + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Value {
    use klauzula_calculator::Value as This;
    fn _same0(this: klauzula::Value) -> This { this }
    fn _shape(this: &This) { match this {
        This::Money { 0: f0 } => {
            let _: *const klauzula_values::Money = f0;
        }
        This::Percent { 0: f0 } => {
            let _: *const klauzula_values::Percent = f0;
        }
        This::Date { 0: f0 } => {
            let _: *const jiff::civil::Date = f0;
        }
        This::Days { 0: f0 } => {
            let _: *const i32 = f0;
        }
        _ => {}
    } }
    fn _make_Money() { This::Money(loop {}); }
    fn _make_Percent() { This::Percent(loop {}); }
    fn _make_Date() { This::Date(loop {}); }
    fn _make_Days() { This::Days(loop {}); }
    fn money(this: This) -> Option<klauzula_values::Money> { This::money(this) }
    fn date(this: This) -> Option<jiff::civil::Date> { This::date(this) }
    fn decimal(this: This) -> Option<rust_decimal::Decimal> { This::decimal(this) }
    fn _traits0(this: klauzula_calculator::Value) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_calculator_Warning {
    use klauzula_calculator::Warning as This;
    fn _same0(this: klauzula::Warning) -> This { this }
    fn _shape(this: &This) { match this {
        This { severity: f0, item: f1, clause: f2, message: f3, reading: f4, .. } => {
            let _: *const klauzula_claim::Severity = f0;
            let _: *const Option<usize> = f1;
            let _: *const Option<klauzula_calculator::ClauseId> = f2;
            let _: *const klauzula_values::Message = f3;
            let _: *const Option<klauzula_values::Translated> = f4;
        }
    } }
    fn code<'this>(this: &'this This) -> &'this str { This::code(this) }
    fn is_doubt<'this>(this: &'this This) -> bool { This::is_doubt(this) }
    fn _traits0(this: klauzula_calculator::Warning) -> impl Clone + From<klauzula_values::Message> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Accounts {
    use klauzula_claim::Accounts as This;
    fn _same0(this: klauzula::claim::Accounts) -> This { this }
    fn _shape(this: &This) { match this {
        This { turnover: f0, profit: f1, fixed_costs: f2, variable_costs: f3, depreciation: f4, other_costs: f5, .. } => {
            let _: *const klauzula_values::Money = f0;
            let _: *const Option<klauzula_values::Money> = f1;
            let _: *const Option<klauzula_values::Money> = f2;
            let _: *const Option<klauzula_values::Money> = f3;
            let _: *const Option<klauzula_values::Money> = f4;
            let _: *const Option<klauzula_values::Money> = f5;
        }
    } }
    fn new(turnover: klauzula_values::Money) -> This { This::new(turnover) }
    fn get<'this>(this: &'this This, head: klauzula_claim::Head) -> Option<klauzula_values::Money> { This::get(this, head) }
    fn _traits0(this: klauzula_claim::Accounts) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Advance {
    use klauzula_claim::Advance as This;
    fn _same0(this: klauzula::claim::Advance) -> This { this }
    fn _shape(this: &This) { match this {
        This { date: f0, amount: f1, price_growth_percent: f2, .. } => {
            let _: *const jiff::civil::Date = f0;
            let _: *const klauzula_values::Money = f1;
            let _: *const Option<klauzula_values::Percent> = f2;
        }
    } }
    fn new(date: jiff::civil::Date, amount: klauzula_values::Money) -> This { This::new(date, amount) }
    fn _traits0(this: klauzula_claim::Advance) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Approval {
    use klauzula_claim::Approval as This;
    fn _same0(this: klauzula::claim::Approval) -> This { this }
    fn _shape(this: &This) { match this {
        This::Agreed {  } => {}
        This::Urgent {  } => {}
        This::None {  } => {}
        _ => {}
    } }
    fn _make_Agreed() { This::Agreed; }
    fn _make_Urgent() { This::Urgent; }
    fn _make_None() { This::None; }
    fn _traits0(this: klauzula_claim::Approval) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Baseline {
    use klauzula_claim::Baseline as This;
    fn _same0(this: klauzula::claim::Baseline) -> This { this }
    fn _shape(this: &This) { match this {
        This::SameDates {  } => {}
        This::SameWeekdays {  } => {}
        _ => {}
    } }
    fn _make_SameDates() { This::SameDates; }
    fn _make_SameWeekdays() { This::SameWeekdays; }
    fn _traits0(this: klauzula_claim::Baseline) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Basis {
    use klauzula_claim::Basis as This;
    fn _same0(this: klauzula::claim::Basis) -> This { this }
    fn _shape(this: &This) { match this {
        This::Actual {  } => {}
        This::Fixed {  } => {}
        _ => {}
    } }
    fn _make_Actual() { This::Actual; }
    fn _make_Fixed() { This::Fixed; }
    fn _traits0(this: klauzula_claim::Basis) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Claim {
    use klauzula_claim::Claim as This;
    fn _same0(this: klauzula::claim::Claim) -> This { this }
    fn _shape(this: &This) { match this {
        This { format: f0, wording: f1, language: f2, salutation: f3, event: f4, policy: f5, insured: f6, insurer: f7, items: f8, advances: f9, payments: f10, interest: f11, delay: f12, declined: f13, own: f14, .. } => {
            let _: *const u32 = f0;
            let _: *const String = f1;
            let _: *const Option<klauzula_values::Language> = f2;
            let _: *const Option<String> = f3;
            let _: *const klauzula_claim::Event = f4;
            let _: *const klauzula_claim::Policy = f5;
            let _: *const Option<klauzula_claim::Party> = f6;
            let _: *const Option<klauzula_claim::Party> = f7;
            let _: *const Vec<klauzula_claim::Item> = f8;
            let _: *const Vec<klauzula_claim::Advance> = f9;
            let _: *const Vec<klauzula_claim::EarlierPayment> = f10;
            let _: *const Vec<klauzula_claim::Interest> = f11;
            let _: *const Option<klauzula_claim::Delay> = f12;
            let _: *const Vec<klauzula_claim::Finding> = f13;
            let _: *const klauzula_claim::Own = f14;
        }
    } }
    fn new(wording: &str, event: klauzula_claim::Event, policy: klauzula_claim::Policy, items: Vec<klauzula_claim::Item>) -> This { This::new(wording, event, policy, items) }
    fn interruption<'this>(this: &'this This) -> Option<klauzula_values::Period> { This::interruption(this) }
    fn interruption_of<'this>(this: &'this This, item: &klauzula_claim::Item) -> Option<klauzula_values::Period> { This::interruption_of(this, item) }
    fn rescue_costs<'this>(this: &'this This) -> Option<klauzula_values::Money> { This::rescue_costs(this) }
    fn to_json<'this>(this: &'this This) -> serde_json::Value { This::to_json(this) }
    fn _traits0(this: klauzula_claim::Claim) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Cost {
    use klauzula_claim::Cost as This;
    fn _same0(this: klauzula::claim::Cost) -> This { this }
    fn _shape(this: &This) { match this {
        This { description: f0, amount: f1, approval: f2, date: f3, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Money = f1;
            let _: *const Option<klauzula_claim::Approval> = f2;
            let _: *const Option<jiff::civil::Date> = f3;
        }
    } }
    fn new(description: &str, amount: klauzula_values::Money) -> This { This::new(description, amount) }
    fn _traits0(this: klauzula_claim::Cost) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_DateOrder {
    use klauzula_claim::DateOrder as This;
    fn _shape(this: &This) { match this {
        This::Dmy {  } => {}
        This::Mdy {  } => {}
        _ => {}
    } }
    fn _make_Dmy() { This::Dmy; }
    fn _make_Mdy() { This::Mdy; }
    fn _traits0(this: klauzula_claim::DateOrder) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_DecimalMark {
    use klauzula_claim::DecimalMark as This;
    fn _shape(this: &This) { match this {
        This::Comma {  } => {}
        This::Point {  } => {}
        _ => {}
    } }
    fn _make_Comma() { This::Comma; }
    fn _make_Point() { This::Point; }
    fn _traits0(this: klauzula_claim::DecimalMark) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Delay {
    use klauzula_claim::Delay as This;
    fn _same0(this: klauzula::claim::Delay) -> This { this }
    fn _shape(this: &This) { match this {
        This { date: f0, reason: f1, documents: f2, expected_by: f3, .. } => {
            let _: *const jiff::civil::Date = f0;
            let _: *const String = f1;
            let _: *const Vec<klauzula_claim::WantedDocument> = f2;
            let _: *const Option<jiff::civil::Date> = f3;
        }
    } }
    fn _traits0(this: klauzula_claim::Delay) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Document {
    use klauzula_claim::Document as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn open(path: &std::path::Path) -> Result<This, Vec<klauzula_claim::Fault>> { This::open(path) }
    fn parse(name: &str, bytes: &[u8], syntax: Option<klauzula_claim::Syntax>) -> Result<This, Vec<klauzula_claim::Fault>> { This::parse(name, bytes, syntax) }
    fn of(claim: &klauzula_claim::Claim) -> Result<This, Vec<klauzula_claim::Fault>> { This::of(claim) }
    fn on_line(this: This, line: u32) -> This { This::on_line(this, line) }
    fn name<'this>(this: &'this This) -> &'this str { This::name(this) }
    fn claim_number<'this>(this: &'this This) -> Option<String> { This::claim_number(this) }
    fn beside(this: This, path: &std::path::Path) -> This { This::beside(this, path) }
    fn files_read<'this>(this: &'this This) -> &'this [std::path::PathBuf] { This::files_read(this) }
    fn tidy<'this>(this: &'this This) -> serde_json::Value { This::tidy(this) }
    fn warnings<'this>(this: &'this This) -> &'this [klauzula_values::Message] { This::warnings(this) }
    fn wording<'this>(this: &'this This, known: &[&str]) -> Result<String, Vec<klauzula_claim::Fault>> { This::wording(this, known) }
    fn read<'this>(this: &'this mut This, keys: &klauzula_claim::Keys) -> Result<klauzula_claim::Claim, Vec<klauzula_claim::Fault>> { This::read(this, keys) }
    fn locate<'this>(this: &'this This, faults: Vec<klauzula_claim::Fault>) -> Vec<klauzula_claim::Fault> { This::locate(this, faults) }
    fn read_letterhead<'this>(this: &'this mut This) -> Result<klauzula_claim::LetterheadFile, Vec<klauzula_claim::Fault>> { This::read_letterhead(this) }
    fn read_outline<'this>(this: &'this This, wording: &klauzula_claim::Keys) -> Result<klauzula_claim::Outline, Vec<klauzula_claim::Fault>> { This::read_outline(this, wording) }
    fn for_each_in_sheet(path: &std::path::Path, visit: &mut (dyn FnMut(u32, This) -> std::ops::ControlFlow<()>)) -> Result<(), Vec<klauzula_claim::Fault>> { This::for_each_in_sheet(path, visit) }
    fn _traits0(this: klauzula_claim::Document) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_EarlierPayment {
    use klauzula_claim::EarlierPayment as This;
    fn _same0(this: klauzula::claim::EarlierPayment) -> This { this }
    fn _shape(this: &This) { match this {
        This { date: f0, amount: f1, .. } => {
            let _: *const jiff::civil::Date = f0;
            let _: *const klauzula_values::Money = f1;
        }
    } }
    fn new(date: jiff::civil::Date, amount: klauzula_values::Money) -> This { This::new(date, amount) }
    fn _traits0(this: klauzula_claim::EarlierPayment) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Event {
    use klauzula_claim::Event as This;
    fn _same0(this: klauzula::claim::Event) -> This { this }
    fn _shape(this: &This) { match this {
        This { number: f0, peril: f1, loss_date: f2, stoppage_start: f3, interruption_end: f4, damage_covered: f5, reported: f6, settled: f7, closed: f8, insolvent: f9, theft: f10, destroyed: f11, rescue_costs: f12, rescue_items: f13, breach_percent: f14, breach: f15, interim: f16, changes: f17, repay_by: f18, confirmed: f19, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const jiff::civil::Date = f2;
            let _: *const Option<jiff::civil::Date> = f3;
            let _: *const Option<jiff::civil::Date> = f4;
            let _: *const Option<bool> = f5;
            let _: *const Option<jiff::civil::Date> = f6;
            let _: *const jiff::civil::Date = f7;
            let _: *const Option<jiff::civil::Date> = f8;
            let _: *const Option<jiff::civil::Date> = f9;
            let _: *const Option<klauzula_claim::Theft> = f10;
            let _: *const Option<bool> = f11;
            let _: *const Option<klauzula_values::Money> = f12;
            let _: *const Vec<klauzula_claim::RescueCost> = f13;
            let _: *const Option<klauzula_values::Percent> = f14;
            let _: *const Option<klauzula_claim::Finding> = f15;
            let _: *const Option<klauzula_claim::Interim> = f16;
            let _: *const Option<String> = f17;
            let _: *const Option<jiff::civil::Date> = f18;
            let _: *const Vec<String> = f19;
        }
    } }
    fn new(number: &str, peril: &str, loss_date: jiff::civil::Date, settled: jiff::civil::Date) -> This { This::new(number, peril, loss_date, settled) }
    fn _traits0(this: klauzula_claim::Event) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_FORMAT {
    fn path0() { let _: *const u32 = &klauzula_claim::FORMAT; }
}

mod klauzula_claim_Fault {
    use klauzula_claim::Fault as This;
    fn _same0(this: klauzula::Fault) -> This { this }
    fn _shape(this: &This) { match this {
        This { file: f0, line: f1, key: f2, message: f3, .. } => {
            let _: *const Option<String> = f0;
            let _: *const Option<u32> = f1;
            let _: *const String = f2;
            let _: *const klauzula_values::Message = f3;
        }
    } }
    fn new(key: impl Into<String>, message: klauzula_values::Message) -> This { This::new(key, message) }
    fn in_file(file: &str, line: Option<u32>, message: klauzula_values::Message) -> This { This::in_file(file, line, message) }
    fn cause<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::cause(this, language) }
    fn hint<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::hint(this, language) }
    fn in_one_line<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::in_one_line(this, language) }
    fn _traits0(this: klauzula_claim::Fault) -> impl Clone + Eq + From<klauzula_values::Message> + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Field {
    use klauzula_claim::Field as This;
    fn _shape(this: &This) { match this {
        This { name: f0, path: f1, kind: f2, required: f3, help: f4, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const klauzula_claim::Kind = f2;
            let _: *const bool = f3;
            let _: *const String = f4;
        }
    } }
    fn of_claim() -> &'static [klauzula_claim::Field] { This::of_claim() }
    fn children<'this>(this: &'this This) -> &'this [klauzula_claim::Field] { This::children(this) }
    fn _traits0(this: klauzula_claim::Field) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Finding {
    use klauzula_claim::Finding as This;
    fn _same0(this: klauzula::claim::Finding) -> This { this }
    fn _shape(this: &This) { match this {
        This { clause: f0, note: f1, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
        }
    } }
    fn new(clause: &str, note: &str) -> This { This::new(clause, note) }
    fn _traits0(this: klauzula_claim::Finding) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Head {
    use klauzula_claim::Head as This;
    fn _shape(this: &This) { match this {
        This::FixedCosts {  } => {}
        This::Profit {  } => {}
        This::Depreciation {  } => {}
        This::OtherCosts {  } => {}
        _ => {}
    } }
    fn _make_FixedCosts() { This::FixedCosts; }
    fn _make_Profit() { This::Profit; }
    fn _make_Depreciation() { This::Depreciation; }
    fn _make_OtherCosts() { This::OtherCosts; }
    const ALL: &'static [This] = This::ALL;
    fn key(this: This) -> &'static str { This::key(this) }
    fn _traits0(this: klauzula_claim::Head) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Heads {
    use klauzula_claim::Heads as This;
    fn _same0(this: klauzula::claim::Heads) -> This { this }
    fn _shape(this: &This) { match this {
        This { fixed_costs: f0, profit: f1, depreciation: f2, other_costs: f3, .. } => {
            let _: *const Option<klauzula_values::Money> = f0;
            let _: *const Option<klauzula_values::Money> = f1;
            let _: *const Option<klauzula_values::Money> = f2;
            let _: *const Option<klauzula_values::Money> = f3;
        }
    } }
    fn get<'this>(this: &'this This, head: klauzula_claim::Head) -> Option<klauzula_values::Money> { This::get(this, head) }
    fn _traits0(this: klauzula_claim::Heads) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Importance {
    use klauzula_claim::Importance as This;
    fn _same0(this: klauzula::claim::Importance) -> This { this }
    fn _shape(this: &This) { match this {
        This { declared_percent: f0, actual_percent: f1, .. } => {
            let _: *const klauzula_values::Percent = f0;
            let _: *const klauzula_values::Percent = f1;
        }
    } }
    fn new(declared_percent: klauzula_values::Percent, actual_percent: klauzula_values::Percent) -> This { This::new(declared_percent, actual_percent) }
    fn _traits0(this: klauzula_claim::Importance) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_IncreasedCost {
    use klauzula_claim::IncreasedCost as This;
    fn _same0(this: klauzula::claim::IncreasedCost) -> This { this }
    fn _shape(this: &This) { match this {
        This { description: f0, amount: f1, saved: f2, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Money = f1;
            let _: *const klauzula_values::Money = f2;
        }
    } }
    fn new(description: &str, amount: klauzula_values::Money, saved: klauzula_values::Money) -> This { This::new(description, amount, saved) }
    fn _traits0(this: klauzula_claim::IncreasedCost) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Interest {
    use klauzula_claim::Interest as This;
    fn _same0(this: klauzula::claim::Interest) -> This { this }
    fn _shape(this: &This) { match this {
        This { from: f0, to: f1, percent: f2, .. } => {
            let _: *const jiff::civil::Date = f0;
            let _: *const jiff::civil::Date = f1;
            let _: *const klauzula_values::Percent = f2;
        }
    } }
    fn new(from: jiff::civil::Date, to: jiff::civil::Date, percent: klauzula_values::Percent) -> This { This::new(from, to, percent) }
    fn _traits0(this: klauzula_claim::Interest) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Interim {
    use klauzula_claim::Interim as This;
    fn _same0(this: klauzula::claim::Interim) -> This { this }
    fn _shape(this: &This) { match this {
        This { percent: f0, .. } => {
            let _: *const klauzula_values::Percent = f0;
        }
    } }
    fn new(percent: klauzula_values::Percent) -> This { This::new(percent) }
    fn _traits0(this: klauzula_claim::Interim) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Item {
    use klauzula_claim::Item as This;
    fn _same0(this: klauzula::claim::Item) -> This { this }
    fn _shape(this: &This) { match this {
        This { cover: f0, name: f1, sum_insured: f2, indemnity_months: f3, interruption_end: f4, first_loss: f5, accounts: f6, standard_turnover: f7, actual_turnover: f8, annual_turnover: f9, turnover: f10, trend_percent: f11, trend_months: f12, baseline: f13, expected: f14, standard_note: f15, shut: f16, turnover_elsewhere: f17, standard_rent: f18, actual_rent: f19, insured_value: f20, costs: f21, new_value: f22, actual_value: f23, repair_cost: f24, destroyed: f25, improvements: f26, dismantling: f27, ancillary_costs: f28, express_costs: f29, provisional_repairs: f30, wear: f31, salvage: f32, repaired: f33, basis: f34, annual: f35, losses: f36, last_month_liability: f37, insured_extras: f38, has_no_extras: f39, sources: f40, own: f41, waiting_days: f42, waiting_unit: f43, increased_costs: f44, savings: f45, excluded: f46, not_paid: f47, importance: f48, deductible: f49, deductible_percent_of_sum: f50, deductible_percent_of_loss: f51, deductible_max: f52, franchise: f53, paid_this_period: f54, claimed: f55, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const klauzula_values::Money = f2;
            let _: *const Option<u32> = f3;
            let _: *const Option<jiff::civil::Date> = f4;
            let _: *const Option<bool> = f5;
            let _: *const Option<klauzula_claim::Accounts> = f6;
            let _: *const Option<klauzula_values::Money> = f7;
            let _: *const Option<klauzula_values::Money> = f8;
            let _: *const Option<klauzula_values::Money> = f9;
            let _: *const Vec<klauzula_claim::LedgerRow> = f10;
            let _: *const Option<klauzula_values::Percent> = f11;
            let _: *const Option<u32> = f12;
            let _: *const Option<klauzula_claim::Baseline> = f13;
            let _: *const Vec<klauzula_claim::LedgerRow> = f14;
            let _: *const Option<String> = f15;
            let _: *const Option<bool> = f16;
            let _: *const Option<klauzula_values::Money> = f17;
            let _: *const Option<klauzula_values::Money> = f18;
            let _: *const Option<klauzula_values::Money> = f19;
            let _: *const Option<klauzula_values::Money> = f20;
            let _: *const Vec<klauzula_claim::Cost> = f21;
            let _: *const Option<klauzula_values::Money> = f22;
            let _: *const Option<klauzula_values::Money> = f23;
            let _: *const Option<klauzula_values::Money> = f24;
            let _: *const Option<bool> = f25;
            let _: *const Option<klauzula_values::Money> = f26;
            let _: *const Option<klauzula_values::Money> = f27;
            let _: *const Option<klauzula_values::Money> = f28;
            let _: *const Option<klauzula_values::Money> = f29;
            let _: *const Option<klauzula_values::Money> = f30;
            let _: *const Option<klauzula_values::Money> = f31;
            let _: *const Option<klauzula_values::Money> = f32;
            let _: *const Option<bool> = f33;
            let _: *const Option<klauzula_claim::Basis> = f34;
            let _: *const Option<klauzula_claim::Heads> = f35;
            let _: *const Vec<klauzula_claim::LossRow> = f36;
            let _: *const Option<klauzula_values::Money> = f37;
            let _: *const Vec<String> = f38;
            let _: *const bool = f39;
            let _: *const Vec<klauzula_claim::LedgerSource> = f40;
            let _: *const klauzula_claim::Own = f41;
            let _: *const Option<u32> = f42;
            let _: *const Option<klauzula_claim::WaitingUnit> = f43;
            let _: *const Vec<klauzula_claim::IncreasedCost> = f44;
            let _: *const Option<klauzula_values::Money> = f45;
            let _: *const Vec<klauzula_claim::ItemFinding> = f46;
            let _: *const Vec<klauzula_claim::ItemFinding> = f47;
            let _: *const Option<klauzula_claim::Importance> = f48;
            let _: *const Option<klauzula_values::Money> = f49;
            let _: *const Option<klauzula_values::Percent> = f50;
            let _: *const Option<klauzula_values::Percent> = f51;
            let _: *const Option<klauzula_values::Money> = f52;
            let _: *const Option<klauzula_values::Money> = f53;
            let _: *const Option<klauzula_values::Money> = f54;
            let _: *const Option<klauzula_values::Money> = f55;
        }
    } }
    fn new(cover: &str, name: &str, sum_insured: klauzula_values::Money) -> This { This::new(cover, name, sum_insured) }
    fn current_sources<'this>(this: &'this This) -> impl Iterator<Item = &'this klauzula_claim::LedgerSource> { This::current_sources(this) }
    fn _traits0(this: klauzula_claim::Item) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_ItemFinding {
    use klauzula_claim::ItemFinding as This;
    fn _same0(this: klauzula::claim::ItemFinding) -> This { this }
    fn _shape(this: &This) { match this {
        This { clause: f0, amount: f1, note: f2, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Money = f1;
            let _: *const String = f2;
        }
    } }
    fn new(clause: &str, amount: klauzula_values::Money, note: &str) -> This { This::new(clause, amount, note) }
    fn _traits0(this: klauzula_claim::ItemFinding) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_KeyUse {
    use klauzula_claim::KeyUse as This;
    fn _shape(this: &This) { match this {
        This { required: f0, clause: f1, choices: f2, unfit: f3, most: f4, .. } => {
            let _: *const bool = f0;
            let _: *const Option<String> = f1;
            let _: *const Vec<String> = f2;
            let _: *const Vec<String> = f3;
            let _: *const Option<u32> = f4;
        }
    } }
    fn _traits0(this: klauzula_claim::KeyUse) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Keys {
    use klauzula_claim::Keys as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn of_letter() -> This { This::of_letter() }
    fn allow<'this>(this: &'this mut This, cover: Option<&str>, path: &str) -> &'this mut klauzula_claim::KeyUse { This::allow(this, cover, path) }
    fn covers<'this>(this: &'this This) -> impl Iterator<Item = &'this str> { This::covers(this) }
    fn get<'this>(this: &'this This, path: &str, covers: &[impl AsRef<str>]) -> Option<&'this klauzula_claim::KeyUse> { This::get(this, path, covers) }
    fn applies<'this>(this: &'this This, field: &klauzula_claim::Field, covers: &[impl AsRef<str>]) -> bool { This::applies(this, field, covers) }
    fn requires<'this>(this: &'this This, field: &klauzula_claim::Field, covers: &[impl AsRef<str>]) -> bool { This::requires(this, field, covers) }
    fn fields<'this>(this: &'this This) -> &'this [klauzula_claim::Field] { This::fields(this) }
    fn schema<'this>(this: &'this This) -> serde_json::Value { This::schema(this) }
    fn _traits0(this: klauzula_claim::Keys) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Kind {
    use klauzula_claim::Kind as This;
    fn _shape(this: &This) { match this {
        This::Text {  } => {}
        This::Lines {  } => {}
        This::Iban {  } => {}
        This::Clause {  } => {}
        This::Choice { 0: f0 } => {
            let _: *const Vec<String> = f0;
        }
        This::Choices {  } => {}
        This::Flag {  } => {}
        This::Amount { signed: f0 } => {
            let _: *const bool = f0;
        }
        This::Percent { least: f0, most: f1 } => {
            let _: *const i64 = f0;
            let _: *const i64 = f1;
        }
        This::Count { least: f0, most: f1 } => {
            let _: *const i64 = f0;
            let _: *const i64 = f1;
        }
        This::Date {  } => {}
        This::Month {  } => {}
        This::Table { 0: f0 } => {
            let _: *const Vec<klauzula_claim::Field> = f0;
        }
        This::List { 0: f0 } => {
            let _: *const Vec<klauzula_claim::Field> = f0;
        }
        This::Rows { 0: f0 } => {
            let _: *const Vec<klauzula_claim::Field> = f0;
        }
        _ => {}
    } }
    fn _make_Text() { This::Text; }
    fn _make_Lines() { This::Lines; }
    fn _make_Iban() { This::Iban; }
    fn _make_Clause() { This::Clause; }
    fn _make_Choice() { This::Choice(loop {}); }
    fn _make_Choices() { This::Choices; }
    fn _make_Flag() { This::Flag; }
    fn _make_Date() { This::Date; }
    fn _make_Month() { This::Month; }
    fn _make_Table() { This::Table(loop {}); }
    fn _make_List() { This::List(loop {}); }
    fn _make_Rows() { This::Rows(loop {}); }
    fn _traits0(this: klauzula_claim::Kind) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Ledger {
    use klauzula_claim::Ledger as This;
    fn _shape(this: &This) { match this {
        This { format: f0, encoding: f1, separator: f2, sheet: f3, across: f4, columns: f5, decimal: f6, dates: f7, dates_are_months: f8, currency: f9, skipped: f10, totals: f11, rows: f12, gaps: f13, files: f14, accounts: f15, warnings: f16, .. } => {
            let _: *const &'static str = f0;
            let _: *const Option<&'static str> = f1;
            let _: *const Option<char> = f2;
            let _: *const Option<String> = f3;
            let _: *const bool = f4;
            let _: *const Vec<klauzula_claim::LedgerColumn> = f5;
            let _: *const Option<klauzula_claim::DecimalMark> = f6;
            let _: *const Option<klauzula_claim::DateOrder> = f7;
            let _: *const bool = f8;
            let _: *const Option<&'static str> = f9;
            let _: *const Vec<(u32, String)> = f10;
            let _: *const Vec<(String, klauzula_values::Money)> = f11;
            let _: *const Vec<klauzula_claim::LedgerEntry> = f12;
            let _: *const Vec<klauzula_values::Period> = f13;
            let _: *const Vec<String> = f14;
            let _: *const Vec<String> = f15;
            let _: *const Vec<klauzula_values::Message> = f16;
        }
    } }
    fn rows_json<'this>(this: &'this This) -> serde_json::Value { This::rows_json(this) }
    fn to_json<'this>(this: &'this This) -> serde_json::Value { This::to_json(this) }
    fn report<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::report(this, language) }
    fn read(name: &str, bytes: &[u8], options: &klauzula_claim::LedgerOptions) -> Result<This, Vec<klauzula_claim::Fault>> { This::read(name, bytes, options) }
    fn open(path: &std::path::Path, options: &klauzula_claim::LedgerOptions) -> Result<This, Vec<klauzula_claim::Fault>> { This::open(path, options) }
    fn open_all(paths: &[impl AsRef<std::path::Path>], options: &klauzula_claim::LedgerOptions) -> Result<This, Vec<klauzula_claim::Fault>> { This::open_all(paths, options) }
    fn _traits0(this: klauzula_claim::Ledger) -> impl Clone + Default + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LedgerColumn {
    use klauzula_claim::LedgerColumn as This;
    fn _shape(this: &This) { match this {
        This { place: f0, heading: f1, role: f2, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const &'static str = f2;
        }
    } }
    fn _traits0(this: klauzula_claim::LedgerColumn) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LedgerEntry {
    use klauzula_claim::LedgerEntry as This;
    fn _shape(this: &This) { match this {
        This { row: f0, cell: f1, period: f2, amounts: f3, .. } => {
            let _: *const u32 = f0;
            let _: *const String = f1;
            let _: *const klauzula_values::Period = f2;
            let _: *const Vec<(&'static str, klauzula_values::Money)> = f3;
        }
    } }
    fn _traits0(this: klauzula_claim::LedgerEntry) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LedgerOptions {
    use klauzula_claim::LedgerOptions as This;
    fn _shape(this: &This) { match this {
        This { sheet: f0, more_sheets: f1, column: f2, more_columns: f3, entries: f4, accounts: f5, date_column: f6, from: f7, to: f8, running: f9, scale: f10, decimal: f11, dates: f12, period: f13, year: f14, head: f15, currency: f16, losses: f17, is_forecast: f18, .. } => {
            let _: *const Option<String> = f0;
            let _: *const Vec<String> = f1;
            let _: *const Option<String> = f2;
            let _: *const Vec<String> = f3;
            let _: *const bool = f4;
            let _: *const Option<String> = f5;
            let _: *const Option<String> = f6;
            let _: *const Option<jiff::civil::Date> = f7;
            let _: *const Option<jiff::civil::Date> = f8;
            let _: *const bool = f9;
            let _: *const Option<i64> = f10;
            let _: *const Option<klauzula_claim::DecimalMark> = f11;
            let _: *const Option<klauzula_claim::DateOrder> = f12;
            let _: *const Option<klauzula_claim::PeriodUnit> = f13;
            let _: *const Option<i16> = f14;
            let _: *const Option<klauzula_claim::Head> = f15;
            let _: *const Option<klauzula_values::Currency> = f16;
            let _: *const bool = f17;
            let _: *const bool = f18;
        }
    } }
    fn _traits0(this: klauzula_claim::LedgerOptions) -> impl Clone + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LedgerRow {
    use klauzula_claim::LedgerRow as This;
    fn _same0(this: klauzula::claim::LedgerRow) -> This { this }
    fn _shape(this: &This) { match this {
        This { month: f0, from: f1, to: f2, amount: f3, .. } => {
            let _: *const Option<klauzula_claim::Month> = f0;
            let _: *const Option<jiff::civil::Date> = f1;
            let _: *const Option<jiff::civil::Date> = f2;
            let _: *const klauzula_values::Money = f3;
        }
    } }
    fn new(days: klauzula_values::Period, amount: klauzula_values::Money) -> This { This::new(days, amount) }
    fn period<'this>(this: &'this This) -> Option<klauzula_values::Period> { This::period(this) }
    fn _traits0(this: klauzula_claim::LedgerRow) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LedgerSource {
    use klauzula_claim::LedgerSource as This;
    fn _shape(this: &This) { match this {
        This { list: f0, file: f1, sheet: f2, column: f3, accounts: f4, total: f5, doubts: f6, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const Option<String> = f2;
            let _: *const Option<String> = f3;
            let _: *const Option<String> = f4;
            let _: *const klauzula_values::Money = f5;
            let _: *const Vec<String> = f6;
        }
    } }
    fn _traits0(this: klauzula_claim::LedgerSource) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LetterheadFile {
    use klauzula_claim::LetterheadFile as This;
    fn _shape(this: &This) { match this {
        This { insurer: f0, colour: f1, window: f2, logo_bytes: f3, .. } => {
            let _: *const klauzula_claim::Party = f0;
            let _: *const Option<String> = f1;
            let _: *const Option<klauzula_claim::Window> = f2;
            let _: *const Option<Vec<u8>> = f3;
        }
    } }
    fn _traits0(this: klauzula_claim::LetterheadFile) -> impl Clone + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_LossRow {
    use klauzula_claim::LossRow as This;
    fn _same0(this: klauzula::claim::LossRow) -> This { this }
    fn _shape(this: &This) { match this {
        This { month: f0, from: f1, to: f2, heads: f3, .. } => {
            let _: *const Option<klauzula_claim::Month> = f0;
            let _: *const Option<jiff::civil::Date> = f1;
            let _: *const Option<jiff::civil::Date> = f2;
            let _: *const klauzula_claim::Heads = f3;
        }
    } }
    fn new(days: Option<klauzula_values::Period>, heads: klauzula_claim::Heads) -> This { This::new(days, heads) }
    fn period<'this>(this: &'this This) -> Option<klauzula_values::Period> { This::period(this) }
    fn days_in<'this>(this: &'this This, stoppage: klauzula_values::Period) -> Option<klauzula_values::Period> { This::days_in(this, stoppage) }
    fn _traits0(this: klauzula_claim::LossRow) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Month {
    use klauzula_claim::Month as This;
    fn _same0(this: klauzula::claim::Month) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn _traits0(this: klauzula_claim::Month) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + TryFrom<String, Error = String> + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
    fn _traits1(this: String) -> impl From<klauzula_claim::Month> { this }
}

mod klauzula_claim_Objections {
    use klauzula_claim::Objections as This;
    fn _same0(this: klauzula::claim::Objections) -> This { this }
    fn _shape(this: &This) { match this {
        This { sk: f0, cs: f1, sl: f2, en: f3, .. } => {
            let _: *const Option<String> = f0;
            let _: *const Option<String> = f1;
            let _: *const Option<String> = f2;
            let _: *const Option<String> = f3;
        }
    } }
    fn get<'this>(this: &'this This, language: klauzula_values::Language) -> Option<&'this str> { This::get(this, language) }
    fn _traits0(this: klauzula_claim::Objections) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Outline {
    use klauzula_claim::Outline as This;
    fn _same0(this: klauzula::claim::Outline) -> This { this }
    fn _shape(this: &This) { match this {
        This { language: f0, salutation: f1, event: f2, policy: f3, insured: f4, insurer: f5, delay: f6, .. } => {
            let _: *const Option<klauzula_values::Language> = f0;
            let _: *const Option<String> = f1;
            let _: *const klauzula_claim::OutlineEvent = f2;
            let _: *const Option<klauzula_claim::OutlinePolicy> = f3;
            let _: *const Option<klauzula_claim::Party> = f4;
            let _: *const Option<klauzula_claim::Party> = f5;
            let _: *const Option<klauzula_claim::Delay> = f6;
        }
    } }
    fn _traits0(this: klauzula_claim::Outline) -> impl Clone + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_OutlineEvent {
    use klauzula_claim::OutlineEvent as This;
    fn _shape(this: &This) { match this {
        This { number: f0, loss_date: f1, reported: f2, settled: f3, .. } => {
            let _: *const Option<String> = f0;
            let _: *const jiff::civil::Date = f1;
            let _: *const Option<jiff::civil::Date> = f2;
            let _: *const Option<jiff::civil::Date> = f3;
        }
    } }
    fn _traits0(this: klauzula_claim::OutlineEvent) -> impl Clone + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_OutlinePolicy {
    use klauzula_claim::OutlinePolicy as This;
    fn _shape(this: &This) { match this {
        This { number: f0, .. } => {
            let _: *const Option<String> = f0;
        }
    } }
    fn _traits0(this: klauzula_claim::OutlinePolicy) -> impl Clone + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Own {
    use klauzula_claim::Own as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn get<'this>(this: &'this This, name: &str) -> Option<&'this serde_json::Value> { This::get(this, name) }
    fn set<'this>(this: &'this mut This, name: &str, value: impl Into<serde_json::Value>) { This::set(this, name, value) }
    fn is_empty<'this>(this: &'this This) -> bool { This::is_empty(this) }
    fn _traits0(this: klauzula_claim::Own) -> impl Clone + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Party {
    use klauzula_claim::Party as This;
    fn _same0(this: klauzula::claim::Party) -> This { this }
    fn _shape(this: &This) { match this {
        This { name: f0, address: f1, company_id: f2, register: f3, share_capital: f4, share_capital_paid: f5, iban: f6, handler: f7, phone: f8, email: f9, place: f10, signatory: f11, signatory_title: f12, objections: f13, .. } => {
            let _: *const Option<String> = f0;
            let _: *const Vec<String> = f1;
            let _: *const Option<String> = f2;
            let _: *const Option<String> = f3;
            let _: *const Option<String> = f4;
            let _: *const Option<String> = f5;
            let _: *const Option<String> = f6;
            let _: *const Option<String> = f7;
            let _: *const Option<String> = f8;
            let _: *const Option<String> = f9;
            let _: *const Option<String> = f10;
            let _: *const Option<String> = f11;
            let _: *const Option<String> = f12;
            let _: *const Option<klauzula_claim::Objections> = f13;
        }
    } }
    fn is_other_than<'this>(this: &'this This, other: &This) -> bool { This::is_other_than(this, other) }
    fn or<'this>(this: &'this This, defaults: &This) -> This { This::or(this, defaults) }
    fn _traits0(this: klauzula_claim::Party) -> impl Clone + Default + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_PeriodUnit {
    use klauzula_claim::PeriodUnit as This;
    fn _shape(this: &This) { match this {
        This::Day {  } => {}
        This::Month {  } => {}
        _ => {}
    } }
    fn _make_Day() { This::Day; }
    fn _make_Month() { This::Month; }
    fn _traits0(this: klauzula_claim::PeriodUnit) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Pledgee {
    use klauzula_claim::Pledgee as This;
    fn _same0(this: klauzula::claim::Pledgee) -> This { this }
    fn _shape(this: &This) { match this {
        This { name: f0, iban: f1, up_to: f2, consents: f3, .. } => {
            let _: *const String = f0;
            let _: *const Option<String> = f1;
            let _: *const Option<klauzula_values::Money> = f2;
            let _: *const Option<bool> = f3;
        }
    } }
    fn new(name: &str, iban: &str) -> This { This::new(name, iban) }
    fn _traits0(this: klauzula_claim::Pledgee) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Policy {
    use klauzula_claim::Policy as This;
    fn _same0(this: klauzula::claim::Policy) -> This { this }
    fn _shape(this: &This) { match this {
        This { number: f0, currency: f1, start: f2, end: f3, first_premium_paid: f4, perils: f5, endorsements: f6, indemnity_months: f7, days_used: f8, limit: f9, limit_used: f10, deductible_percent: f11, premium_due: f12, average_tolerance_percent: f13, unpaid_premium: f14, premium: f15, pledgee: f16, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Currency = f1;
            let _: *const jiff::civil::Date = f2;
            let _: *const Option<jiff::civil::Date> = f3;
            let _: *const Option<jiff::civil::Date> = f4;
            let _: *const Vec<String> = f5;
            let _: *const Vec<String> = f6;
            let _: *const Option<u32> = f7;
            let _: *const Option<u32> = f8;
            let _: *const Option<klauzula_values::Money> = f9;
            let _: *const Option<klauzula_values::Money> = f10;
            let _: *const Option<klauzula_values::Percent> = f11;
            let _: *const Option<klauzula_values::Money> = f12;
            let _: *const Option<klauzula_values::Percent> = f13;
            let _: *const Option<klauzula_claim::UnpaidPremium> = f14;
            let _: *const Option<klauzula_claim::Premium> = f15;
            let _: *const Option<klauzula_claim::Pledgee> = f16;
        }
    } }
    fn new(number: &str, currency: klauzula_values::Currency, start: jiff::civil::Date) -> This { This::new(number, currency, start) }
    fn _traits0(this: klauzula_claim::Policy) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Premium {
    use klauzula_claim::Premium as This;
    fn _same0(this: klauzula::claim::Premium) -> This { this }
    fn _shape(this: &This) { match this {
        This { amount: f0, from: f1, to: f2, .. } => {
            let _: *const klauzula_values::Money = f0;
            let _: *const jiff::civil::Date = f1;
            let _: *const jiff::civil::Date = f2;
        }
    } }
    fn new(amount: klauzula_values::Money, days: klauzula_values::Period) -> This { This::new(amount, days) }
    fn _traits0(this: klauzula_claim::Premium) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_RescueCost {
    use klauzula_claim::RescueCost as This;
    fn _same0(this: klauzula::claim::RescueCost) -> This { this }
    fn _shape(this: &This) { match this {
        This { description: f0, amount: f1, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Money = f1;
        }
    } }
    fn new(description: &str, amount: klauzula_values::Money) -> This { This::new(description, amount) }
    fn _traits0(this: klauzula_claim::RescueCost) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Severity {
    use klauzula_claim::Severity as This;
    fn _same0(this: klauzula::Severity) -> This { this }
    fn _shape(this: &This) { match this {
        This::Doubt {  } => {}
        This::Note {  } => {}
        _ => {}
    } }
    fn _make_Doubt() { This::Doubt; }
    fn _make_Note() { This::Note; }
    fn _traits0(this: klauzula_claim::Severity) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Syntax {
    use klauzula_claim::Syntax as This;
    fn _shape(this: &This) { match this {
        This::Toml {  } => {}
        This::Json {  } => {}
        _ => {}
    } }
    fn _make_Toml() { This::Toml; }
    fn _make_Json() { This::Json; }
    fn _traits0(this: klauzula_claim::Syntax) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Theft {
    use klauzula_claim::Theft as This;
    fn _same0(this: klauzula::claim::Theft) -> This { this }
    fn _shape(this: &This) { match this {
        This { stolen_value: f0, security_limit: f1, first_loss: f2, .. } => {
            let _: *const klauzula_values::Money = f0;
            let _: *const klauzula_values::Money = f1;
            let _: *const Option<bool> = f2;
        }
    } }
    fn new(stolen_value: klauzula_values::Money, security_limit: klauzula_values::Money) -> This { This::new(stolen_value, security_limit) }
    fn _traits0(this: klauzula_claim::Theft) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_UnpaidPremium {
    use klauzula_claim::UnpaidPremium as This;
    fn _same0(this: klauzula::claim::UnpaidPremium) -> This { this }
    fn _shape(this: &This) { match this {
        This { due: f0, reminder_served: f1, paid: f2, .. } => {
            let _: *const jiff::civil::Date = f0;
            let _: *const jiff::civil::Date = f1;
            let _: *const Option<jiff::civil::Date> = f2;
        }
    } }
    fn new(due: jiff::civil::Date, reminder_served: jiff::civil::Date) -> This { This::new(due, reminder_served) }
    fn _traits0(this: klauzula_claim::UnpaidPremium) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_WaitingUnit {
    use klauzula_claim::WaitingUnit as This;
    fn _same0(this: klauzula::claim::WaitingUnit) -> This { this }
    fn _shape(this: &This) { match this {
        This::Calendar {  } => {}
        This::Working {  } => {}
        _ => {}
    } }
    fn _make_Calendar() { This::Calendar; }
    fn _make_Working() { This::Working; }
    fn _traits0(this: klauzula_claim::WaitingUnit) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_WantedDocument {
    use klauzula_claim::WantedDocument as This;
    fn _same0(this: klauzula::claim::WantedDocument) -> This { this }
    fn _shape(this: &This) { match this {
        This { description: f0, clause: f1, .. } => {
            let _: *const String = f0;
            let _: *const Option<String> = f1;
        }
    } }
    fn _traits0(this: klauzula_claim::WantedDocument) -> impl Clone + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_Window {
    use klauzula_claim::Window as This;
    fn _shape(this: &This) { match this {
        This::Left {  } => {}
        This::Right {  } => {}
        _ => {}
    } }
    fn _make_Left() { This::Left; }
    fn _make_Right() { This::Right; }
    fn _traits0(this: klauzula_claim::Window) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_claim_decode_text {
    fn path0(bytes: &[u8]) -> Result<std::borrow::Cow<'_, str>, klauzula_values::Message> { klauzula_claim::decode_text(bytes) }
}

mod klauzula_claim_schema {
    fn path0() -> serde_json::Value { klauzula_claim::schema() }
}

mod klauzula_claim_sheet_columns {
    fn path0(used: &[(&klauzula_claim::Keys, Vec<&str>)]) -> Vec<(String, &'static klauzula_claim::Field)> { klauzula_claim::sheet_columns(used) }
}

mod klauzula_claim_template {
    fn path0(wording: &str, cover: &str, keys: &klauzula_claim::Keys, cite: &(dyn Fn(&str) -> String)) -> String { klauzula_claim::template(wording, cover, keys, cite) }
}

mod klauzula_i18n_Locale {
    use klauzula_i18n::Locale as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn number(this: This, number: rust_decimal::Decimal) -> String { This::number(this, number) }
    fn money(this: This, amount: klauzula_values::Money) -> String { This::money(this, amount) }
    fn percent(this: This, percent: rust_decimal::Decimal) -> String { This::percent(this, percent) }
    fn date(this: This, date: jiff::civil::Date) -> String { This::date(this, date) }
    fn date_alone(this: This, date: jiff::civil::Date) -> String { This::date_alone(this, date) }
    fn short_month(this: This, date: jiff::civil::Date) -> String { This::short_month(this, date) }
    fn period(this: This, period: klauzula_values::Period) -> String { This::period(this, period) }
    fn new(language: klauzula_values::Language) -> This { This::new(language) }
    fn with_currency(this: This, currency: klauzula_values::Currency) -> This { This::with_currency(this, currency) }
    fn language(this: This) -> klauzula_values::Language { This::language(this) }
    fn has(this: This, id: &str) -> bool { This::has(this, id) }
    fn word(this: This, id: &str) -> String { This::word(this, id) }
    fn text(this: This, message: &klauzula_values::Message) -> String { This::text(this, message) }
    fn attribute(this: This, message: &klauzula_values::Message, name: &str) -> Option<String> { This::attribute(this, message, name) }
    fn _traits0(this: klauzula_i18n::Locale) -> impl Clone + Copy + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_Error {
    use klauzula_import::Error as This;
    fn _shape(this: &This) { match this {
        This::Docx { 0: f0 } => {
            let _: *const String = f0;
        }
        This::NoClauses {  } => {}
        This::Unproven { 0: f0 } => {
            let _: *const String = f0;
        }
        This::Pdf { 0: f0 } => {
            let _: *const klauzula_import::PdfError = f0;
        }
        This::Columns { 0: f0 } => {
            let _: *const usize = f0;
        }
        This::WebPage {  } => {}
        _ => {}
    } }
    fn _make_Docx() { This::Docx(loop {}); }
    fn _make_NoClauses() { This::NoClauses; }
    fn _make_Unproven() { This::Unproven(loop {}); }
    fn _make_Pdf() { This::Pdf(loop {}); }
    fn _make_Columns() { This::Columns(loop {}); }
    fn _make_WebPage() { This::WebPage; }
    fn _traits0(this: klauzula_import::Error) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_Guess {
    use klauzula_import::Guess as This;
    fn _shape(this: &This) { match this {
        This { line: f0, what: f1, .. } => {
            let _: *const usize = f0;
            let _: *const String = f1;
        }
    } }
    fn needs_accepting<'this>(this: &'this This) -> bool { This::needs_accepting(this) }
    fn _traits0(this: klauzula_import::Guess) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_Imported {
    use klauzula_import::Imported as This;
    fn _shape(this: &This) { match this {
        This { files: f0, wording: f1, guesses: f2, .. } => {
            let _: *const klauzula_wording::PackFiles = f0;
            let _: *const klauzula_wording::Wording = f1;
            let _: *const Vec<klauzula_import::Guess> = f2;
        }
    } }
    fn report<'this>(this: &'this This, language: klauzula_values::Language) -> String { This::report(this, language) }
    fn _traits0(this: klauzula_import::Imported) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_Options {
    use klauzula_import::Options as This;
    fn _shape(this: &This) { match this {
        This { id: f0, language: f1, country: f2, title: f3, review_language: f4, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Language = f1;
            let _: *const String = f2;
            let _: *const Option<String> = f3;
            let _: *const klauzula_values::Language = f4;
        }
    } }
    fn new(id: &str, language: klauzula_values::Language, country: &str) -> This { This::new(id, language, country) }
    fn _traits0(this: klauzula_import::Options) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_PdfError {
    use klauzula_import::PdfError as This;
    fn _shape(this: &This) { match this {
        This::Damaged {  } => {}
        This::Encrypted {  } => {}
        This::NoText {  } => {}
        This::UnknownLetters {  } => {}
        This::TooLarge {  } => {}
        This::Abandoned {  } => {}
        _ => {}
    } }
    fn _make_Damaged() { This::Damaged; }
    fn _make_Encrypted() { This::Encrypted; }
    fn _make_NoText() { This::NoText; }
    fn _make_UnknownLetters() { This::UnknownLetters; }
    fn _make_TooLarge() { This::TooLarge; }
    fn _make_Abandoned() { This::Abandoned; }
    fn _traits0(this: klauzula_import::PdfError) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_Source {
    use klauzula_import::Source as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn text(text: &str) -> This { This::text(text) }
    fn is_docx(bytes: &[u8]) -> bool { This::is_docx(bytes) }
    fn docx(bytes: &[u8]) -> Result<This, klauzula_import::Error> { This::docx(bytes) }
    fn is_pdf(bytes: &[u8]) -> bool { This::is_pdf(bytes) }
    fn pdf(bytes: &[u8]) -> Result<This, klauzula_import::Error> { This::pdf(bytes) }
    fn _traits0(this: klauzula_import::Source) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_import_import {
    fn path0(source: &klauzula_import::Source, options: &klauzula_import::Options) -> Result<klauzula_import::Imported, klauzula_import::Error> { klauzula_import::import(source, options) }
}

mod klauzula_letter_Cited {
    use klauzula_letter::Cited as This;
    fn _same0(this: Vec<(String, Option<klauzula_calculator::ClauseId>)>) -> This { this }
}

mod klauzula_letter_Format {
    use klauzula_letter::Format as This;
    fn _same0(this: klauzula::letter::Format) -> This { this }
    fn _shape(this: &This) { match this {
        This::Pdf {  } => {}
        This::Docx {  } => {}
        This::Html {  } => {}
        This::Text {  } => {}
        This::Xlsx {  } => {}
        _ => {}
    } }
    fn _make_Pdf() { This::Pdf; }
    fn _make_Docx() { This::Docx; }
    fn _make_Html() { This::Html; }
    fn _make_Text() { This::Text; }
    fn _make_Xlsx() { This::Xlsx; }
    const ALL: &'static [This] = This::ALL;
    fn from_extension(extension: &str) -> Option<This> { This::from_extension(extension) }
    fn extension(this: This) -> &'static str { This::extension(this) }
    fn write(this: This, case: &klauzula_calculator::Case<'_>, options: &klauzula_letter::Options) -> Result<klauzula_letter::Written, Vec<klauzula_claim::Fault>> { This::write(this, case, options) }
    fn write_notice(this: This, claim: &klauzula_calculator::OpenClaim<'_>, options: &klauzula_letter::Options) -> Result<klauzula_letter::Written, Vec<klauzula_claim::Fault>> { This::write_notice(this, claim, options) }
    fn _traits0(this: klauzula_letter::Format) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Letter {
    use klauzula_letter::Letter as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn notice(claim: &klauzula_calculator::OpenClaim<'_>, options: &klauzula_letter::Options) -> Result<This, Vec<klauzula_claim::Fault>> { This::notice(claim, options) }
    fn compose(case: &klauzula_calculator::Case<'_>, options: &klauzula_letter::Options) -> Result<This, Vec<klauzula_claim::Fault>> { This::compose(case, options) }
    fn warnings<'this>(this: &'this This) -> &'this [klauzula_calculator::Warning] { This::warnings(this) }
    fn html<'this>(this: &'this This) -> String { This::html(this) }
    fn text<'this>(this: &'this This) -> String { This::text(this) }
    fn _traits0(this: klauzula_letter::Letter) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Letterhead {
    use klauzula_letter::Letterhead as This;
    fn _same0(this: klauzula::letter::Letterhead) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn files_read<'this>(this: &'this This) -> &'this [std::path::PathBuf] { This::files_read(this) }
    fn open(path: &std::path::Path) -> Result<This, Vec<klauzula_claim::Fault>> { This::open(path) }
    fn _traits0(this: klauzula_letter::Letterhead) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Options {
    use klauzula_letter::Options as This;
    fn _same0(this: klauzula::letter::Options) -> This { this }
    fn _shape(this: &This) { match this {
        This { language: f0, letterhead: f1, site_url: f2, .. } => {
            let _: *const Option<klauzula_values::Language> = f0;
            let _: *const klauzula_letter::Letterhead = f1;
            let _: *const Option<klauzula_letter::SiteUrl> = f2;
        }
    } }
    fn fingerprint<'this>(this: &'this This, case: &klauzula_calculator::Case<'_>) -> Vec<u8> { This::fingerprint(this, case) }
    fn check<'this>(this: &'this This, case: &klauzula_calculator::Case<'_>) -> Result<Vec<klauzula_calculator::Warning>, Vec<klauzula_claim::Fault>> { This::check(this, case) }
    fn _traits0(this: klauzula_letter::Options) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Record {
    use klauzula_letter::Record as This;
    fn _same0(this: klauzula::letter::Record) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn of(case: &klauzula_calculator::Case<'_>) -> This { This::of(case) }
    fn json<'this>(this: &'this This) -> String { This::json(this) }
    fn _traits0(this: klauzula_letter::Record) -> impl Clone + Send + Sync + Unpin + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_SiteUrl {
    use klauzula_letter::SiteUrl as This;
    fn _same0(this: klauzula::letter::SiteUrl) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn _traits0(this: klauzula_letter::SiteUrl) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String> { this }
}

mod klauzula_letter_Verdict {
    use klauzula_letter::Verdict as This;
    fn _same0(this: klauzula::letter::Verdict) -> This { this }
    fn _shape(this: &This) { match this {
        This::Agrees {  } => {}
        This::Corrected { payable: f0 } => {
            let _: *const klauzula_values::Money = f0;
        }
        This::Altered {  } => {}
        _ => {}
    } }
    fn _make_Agrees() { This::Agrees; }
    fn _make_Altered() { This::Altered; }
    fn _traits0(this: klauzula_letter::Verdict) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Verification {
    use klauzula_letter::Verification as This;
    fn _same0(this: klauzula::letter::Verification) -> This { this }
    fn _shape(this: &This) { match this {
        This { subject: f0, differences: f1, notes: f2, verdict: f3, conclusion: f4, payments: f5, unchecked: f6, .. } => {
            let _: *const String = f0;
            let _: *const Vec<String> = f1;
            let _: *const Vec<String> = f2;
            let _: *const klauzula_letter::Verdict = f3;
            let _: *const String = f4;
            let _: *const Vec<String> = f5;
            let _: *const Vec<String> = f6;
        }
    } }
    fn _traits0(this: klauzula_letter::Verification) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Working {
    use klauzula_letter::Working as This;
    fn _shape(this: &This) { match this {
        This { tables: f0, sentences: f1, .. } => {
            let _: *const Vec<klauzula_letter::WorkingTable> = f0;
            let _: *const Vec<klauzula_letter::Cited> = f1;
        }
    } }
    fn of(case: &klauzula_calculator::Case<'_>, language: klauzula_values::Language) -> This { This::of(case, language) }
    fn _traits0(this: klauzula_letter::Working) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_WorkingRow {
    use klauzula_letter::WorkingRow as This;
    fn _shape(this: &This) { match this {
        This { step: f0, label: f1, operation: f2, operands: f3, amount: f4, citation: f5, is_total: f6, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const String = f2;
            let _: *const Vec<String> = f3;
            let _: *const String = f4;
            let _: *const klauzula_letter::Cited = f5;
            let _: *const bool = f6;
        }
    } }
    fn _traits0(this: klauzula_letter::WorkingRow) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_WorkingTable {
    use klauzula_letter::WorkingTable as This;
    fn _shape(this: &This) { match this {
        This { caption: f0, rows: f1, .. } => {
            let _: *const String = f0;
            let _: *const Vec<klauzula_letter::WorkingRow> = f1;
        }
    } }
    fn _traits0(this: klauzula_letter::WorkingTable) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_Written {
    use klauzula_letter::Written as This;
    fn _same0(this: klauzula::letter::Written) -> This { this }
    fn _shape(this: &This) { match this {
        This { bytes: f0, warnings: f1, .. } => {
            let _: *const Vec<u8> = f0;
            let _: *const Vec<klauzula_calculator::Warning> = f1;
        }
    } }
    fn _traits0(this: klauzula_letter::Written) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_letter_summary {
    fn path0(case: &klauzula_calculator::Case<'_>, language: Option<klauzula_values::Language>) -> String { klauzula_letter::summary(case, language) }
}

mod klauzula_letter_verify {
    fn path0(name: &str, bytes: &[u8], library: &klauzula_calculator::Library) -> Result<klauzula_letter::Verification, Vec<klauzula_claim::Fault>> { klauzula_letter::verify(name, bytes, library) }
}

mod klauzula_letter_verify_in {
    fn path0(language: klauzula_values::Language, name: &str, bytes: &[u8], library: &klauzula_calculator::Library) -> Result<klauzula_letter::Verification, Vec<klauzula_claim::Fault>> { klauzula_letter::verify_in(language, name, bytes, library) }
}

mod klauzula_letter_warning_text {
    fn path0(case: &klauzula_calculator::Case<'_>, warning: &klauzula_calculator::Warning, language: Option<klauzula_values::Language>) -> String { klauzula_letter::warning_text(case, warning, language) }
}

mod klauzula_packs_PACKS {
    fn path0() { let _: *const &[(&str, &[(&str, &str)])] = &klauzula_packs::PACKS; }
}

mod klauzula_search_Answer {
    use klauzula_search::Answer as This;
    fn _same0(this: klauzula::search::Answer) -> This { this }
    fn _shape(this: &This) { match this {
        This { hits: f0, suggestion: f1, missing: f2, silences: f3, .. } => {
            let _: *const Vec<klauzula_search::Hit> = f0;
            let _: *const Option<String> = f1;
            let _: *const Option<String> = f2;
            let _: *const Vec<klauzula_search::Silence> = f3;
        }
    } }
    fn _traits0(this: klauzula_search::Answer) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_search_Concept {
    use klauzula_search::Concept as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn id<'this>(this: &'this This) -> &'this str { This::id(this) }
    fn terms<'this>(this: &'this This, language: klauzula_values::Language) -> &'this [String] { This::terms(this, language) }
    fn _traits0(this: klauzula_search::Concept) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_search_Hit {
    use klauzula_search::Hit as This;
    fn _same0(this: klauzula::search::Hit) -> This { this }
    fn _shape(this: &This) { match this {
        This { wording: f0, clause: f1, citation: f2, title: f3, snippet: f4, marks: f5, score: f6, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const String = f2;
            let _: *const String = f3;
            let _: *const String = f4;
            let _: *const Vec<std::ops::Range<usize>> = f5;
            let _: *const f32 = f6;
        }
    } }
    fn id<'this>(this: &'this This) -> String { This::id(this) }
    fn _traits0(this: klauzula_search::Hit) -> impl Clone + Send + Sync + Unpin + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_search_Index {
    use klauzula_search::Index as This;
    fn _same0(this: klauzula::search::Index) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn search<'this>(this: &'this This, query: &str, limit: usize) -> klauzula_search::Answer { This::search(this, query, limit) }
    fn new(wordings: &[&klauzula_wording::Wording]) -> This { This::new(wordings) }
    fn _traits0(this: klauzula_search::Index) -> impl Send + Sync + Unpin + std::fmt::Debug { this }
}

mod klauzula_search_SCRIPT {
    fn path0() { let _: *const &str = &klauzula_search::SCRIPT; }
}

mod klauzula_search_Silence {
    use klauzula_search::Silence as This;
    fn _same0(this: klauzula::search::Silence) -> This { this }
    fn _shape(this: &This) { match this {
        This { wording: f0, topic: f1, text: f2, clauses: f3, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const klauzula_values::Translated = f2;
            let _: *const Vec<String> = f3;
        }
    } }
    fn _traits0(this: klauzula_search::Silence) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_search_glossary {
    fn path0() -> &'static [klauzula_search::Concept] { klauzula_search::glossary() }
}

mod klauzula_search_script_data {
    fn path0(wordings: &[&klauzula_wording::Wording]) -> String { klauzula_search::script_data(wordings) }
}

mod klauzula_search_stem {
    fn path0(word: &str, language: klauzula_values::Language) -> String { klauzula_search::stem(word, language) }
}

mod klauzula_search_words {
    fn path0(text: &str) -> impl Iterator<Item = std::ops::Range<usize>> { klauzula_search::words(text) }
}

mod klauzula_site_Edition {
    use klauzula_site::Edition as This;
    fn _shape(this: &This) { match this {
        This::Full {  } => {}
        This::Customer {  } => {}
        _ => {}
    } }
    fn _make_Full() { This::Full; }
    fn _make_Customer() { This::Customer; }
    fn _traits0(this: klauzula_site::Edition) -> impl Clone + Copy + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_site_Error {
    use klauzula_site::Error as This;
    fn _shape(this: &This) { match this {
        This::Pack { 0: f0, 1: f1 } => {
            let _: *const String = f0;
            let _: *const Vec<klauzula_wording::PackError> = f1;
        }
        This::Example { 0: f0 } => {
            let _: *const Vec<klauzula_claim::Fault> = f0;
        }
        This::Id { 0: f0 } => {
            let _: *const String = f0;
        }
        This::Foreign { 0: f0 } => {
            let _: *const std::path::PathBuf = f0;
        }
        This::Changed { 0: f0 } => {
            let _: *const std::path::PathBuf = f0;
        }
        This::Manifest { 0: f0 } => {
            let _: *const std::path::PathBuf = f0;
        }
        This::Io { 0: f0, 1: f1 } => {
            let _: *const std::path::PathBuf = f0;
            let _: *const std::io::Error = f1;
        }
        _ => {}
    } }
    fn _make_Pack() { This::Pack(loop {}, loop {}); }
    fn _make_Example() { This::Example(loop {}); }
    fn _make_Id() { This::Id(loop {}); }
    fn _make_Foreign() { This::Foreign(loop {}); }
    fn _make_Changed() { This::Changed(loop {}); }
    fn _make_Manifest() { This::Manifest(loop {}); }
    fn _make_Io() { This::Io(loop {}, loop {}); }
    fn hint<'this>(this: &'this This) -> &'static str { This::hint(this) }
    fn _traits0(this: klauzula_site::Error) -> impl Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display { this }
}

mod klauzula_site_File {
    use klauzula_site::File as This;
    fn _shape(this: &This) { match this {
        This { path: f0, bytes: f1, .. } => {
            let _: *const String = f0;
            let _: *const Vec<u8> = f1;
        }
    } }
    fn _traits0(this: klauzula_site::File) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_site_Options {
    use klauzula_site::Options as This;
    fn _shape(this: &This) { match this {
        This { edition: f0, letterhead: f1, .. } => {
            let _: *const klauzula_site::Edition = f0;
            let _: *const Option<klauzula_letter::Letterhead> = f1;
        }
    } }
    fn _traits0(this: klauzula_site::Options) -> impl Clone + Default + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_site_build {
    fn path0(packs: &[&klauzula_calculator::Pack]) -> Result<Vec<klauzula_site::File>, klauzula_site::Error> { klauzula_site::build(packs) }
}

mod klauzula_site_build_with {
    fn path0(packs: &[&klauzula_calculator::Pack], options: &klauzula_site::Options) -> Result<Vec<klauzula_site::File>, klauzula_site::Error> { klauzula_site::build_with(packs, options) }
}

mod klauzula_site_write {
    fn path0(files: &[klauzula_site::File], folder: &std::path::Path) -> Result<(), klauzula_site::Error> { klauzula_site::write(files, folder) }
}

mod klauzula_values_Argument {
    use klauzula_values::Argument as This;
    fn _shape(this: &This) { match this {
        This::Text { 0: f0 } => {
            let _: *const String = f0;
        }
        This::Count { 0: f0 } => {
            let _: *const u32 = f0;
        }
        This::Money { 0: f0 } => {
            let _: *const klauzula_values::Money = f0;
        }
        This::Percent { 0: f0 } => {
            let _: *const klauzula_values::Percent = f0;
        }
        This::Date { 0: f0 } => {
            let _: *const jiff::civil::Date = f0;
        }
        This::Period { 0: f0 } => {
            let _: *const klauzula_values::Period = f0;
        }
        This::Messages { 0: f0 } => {
            let _: *const Vec<klauzula_values::Message> = f0;
        }
        This::Translated { 0: f0 } => {
            let _: *const klauzula_values::Translated = f0;
        }
        _ => {}
    } }
    fn _make_Text() { This::Text(loop {}); }
    fn _make_Count() { This::Count(loop {}); }
    fn _make_Money() { This::Money(loop {}); }
    fn _make_Percent() { This::Percent(loop {}); }
    fn _make_Date() { This::Date(loop {}); }
    fn _make_Period() { This::Period(loop {}); }
    fn _make_Messages() { This::Messages(loop {}); }
    fn _make_Translated() { This::Translated(loop {}); }
    fn _traits0(this: klauzula_values::Argument) -> impl Clone + Eq + From<&'static String> + From<&'static klauzula_values::Translated> + From<&'static str> + From<String> + From<Vec<klauzula_values::Message>> + From<jiff::civil::Date> + From<klauzula_values::Message> + From<klauzula_values::Money> + From<klauzula_values::Percent> + From<klauzula_values::Period> + From<u32> + From<usize> + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_values_Currency {
    use klauzula_values::Currency as This;
    fn _same0(this: klauzula::Currency) -> This { this }
    fn _shape(this: &This) { match this {
        This::Eur {  } => {}
        This::Czk {  } => {}
        This::Usd {  } => {}
        This::Gbp {  } => {}
        This::Chf {  } => {}
        This::Pln {  } => {}
        This::Huf {  } => {}
        _ => {}
    } }
    fn _make_Eur() { This::Eur; }
    fn _make_Czk() { This::Czk; }
    fn _make_Usd() { This::Usd; }
    fn _make_Gbp() { This::Gbp; }
    fn _make_Chf() { This::Chf; }
    fn _make_Pln() { This::Pln; }
    fn _make_Huf() { This::Huf; }
    fn code(this: This) -> &'static str { This::code(this) }
    fn sign(this: This) -> &'static str { This::sign(this) }
    fn _traits0(this: klauzula_values::Currency) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_values_Language {
    use klauzula_values::Language as This;
    fn _same0(this: klauzula::Language) -> This { this }
    fn _shape(this: &This) { match this {
        This::Sk {  } => {}
        This::Cs {  } => {}
        This::Sl {  } => {}
        This::En {  } => {}
        _ => {}
    } }
    fn _make_Sk() { This::Sk; }
    fn _make_Cs() { This::Cs; }
    fn _make_Sl() { This::Sl; }
    fn _make_En() { This::En; }
    const ALL: &'static [This] = This::ALL;
    fn code(this: This) -> &'static str { This::code(this) }
    fn _traits0(this: klauzula_values::Language) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = String> { this }
}

mod klauzula_values_Message {
    use klauzula_values::Message as This;
    fn _shape(this: &This) { match this {
        This { id: f0, arguments: f1, .. } => {
            let _: *const std::borrow::Cow<'static, str> = f0;
            let _: *const Vec<(&'static str, klauzula_values::Argument)> = f1;
        }
    } }
    fn new(id: impl Into<std::borrow::Cow<'static, str>>) -> This { This::new(id) }
    fn with(this: This, name: &'static str, value: impl Into<klauzula_values::Argument>) -> This { This::with(this, name, value) }
    fn _traits0(this: klauzula_values::Message) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
    fn _traits1(this: klauzula_values::Argument) -> impl From<klauzula_values::Message> { this }
}

mod klauzula_values_Money {
    use klauzula_values::Money as This;
    fn _same0(this: klauzula::Money) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    const ZERO: This = This::ZERO;
    fn from_cents(cents: i128) -> Option<This> { This::from_cents(cents) }
    fn cents(this: This) -> i128 { This::cents(this) }
    fn decimal(this: This) -> rust_decimal::Decimal { This::decimal(this) }
    fn abs(this: This) -> This { This::abs(this) }
    fn times(this: This, numerator: rust_decimal::Decimal, denominator: rust_decimal::Decimal) -> Option<This> { This::times(this, numerator, denominator) }
    fn _traits0(this: klauzula_values::Money) -> impl Clone + Copy + Default + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = klauzula_values::NumberError> { this }
    fn _traits1(this: klauzula_values::Argument) -> impl From<klauzula_values::Money> { this }
}

mod klauzula_values_NumberError {
    use klauzula_values::NumberError as This;
    fn _shape(this: &This) { match this {
        This::NotANumber {  } => {}
        This::TooPrecise {  } => {}
        This::TooLarge {  } => {}
        _ => {}
    } }
    fn _make_NotANumber() { This::NotANumber; }
    fn _make_TooPrecise() { This::TooPrecise; }
    fn _make_TooLarge() { This::TooLarge; }
    fn _traits0(this: klauzula_values::NumberError) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_values_Percent {
    use klauzula_values::Percent as This;
    fn _same0(this: klauzula::Percent) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn decimal(this: This) -> rust_decimal::Decimal { This::decimal(this) }
    fn _traits0(this: klauzula_values::Percent) -> impl Clone + Copy + Default + Eq + From<u32> + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + schemars::JsonSchema + serde::Serialize + std::fmt::Debug + std::fmt::Display + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe + std::str::FromStr<Err = klauzula_values::NumberError> { this }
    fn _traits1(this: klauzula_values::Argument) -> impl From<klauzula_values::Percent> { this }
}

mod klauzula_values_Period {
    use klauzula_values::Period as This;
    fn _same0(this: klauzula::Period) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn new(from: jiff::civil::Date, to: jiff::civil::Date) -> Option<This> { This::new(from, to) }
    fn day(day: jiff::civil::Date) -> This { This::day(day) }
    fn month_of(day: jiff::civil::Date) -> This { This::month_of(day) }
    fn from(this: This) -> jiff::civil::Date { This::from(this) }
    fn to(this: This) -> jiff::civil::Date { This::to(this) }
    fn days(this: This) -> u32 { This::days(this) }
    fn is_month(this: This) -> bool { This::is_month(this) }
    fn contains(this: This, day: jiff::civil::Date) -> bool { This::contains(this, day) }
    fn overlap(this: This, other: This) -> Option<This> { This::overlap(this, other) }
    fn join(this: This, other: This) -> This { This::join(this, other) }
    fn _traits0(this: klauzula_values::Period) -> impl Clone + Copy + Eq + Ord + PartialEq + PartialOrd + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
    fn _traits1(this: klauzula_values::Argument) -> impl From<klauzula_values::Period> { this }
}

mod klauzula_values_Translated {
    use klauzula_values::Translated as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn get<'this>(this: &'this This, language: klauzula_values::Language) -> (klauzula_values::Language, &'this str) { This::get(this, language) }
    fn _traits0(this: klauzula_values::Translated) -> impl Clone + Default + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + serde::Serialize + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
    fn _traits1(this: klauzula_values::Argument) -> impl From<&'static klauzula_values::Translated> { this }
}

mod klauzula_values_add_days {
    fn path0(day: jiff::civil::Date, days: i64) -> jiff::civil::Date { klauzula_values::add_days(day, days) }
}

mod klauzula_values_add_months {
    fn path0(day: jiff::civil::Date, months: i32) -> jiff::civil::Date { klauzula_values::add_months(day, months) }
}

mod klauzula_values_closest {
    fn path0<'a>(typed: &str, candidates: impl IntoIterator<Item = &'a str>) -> Option<&'a str> { klauzula_values::closest(typed, candidates) }
}

mod klauzula_values_end_of_months {
    fn path0(first: jiff::civil::Date, months: u32) -> jiff::civil::Date { klauzula_values::end_of_months(first, months) }
}

mod klauzula_wording_Change {
    use klauzula_wording::Change as This;
    fn _shape(this: &This) { match this {
        This { old: f0, new: f1, .. } => {
            let _: *const Option<(String, String)> = f0;
            let _: *const Option<(String, String)> = f1;
        }
    } }
    fn kinds<'this>(this: &'this This) -> Vec<&'static str> { This::kinds(this) }
    fn _traits0(this: klauzula_wording::Change) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Clause {
    use klauzula_wording::Clause as This;
    fn _same0<'a>(this: klauzula::Clause<'a>) -> This<'a> { this }
    fn _shape<'a>(this: &This<'a>) { match this {
        This { .. } => {}
    } }
    fn id<'a>(this: This<'a>) -> &'a str { This::id(this) }
    fn wording<'a>(this: This<'a>) -> &'a klauzula_wording::Wording { This::wording(this) }
    fn position<'a>(this: This<'a>) -> usize { This::position(this) }
    fn kind<'a>(this: This<'a>) -> klauzula_wording::ClauseKind { This::kind(this) }
    fn marker<'a>(this: This<'a>) -> &'a str { This::marker(this) }
    fn title<'a>(this: This<'a>) -> Option<&'a str> { This::title(this) }
    fn is_inferred<'a>(this: This<'a>) -> bool { This::is_inferred(this) }
    fn headings_above<'a>(this: This<'a>) -> &'a [String] { This::headings_above(this) }
    fn parent<'a>(this: This<'a>) -> Option<This<'a>> { This::parent(this) }
    fn children<'a>(this: This<'a>) -> impl DoubleEndedIterator<Item = This<'a>> + ExactSizeIterator + Clone { This::children(this) }
    fn article<'a>(this: This<'a>) -> Option<This<'a>> { This::article(this) }
    fn opening<'a>(this: This<'a>) -> &'a [klauzula_wording::Paragraph] { This::opening(this) }
    fn closing<'a>(this: This<'a>) -> &'a [klauzula_wording::Paragraph] { This::closing(this) }
    fn text<'a>(this: This<'a>) -> String { This::text(this) }
    fn says<'a>(this: This<'a>, words: &str) -> bool { This::says(this, words) }
    fn own_text<'a>(this: This<'a>) -> String { This::own_text(this) }
    fn lead_in<'a>(this: This<'a>) -> Vec<This<'a>> { This::lead_in(this) }
    fn citation<'a>(this: This<'a>, language: klauzula_values::Language) -> String { This::citation(this, language) }
    fn upwards<'a>(this: This<'a>) -> impl Iterator<Item = This<'a>> { This::upwards(this) }
    fn references<'own>(this: This<'own>, text: &str) -> Vec<klauzula_wording::Reference> { This::references(this, text) }
    fn _traits0<'a>(this: klauzula_wording::Clause<'a>) -> impl Clone + Copy + Send + Sync + Unpin + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
    fn _traits1(this: klauzula_wording::Clause<'static>) -> impl Eq + PartialEq + std::fmt::Debug { this }
}

mod klauzula_wording_ClauseKind {
    use klauzula_wording::ClauseKind as This;
    fn _shape(this: &This) { match this {
        This::Section {  } => {}
        This::Article {  } => {}
        This::Paragraph {  } => {}
        This::Point {  } => {}
        _ => {}
    } }
    fn _make_Section() { This::Section; }
    fn _make_Article() { This::Article; }
    fn _make_Paragraph() { This::Paragraph; }
    fn _make_Point() { This::Point; }
    fn _traits0(this: klauzula_wording::ClauseKind) -> impl Clone + Copy + Eq + PartialEq + Send + Sync + Unpin + serde::Serialize + std::fmt::Debug + std::hash::Hash + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Departure {
    use klauzula_wording::Departure as This;
    fn _shape(this: &This) { match this {
        This::Text { clause: f0, line: f1, source: f2, wording: f3, .. } => {
            let _: *const String = f0;
            let _: *const usize = f1;
            let _: *const String = f2;
            let _: *const String = f3;
        }
        This::UnusedErratum { 0: f0 } => {
            let _: *const klauzula_wording::Erratum = f0;
        }
        _ => {}
    } }
    fn _make_UnusedErratum() { This::UnusedErratum(loop {}); }
    fn clause<'this>(this: &'this This) -> &'this str { This::clause(this) }
    fn _traits0(this: klauzula_wording::Departure) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Erratum {
    use klauzula_wording::Erratum as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, scanned: f1, corrected: f2, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const String = f2;
        }
    } }
    fn _traits0(this: klauzula_wording::Erratum) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Everyday {
    use klauzula_wording::Everyday as This;
    fn _same0(this: std::collections::BTreeMap<klauzula_values::Language, String>) -> This { this }
}

mod klauzula_wording_Note {
    use klauzula_wording::Note as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, text: f1, .. } => {
            let _: *const String = f0;
            let _: *const klauzula_values::Translated = f1;
        }
    } }
    fn _traits0(this: klauzula_wording::Note) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + for<'de> serde::Deserialize<'de> + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_PackError {
    use klauzula_wording::PackError as This;
    fn _shape(this: &This) { match this {
        This { file: f0, line: f1, message: f2, .. } => {
            let _: *const String = f0;
            let _: *const Option<usize> = f1;
            let _: *const String = f2;
        }
    } }
    fn new(file: impl Into<String>, line: Option<usize>, message: impl Into<String>) -> This { This::new(file, line, message) }
    fn to_message<'this>(this: &'this This) -> klauzula_values::Message { This::to_message(this) }
    fn _traits0(this: klauzula_wording::PackError) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::error::Error + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_PackFiles {
    use klauzula_wording::PackFiles as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn linked<'this>(this: &'this This, find: impl Fn(&str) -> Option<This>) -> This { This::linked(this, find) }
    fn related<'this>(this: &'this This) -> &'this [This] { This::related(this) }
    fn built_in() -> Vec<This> { This::built_in() }
    fn new(id: impl Into<String>, files: impl IntoIterator<Item = (impl Into<String>, impl Into<std::borrow::Cow<'static, str>>)>) -> This { This::new(id, files) }
    fn id<'this>(this: &'this This) -> &'this str { This::id(this) }
    fn get<'this>(this: &'this This, name: &str) -> Option<&'this str> { This::get(this, name) }
    fn names<'this>(this: &'this This) -> impl Iterator<Item = &'this str> { This::names(this) }
    fn _traits0(this: klauzula_wording::PackFiles) -> impl Clone + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Paragraph {
    use klauzula_wording::Paragraph as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn runs<'this>(this: &'this This) -> &'this [klauzula_wording::Run] { This::runs(this) }
    fn _traits0(this: klauzula_wording::Paragraph) -> impl Clone + Default + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::fmt::Display + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_QuotedLine {
    use klauzula_wording::QuotedLine as This;
    fn _shape(this: &This) { match this {
        This { clause: f0, article: f1, depth: f2, marker: f3, inferred: f4, text: f5, cited: f6, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
            let _: *const usize = f2;
            let _: *const Option<String> = f3;
            let _: *const bool = f4;
            let _: *const String = f5;
            let _: *const bool = f6;
        }
    } }
    fn _traits0(this: klauzula_wording::QuotedLine) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Reference {
    use klauzula_wording::Reference as This;
    fn _shape(this: &This) { match this {
        This { range: f0, target: f1, .. } => {
            let _: *const std::ops::Range<usize> = f0;
            let _: *const klauzula_wording::Target = f1;
        }
    } }
    fn _traits0(this: klauzula_wording::Reference) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Run {
    use klauzula_wording::Run as This;
    fn _shape(this: &This) { match this {
        This { text: f0, bold: f1, .. } => {
            let _: *const String = f0;
            let _: *const bool = f1;
        }
    } }
    fn _traits0(this: klauzula_wording::Run) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Target {
    use klauzula_wording::Target as This;
    fn _shape(this: &This) { match this {
        This::Clause { 0: f0 } => {
            let _: *const String = f0;
        }
        This::Related { wording: f0, clause: f1 } => {
            let _: *const String = f0;
            let _: *const Option<String> = f1;
        }
        This::Elsewhere {  } => {}
        This::Missing {  } => {}
        _ => {}
    } }
    fn _make_Clause() { This::Clause(loop {}); }
    fn _make_Elsewhere() { This::Elsewhere; }
    fn _make_Missing() { This::Missing; }
    fn _traits0(this: klauzula_wording::Target) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Term {
    use klauzula_wording::Term as This;
    fn _shape(this: &This) { match this {
        This { words: f0, clause: f1, .. } => {
            let _: *const String = f0;
            let _: *const String = f1;
        }
    } }
    fn _traits0(this: klauzula_wording::Term) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Topic {
    use klauzula_wording::Topic as This;
    fn _shape(this: &This) { match this {
        This { id: f0, clauses: f1, text: f2, .. } => {
            let _: *const String = f0;
            let _: *const Vec<String> = f1;
            let _: *const klauzula_values::Translated = f2;
        }
    } }
    fn _traits0(this: klauzula_wording::Topic) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_Wording {
    use klauzula_wording::Wording as This;
    fn _same0(this: klauzula::Wording) -> This { this }
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn changes<'this>(this: &'this This, revised: &This) -> Vec<klauzula_wording::Change> { This::changes(this, revised) }
    fn departures<'this>(this: &'this This, source: &str) -> Vec<klauzula_wording::Departure> { This::departures(this, source) }
    fn documents<'this>(this: &'this This) -> impl Iterator<Item = &'this This> { This::documents(this) }
    fn document<'this>(this: &'this This, id: &str) -> Option<&'this This> { This::document(this, id) }
    fn endorsements<'this>(this: &'this This) -> &'this [String] { This::endorsements(this) }
    fn revises<'this>(this: &'this This) -> Option<&'this str> { This::revises(this) }
    fn qualified<'this>(this: &'this This, document: &This, clause: &str) -> String { This::qualified(this, document, clause) }
    fn cite<'this>(this: &'this This, id: &str, language: klauzula_values::Language) -> Option<String> { This::cite(this, id, language) }
    fn everyday<'this>(this: &'this This) -> Result<std::collections::BTreeMap<String, klauzula_wording::Everyday>, Vec<klauzula_wording::PackError>> { This::everyday(this) }
    fn quote<'this>(this: &'this This, ids: &[&str]) -> Vec<klauzula_wording::QuotedLine> { This::quote(this, ids) }
    fn terms<'this>(this: &'this This) -> Vec<klauzula_wording::Term> { This::terms(this) }
    fn topics<'this>(this: &'this This, pack: &klauzula_wording::PackFiles) -> Result<Vec<klauzula_wording::Topic>, Vec<klauzula_wording::PackError>> { This::topics(this, pack) }
    fn load(pack: &klauzula_wording::PackFiles) -> Result<This, Vec<klauzula_wording::PackError>> { This::load(pack) }
    fn load_text(pack: &klauzula_wording::PackFiles) -> Result<This, Vec<klauzula_wording::PackError>> { This::load_text(pack) }
    fn id<'this>(this: &'this This) -> &'this str { This::id(this) }
    fn files<'this>(this: &'this This) -> &'this klauzula_wording::PackFiles { This::files(this) }
    fn title<'this>(this: &'this This) -> &'this str { This::title(this) }
    fn short_name<'this>(this: &'this This) -> &'this str { This::short_name(this) }
    fn language<'this>(this: &'this This) -> klauzula_values::Language { This::language(this) }
    fn country<'this>(this: &'this This) -> &'this str { This::country(this) }
    fn insurer<'this>(this: &'this This) -> Option<&'this str> { This::insurer(this) }
    fn effective<'this>(this: &'this This) -> Option<jiff::civil::Date> { This::effective(this) }
    fn preamble<'this>(this: &'this This) -> &'this [klauzula_wording::Paragraph] { This::preamble(this) }
    fn errata<'this>(this: &'this This) -> &'this [klauzula_wording::Erratum] { This::errata(this) }
    fn notes<'this>(this: &'this This) -> &'this [klauzula_wording::Note] { This::notes(this) }
    fn clauses<'this>(this: &'this This) -> impl DoubleEndedIterator<Item = klauzula_wording::Clause<'this>> + ExactSizeIterator + Clone { This::clauses(this) }
    fn clause<'this>(this: &'this This, id: &str) -> Option<klauzula_wording::Clause<'this>> { This::clause(this, id) }
    fn _traits0(this: klauzula_wording::Wording) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_source_Heading {
    use klauzula_wording::source::Heading as This;
    fn _shape(this: &This) { match this {
        This { rank: f0, is_article: f1, marker: f2, number: f3, title: f4, .. } => {
            let _: *const u8 = f0;
            let _: *const bool = f1;
            let _: *const String = f2;
            let _: *const String = f3;
            let _: *const Option<String> = f4;
        }
    } }
    fn read(text: &str, id: Option<&str>) -> Option<This> { This::read(text, id) }
    fn _traits0(this: klauzula_wording::source::Heading) -> impl Clone + Eq + PartialEq + Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}

mod klauzula_wording_source_is_bullet {
    fn path0(word: &str) -> bool { klauzula_wording::source::is_bullet(word) }
}

mod klauzula_wording_source_is_marker {
    fn path0(word: &str) -> bool { klauzula_wording::source::is_marker(word) }
}

mod klauzula_wording_source_visible {
    fn path0(text: &str) -> String { klauzula_wording::source::visible(text) }
}

mod klauzula_wording_source_without_markup {
    fn path0(markdown: &str) -> String { klauzula_wording::source::without_markup(markdown) }
}

mod klauzula_workbench_Workbench {
    use klauzula_workbench::Workbench as This;
    fn _shape(this: &This) { match this {
        This { .. } => {}
    } }
    fn bind(port: u16) -> std::io::Result<This> { This::bind(port) }
    fn in_language(this: This, language: klauzula_values::Language) -> This { This::in_language(this, language) }
    fn url<'this>(this: &'this This) -> String { This::url(this) }
    fn serve(this: This, library: klauzula_calculator::Library, options: klauzula_letter::Options) -> std::io::Result<()> { This::serve(this, library, options) }
    fn _traits0(this: klauzula_workbench::Workbench) -> impl Send + Sync + Unpin + std::fmt::Debug + std::panic::RefUnwindSafe + std::panic::UnwindSafe { this }
}
