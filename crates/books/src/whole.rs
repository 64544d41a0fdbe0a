//! Joins the parts of a ledger, and doubts a whole that does not look like turnover.

use itertools::Itertools;
use klauzula_values::{Doubt, Message, Money, Note, Period, RaisedWarning, add_days};

use crate::{
    File, FileFlaw, Head, Ledger, LedgerEntry, LedgerOptions, headings::has, limits, options::Setting, running,
};

/// So many days without an entry, beside so few entries, point to a date with the wrong year.
const LONG_SILENCE: u32 = 180;
const STRAYS: usize = 2;

/// Reads files that share their options. `are_several` says whether the whole ledger has more than one file.
pub fn read(files: &[File<'_>], options: &LedgerOptions, are_several: bool) -> Result<Ledger, Vec<FileFlaw>> {
    refuse_options(options).map_err(|message| vec![message.into()])?;
    let mut parts = Vec::new();
    for file in files {
        parts.extend(file.read(options, are_several)?);
        refuse_too_many(parts.iter().map(|part| part.rows.len()).sum())?;
    }
    let mut ledger = join(parts, options.running)?;
    ledger.list = options.list();
    let typed = files.first().map_or("", |file| &file.typed);
    let says_monthly =
        ledger.read_from.iter().all(|heading| has(heading, "mesiac mesic mesec mesacn* mesicn* mesecn* monthly"));
    let before = ledger.warnings.len();
    if options.running {
        running::take_differences(&mut ledger).map_err(|message| vec![message.into()])?;
    } else if let Some([first, last]) = running::suspect(&ledger.rows).filter(|_| !says_monthly) {
        let message = options.doubting(Doubt::FileRunning, typed, &[Setting::To("running", true.into())]);
        ledger.warn(message.with("first", first).with("last", last));
    }
    let amounts = || ledger.rows.iter().flat_map(|entry| &entry.amounts).filter(|(key, _)| *key != Head::Profit.key());
    let count = |is: fn(Money) -> bool| amounts().filter(|(_, amount)| is(*amount)).count();
    if count(|amount| amount < Money::ZERO) > 2 * count(|amount| amount > Money::ZERO) {
        let turned = [Setting::To("scale", (-options.factor()).into())];
        ledger.warn(options.doubting(Doubt::FileNegative, typed, &turned));
    }
    if !ledger.complete.is_empty() {
        ledger.warn(stray_date(&ledger.rows));
        let ends =
            ledger.complete.iter().copied().chain([options.from, options.to].into_iter().flatten().map(Period::day));
        let whole = ends.reduce(Period::join).filter(|_| options.from.or(options.to).is_some());
        ledger.complete.extend(whole);
    }
    let name = ledger.files.join(", ");
    for warning in &mut ledger.warnings[before..] {
        warning.message.arguments.push(("file", name.as_str().into()));
    }
    Ok(ledger)
}

fn refuse_options(options: &LedgerOptions) -> Result<(), Message> {
    let LedgerOptions { date_column, from, to, .. } = options;
    let needs_entries = [("date_column", date_column.is_some()), ("from", from.is_some()), ("to", to.is_some())];
    let is_no_prefix = |prefix: &&str| !prefix.starts_with(|c: char| c.is_ascii_digit()) || prefix.contains(['-', '–']);
    if let Some(scale) = options.scale.filter(|scale| ![1, 1000, 1_000_000].contains(&scale.unsigned_abs())) {
        Err(Message::new("fault-ledger-scale").with("value", scale.to_string()))
    } else if let Some(prefix) = options.accounts().find(is_no_prefix) {
        Err(Message::new("fault-ledger-prefix").with("value", klauzula_values::text::excerpt(prefix)))
    } else if let Some((key, _)) = needs_entries.iter().find(|(_, is_given)| *is_given && !options.adds_up()) {
        Err(Message::new("fault-ledger-only-entries").with("key", *key))
    } else if options.from.zip(options.to).is_some_and(|(from, to)| from > to) {
        Err(Message::new("fault-ledger-span"))
    } else {
        Ok(())
    }
}

fn refuse_too_many(rows: usize) -> Result<(), Vec<FileFlaw>> {
    let too_many = || vec![Message::new("fault-too-many").with("most", limits::ROWS).into()];
    if rows > limits::ROWS { Err(too_many()) } else { Ok(()) }
}

/// Joins what `read` gave into the whole ledger, with the doubts first.
pub fn finish(parts: Vec<Ledger>) -> Result<Ledger, Vec<FileFlaw>> {
    let mut ledger = join(parts, false)?;
    fill_empty_days(&mut ledger)?;
    if ledger.rows.is_empty() {
        return Err(vec![Message::new("fault-ledger-none").into()]);
    }
    ledger.warnings.sort_by_key(|warning| warning.kind.severity());
    Ok(ledger)
}

fn join(parts: Vec<Ledger>, are_running: bool) -> Result<Ledger, Vec<FileFlaw>> {
    let add_new = |all: &mut Vec<String>, more: Vec<String>| {
        let new = more.into_iter().unique().filter(|name| !all.contains(name)).collect_vec();
        all.extend(new);
    };
    refuse_overlap(&parts, are_running)?;
    let sheets = parts.iter().filter_map(|part| part.sheet.as_ref()).unique().join(", ");
    let mut parts = parts.into_iter();
    let mut ledger = parts.next().unwrap_or_default();
    for part in parts {
        if let Some((first, other)) = ledger.currency.zip(part.currency).filter(|(first, other)| first != other) {
            let message = Message::new("fault-ledger-currencies").with("currency", first).with("found", other);
            return Err(vec![fault_at(&part.rows[0], message)]);
        }
        ledger.currency = ledger.currency.or(part.currency);
        ledger.rows.extend(part.rows);
        ledger.totals.extend(part.totals);
        ledger.skipped.extend(part.skipped);
        ledger.warnings.extend(part.warnings);
        ledger.complete.extend(part.complete);
        add_new(&mut ledger.files, part.files);
        add_new(&mut ledger.accounts, part.accounts);
        add_new(&mut ledger.read_from, part.read_from);
    }
    ledger.sheet = Some(sheets).filter(|all| !all.is_empty());
    ledger.rows.sort_by_key(|entry| (entry.period.to(), entry.period.from()));
    Ok(ledger)
}

/// Two lists of entries overlap wherever their dates mingle, even if no day is in both.
fn refuse_overlap(parts: &[Ledger], are_running: bool) -> Result<(), Vec<FileFlaw>> {
    let mut held: Vec<(Period, usize, &LedgerEntry)> = Vec::new();
    for (index, part) in parts.iter().enumerate() {
        let days = |entry: &LedgerEntry| if are_running { Period::day(entry.period.to()) } else { entry.period };
        let is_one_list = !part.complete.is_empty() && part.rows.iter().all(|entry| entry.file == part.rows[0].file);
        match part.rows.iter().map(days).reduce(Period::join).filter(|_| is_one_list) {
            Some(all) => held.push((all, index, &part.rows[0])),
            None => held.extend(part.rows.iter().map(|entry| (days(entry), index, entry))),
        }
    }
    held.sort_by_key(|(days, ..)| *days);
    for ((one, first, earlier), (other, second, later)) in held.iter().tuple_windows() {
        if let Some(days) = one.overlap(*other).filter(|_| first != second) {
            let message = Message::new("fault-ledger-overlap").with("period", days);
            return Err(vec![fault_at(later, message.with("other", earlier.file.as_deref().unwrap_or_default()))]);
        }
    }
    Ok(())
}

fn fault_at(entry: &LedgerEntry, message: Message) -> FileFlaw {
    FileFlaw { file: entry.file.as_deref().map(Into::into), row: Some(entry.row), message }
}

/// All the months between it and the rest would count as 0.
fn stray_date(rows: &[LedgerEntry]) -> Option<RaisedWarning> {
    let is_far = |at: &usize| {
        Period::new(rows[*at - 1].period.to(), rows[*at].period.from()).is_some_and(|gap| gap.days() > LONG_SILENCE)
    };
    let is_near_an_end = |at: &usize| rows.len() > 4 * STRAYS && (*at <= STRAYS || rows.len() - at <= STRAYS);
    let at = (1..rows.len()).filter(is_near_an_end).find(is_far)?;
    let stray = if at <= STRAYS { &rows[at - 1] } else { &rows[at] };
    Some(Doubt::FileDate.with("kind", "stray").with("value", stray.period).with("cell", &stray.cell))
}

/// In a list of entries a day without any is 0; so is a month, if the list goes by months.
fn fill_empty_days(ledger: &mut Ledger) -> Result<(), Vec<FileFlaw>> {
    let Some(model) = ledger.rows.first().cloned().filter(|_| !ledger.complete.is_empty()) else { return Ok(()) };
    let by_months = ledger.rows.iter().all(|entry| entry.period.days() > 1);
    let (first, last) = (model.period.from(), ledger.rows[ledger.rows.len() - 1].period.to());
    let amounts: Vec<_> = model.amounts.iter().map(|(key, _)| (*key, Money::ZERO)).collect();
    ledger.complete.sort();
    let (mut zeros, mut day) = (Vec::new(), ledger.complete[0].from());
    for span in &ledger.complete {
        day = day.max(span.from());
        while day <= span.to() {
            let next =
                ledger.rows.get(ledger.rows.partition_point(|entry| entry.period.to() < day)).map(|entry| entry.period);
            if let Some(held) = next.filter(|next| next.from() <= day) {
                day = add_days(held.to(), 1);
                continue;
            }
            let end = next.map_or(span.to(), |next| add_days(next.from(), -1)).min(span.to());
            let end = if by_months { end.min(day.last_of_month()) } else { day };
            let period = Period::new(day, end).unwrap_or(Period::day(day));
            zeros.push(LedgerEntry { period, cell: String::new(), amounts: amounts.clone(), ..model.clone() });
            day = add_days(end, 1);
        }
    }
    refuse_too_many(ledger.rows.len() + zeros.len())?;
    // The file cannot show whether it ends with the sales or with the day that it was made.
    if zeros.iter().filter(|zero| zero.period.from() > last || zero.period.to() < first).count() > 3 {
        let message = Note::FileEnds.with("first", first).with("last", last);
        ledger.warn(message.with("file", ledger.files.join(", ")));
    }
    ledger.rows.append(&mut zeros);
    ledger.rows.sort_by_key(|entry| entry.period);
    Ok(())
}
