//! Recognises running totals, and takes their differences.

use klauzula_values::{Doubt, Message, Money, Note, Period, add_days};

use crate::{Ledger, LedgerEntry, sum_as_money};

/// The first and the last amount of a long climb, if the rows never fall but to start again.
pub(crate) fn suspect(rows: &[LedgerEntry]) -> Option<[Money; 2]> {
    // Months that are still to come are often there, as 0.
    let rows = &rows[..=rows.iter().rposition(|entry| entry.cents() != 0)?];
    let runs: Vec<&[LedgerEntry]> = rows.chunk_by(|one, next| one.cents().abs() <= next.cents().abs()).collect();
    let are_days = rows[0].period.days() == 1;
    let starts_again = |pair: &[&[LedgerEntry]]| {
        let (last, first) = (&pair[0][pair[0].len() - 1], &pair[1][0]);
        falls_back(last, first) && (are_days || first.period.from().month() == runs[1][0].period.from().month())
    };
    let climb = |run: &&[LedgerEntry]| {
        let run = &run[run.iter().position(|entry| entry.cents() != 0)?..];
        let (first, last) = (run[0].cents().abs(), run[run.len() - 1].cents().abs());
        let rises = run.windows(2).filter(|pair| pair[0].cents() != pair[1].cents()).count();
        // A total of N like periods is N times its first. It is less if the file begins later in the year.
        let grows_with_the_year = || {
            let [from, to] = [&run[0], &run[run.len() - 1]].map(|entry| i128::from(entry.period.to().month()));
            !are_days && to > from && 10 * last * from >= 9 * first * to
        };
        let is_steep = match rises {
            0 | 1 => false,
            2 => run[0].period.from().month() == 1 && !are_days && 2 * last >= 5 * first && first >= 10_000,
            _ => last >= 2 * first || grows_with_the_year() || (runs.len() > 1 && 4 * last >= 5 * first),
        };
        let [first, last] = [first, last].map(Money::from_cents);
        first.zip(last).filter(|_| is_steep).map(Into::into)
    };
    runs.iter().find_map(climb).filter(|_| runs.windows(2).all(starts_again))
}

/// A count starts again only with a month. In January any fall is enough.
fn falls_back(last: &LedgerEntry, next: &LedgerEntry) -> bool {
    let (before, after) = (last.period.to(), next.period.to());
    let (was, is) = (last.cents().abs(), next.cents().abs());
    before.first_of_month() != after.first_of_month() && (2 * is < was || (before.year() != after.year() && is < was))
}

/// A row whose own amount cannot be known, such as a first one in the middle of a year, is left out.
pub(crate) fn take_differences(ledger: &mut Ledger) -> Result<(), Message> {
    let totals = std::mem::take(&mut ledger.rows);
    // As "01-03/2026" does.
    let say_their_start = totals.windows(2).any(|pair| pair[0].period.from() == pair[1].period.from());
    let follows = |pair: &[LedgerEntry]| {
        add_days(pair[0].period.to().last_of_month(), 1) >= pair[1].period.from().first_of_month()
    };
    let changes_year = |pair: &[LedgerEntry]| pair[0].period.to().year() != pair[1].period.to().year();
    let is_restart = |pair: &[LedgerEntry]| match say_their_start {
        true => pair[0].period.from() != pair[1].period.from(),
        false => falls_back(&pair[0], &pair[1]) || (!follows(pair) && changes_year(pair)),
    };
    let restarts: Vec<&LedgerEntry> =
        totals.windows(2).filter(|pair| is_restart(pair) && follows(pair)).map(|pair| &pair[1]).collect();
    let months: Vec<i8> = restarts.iter().map(|entry| entry.period.from().month()).collect();
    let are_days = totals.iter().all(|entry| entry.period.days() == 1);
    let begins_count = |entry: &LedgerEntry, follows_another: bool| {
        let (first, is_monthly) = (entry.period.from(), are_days && months.iter().any(|month| *month != 1));
        let is_its_month = is_monthly || first.month() == months.first().copied().unwrap_or(1);
        say_their_start || (follows_another && months.contains(&first.month())) || (is_its_month && first.day() <= 7)
    };
    for (at, total) in totals.iter().enumerate() {
        let pair = at.checked_sub(1).map(|before| &totals[before..=at]);
        match pair.filter(|pair| !is_restart(pair)) {
            Some(pair) => ledger.rows.extend(difference(&pair[0], total)?),
            None if begins_count(total, pair.is_some_and(follows)) => {
                let month = Period::day(total.period.from().first_of_month());
                let period = if say_their_start { total.period } else { month.join(total.period) };
                ledger.rows.push(LedgerEntry { period, ..total.clone() });
            }
            None => ledger.warn(Note::FileFirstTotal.with("period", total.period)),
        }
    }
    // A closing entry empties the account, and a total that never starts again may hide a new year behind a small old one.
    let passes_new_year = totals.windows(2).find(|pair| changes_year(pair));
    let is_odd = |entry: &&&LedgerEntry| {
        entry.period.from().month() != 1
            && (entry.cents() == 0 || (!are_days && months.iter().any(|month| *month != months[0])))
    };
    let runs_on = passes_new_year.filter(|pair| months.is_empty() && !is_restart(pair)).map(|pair| &pair[1]);
    let odd = restarts.iter().find(is_odd).copied().or(runs_on);
    if let Some(entry) = odd.filter(|_| !say_their_start) {
        ledger.warn(Doubt::FileDate.with("kind", "restart").with("value", entry.period).with("cell", &entry.cell));
    }
    Ok(())
}

/// There is none if the two totals end on one day.
fn difference(before: &LedgerEntry, total: &LedgerEntry) -> Result<Option<LedgerEntry>, Message> {
    let growth = |&(key, amount): &(&'static str, Money)| {
        let earlier = before.amounts.iter().find(|(other, _)| *other == key).map_or(0, |(_, amount)| amount.cents());
        sum_as_money(amount.cents() - earlier).map(|growth| (key, growth))
    };
    let amounts = total.amounts.iter().map(growth).collect::<Result<_, _>>()?;
    let period = Period::new(add_days(before.period.to(), 1), total.period.to());
    Ok(period.map(|period| LedgerEntry { period, amounts, ..total.clone() }))
}
