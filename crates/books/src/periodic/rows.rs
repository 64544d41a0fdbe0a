//! Turns a table's lines into a ledger's rows, with nothing left out and nothing counted twice.

use std::collections::{BTreeMap, BTreeSet};

use klauzula_tabular::{
    grid::{Flaw, sheet_too_large},
    local::date::When,
};
use klauzula_values::{Date, Message, Money, Period, text::excerpt};

use super::{
    TableReader,
    columns::{Series, TOTAL},
    layout::Kind,
    table::{Line, Spot},
};
use crate::{Ledger, LedgerEntry, amounts::Amounts, headings, limits, options::Setting, sum_as_money, totals};

/// What the columns have given so far.
struct Found<'a> {
    amounts: Amounts<'a>,
    /// By their line and their days, which differ where each year has a column.
    entries: BTreeMap<(usize, Period), LedgerEntry>,
    /// The cells that were empty. That is 0 only where another column has an amount to add it to.
    empty: Vec<(usize, Period, Series)>,
    /// The lines that were counted or checked.
    used: BTreeSet<usize>,
    /// The first total on each row that does not agree.
    wrong_totals: BTreeMap<u32, Message>,
}

impl TableReader<'_> {
    pub(super) fn ledger(&self) -> Result<Ledger, Vec<Flaw>> {
        let layout = self.layout;
        let candidates = self.candidates();
        let series = self.series(&candidates).map_err(|flaw| vec![flaw])?;
        if layout.dated().count() * series.iter().filter(|series| series.year.is_some()).count().max(1) > limits::ROWS {
            return Err(vec![Message::new("fault-too-many").with("most", limits::ROWS).into()]);
        } else if layout.body.len() * series.len() > limits::CELLS {
            return Err(vec![sheet_too_large(None)]);
        }
        let slots: Vec<usize> = series.iter().map(|series| series.slot).collect();
        let mut found = Found {
            amounts: self.amounts(&slots),
            entries: BTreeMap::new(),
            empty: Vec::new(),
            used: BTreeSet::new(),
            wrong_totals: BTreeMap::new(),
        };
        let (across, columns) = (layout.table.across, self.columns(&series));
        let mut ledger = Ledger { across, columns, decimal: found.amounts.mark, ..Ledger::default() };
        self.weigh_words(&slots, &candidates, &mut ledger).map_err(|flaw| vec![flaw])?;
        ledger.dates = self.date_order().map_err(|flaw| vec![flaw])?;
        let mut flaws: Vec<Flaw> = Vec::new();
        for series in &series {
            let mut new = self.column(*series, &mut ledger, &mut found).map_err(|flaw| vec![flaw])?;
            // A line that is wrong in itself is wrong in every column.
            new.retain(|flaw| {
                !flaws.iter().take(limits::FAULTS).any(|old| old.row == flaw.row && old.message.id == flaw.message.id)
            });
            flaws.extend(new);
        }
        let empty_cells = self.empty_cells(&found, self.filled_months(&series));
        // An empty cell makes every total look wrong.
        if empty_cells.is_empty() {
            flaws.extend(found.wrong_totals.into_iter().map(|(row, message)| Flaw::at(row, message)));
        }
        flaws.extend(empty_cells);
        ledger.warn(found.amounts.rounded);
        ledger.rows = found.entries.into_values().collect();
        ledger.rows.sort_by_key(|entry| entry.period);
        if flaws.is_empty() {
            flaws.extend(ledger.rows.iter_mut().filter_map(check_heads));
        }
        flaws.extend(self.overlaps(&ledger.rows));
        if ledger.rows.is_empty() && flaws.is_empty() {
            flaws.push(Message::new("fault-ledger-none").into());
        }
        if !flaws.is_empty() {
            flaws.truncate(limits::FAULTS);
            flaws.sort_by_key(|flaw| flaw.row);
            return Err(flaws);
        }
        self.doubt_periods(&slots, &mut ledger);
        let unused =
            layout.body.iter().enumerate().filter(|(at, _)| !found.used.contains(at)).map(|(_, (_, line))| *line);
        ledger.skipped = layout.around().chain(unused).map(|line| (line.row(), excerpt(&line.shown()))).collect();
        Ok(ledger)
    }

    pub(super) fn amounts(&self, slots: &[usize]) -> Amounts<'_> {
        let lines = self.layout.body.iter().filter(|(kind, _)| matches!(kind, Kind::Dated | Kind::Total));
        let spots = lines.flat_map(|(_, line)| slots.iter().filter_map(|slot| line.get(*slot)));
        Amounts::new(self.origin, spots.map(|spot| spot.cell))
    }

    /// The cents in each slot, without the cells that cannot be read.
    pub(super) fn sums(&self, slots: &[usize]) -> Vec<i128> {
        let mut amounts = self.amounts(slots);
        let mut cents = |spot: &Spot<'_>| amounts.read(spot.source, spot.column).ok().map(Money::cents);
        slots.iter().map(|slot| self.layout.spots(*slot).filter_map(&mut cents).sum()).collect()
    }

    fn empty_cells(&self, found: &Found<'_>, filled: Option<Period>) -> Vec<Flaw> {
        let last = found.entries.keys().map(|(_, period)| period.to()).max();
        let is_missing = |(at, period, series): &&(usize, Period, Series)| {
            let others = found.entries.get(&(*at, *period)).map_or(&[][..], |entry| &entry.amounts);
            // A year's table often has lines for the months that are still to come.
            let is_to_come = last.is_some_and(|last| last < period.from());
            !is_to_come
                && others.iter().all(|(key, _)| *key != series.key)
                && filled.is_none_or(|filled| filled.overlap(*period).is_some())
        };
        let refuse = |(at, period, series): &(usize, Period, Series)| {
            let (row, cell) = self.layout.table.cell(self.layout.body[*at].1, series.slot);
            Flaw::at(row, Message::new("fault-ledger-empty").with("cell", cell).with("period", *period))
        };
        let mut rows = BTreeSet::new();
        let flaws = found.empty.iter().filter(is_missing).map(refuse);
        flaws.filter(|flaw| rows.insert(flaw.row) || self.layout.table.across).take(limits::FAULTS).collect()
    }

    /// One fault stands for many, since those are the rows of a list.
    fn overlaps(&self, sorted: &[LedgerEntry]) -> Vec<Flaw> {
        let as_entries = [Setting::To("entries", true.into())];
        let twice = |pair: &[LedgerEntry]| {
            let (one, other) = (pair[0].period, pair[1].period);
            let is_running = one.from() == other.from() && one != other && one.days() >= 28;
            let message = match one.overlap(other)? {
                _ if is_running && self.options.running => return None,
                _ if is_running => self.origin.asking_for_running().with("value", other),
                period => self.origin.asking("fault-ledger-twice", &as_entries).with("period", period),
            };
            Some(Flaw::at(pair[1].row, message.with("cell", &pair[1].cell).with("other", &pair[0].cell)))
        };
        let mut flaws: Vec<Flaw> = sorted.windows(2).filter_map(twice).take(4).collect();
        flaws.truncate(if flaws.len() > 3 { 1 } else { 3 });
        flaws
    }

    /// Reads one column of amounts, and returns its cells' faults. It fails at once where the whole column is in doubt.
    fn column(&self, series: Series, ledger: &mut Ledger, found: &mut Found<'_>) -> Result<Vec<Flaw>, Flaw> {
        let layout = self.layout;
        let mut periods = self.periods(series, ledger)?;
        ledger.dates_are_months = self.widen_to_months(&mut periods, ledger)?;
        let (mut flaws, mut sums, mut totals) = (Vec::new(), totals::Sums::new(), Vec::new());
        for (at, ((kind, line), period)) in layout.body.iter().zip(periods).enumerate() {
            let spot = line.get(series.slot);
            let mut read = |spot: &Spot<'_>| match found.amounts.read(spot.source, spot.column) {
                Err(flaw) if flaw.is_of_every_row => Err(flaw),
                other => Ok(other),
            };
            let is_undated = *kind == Kind::Undated;
            let is_numbered = || line.get(layout.key).is_some_and(|spot| spot.whole().is_some());
            let is_bare = || line.0.iter().all(|spot| spot.is_number && !layout.periods.contains_key(&spot.slot));
            match (period, spot, kind) {
                (Some(period), None, _) => found.empty.push((at, period, series)),
                (Some(period), Some(spot), _) => match read(spot)? {
                    Ok(amount) => {
                        sums.add(Some(period.from().year()), amount.cents());
                        let new = || LedgerEntry::new(spot.row, spot.name(), period);
                        let entry = found.entries.entry((at, period)).or_insert_with(new);
                        flaws.extend(add(entry, series, amount).err().map(|message| Flaw::at(spot.row, message)));
                        ledger.warn(self.origin.doubt_hidden(spot.row, spot.column));
                        found.used.insert(at);
                    }
                    Err(flaw) => flaws.push(flaw),
                },
                (None, _, Kind::Header) => self.refuse_other_header(line, series)?,
                (None, Some(spot), Kind::Total | Kind::Undated) if holds_amount(line, spot, *kind) => match read(spot)?
                {
                    // Such as the opening or the closing period of a year's books.
                    Ok(Money::ZERO) if is_undated && is_numbered() => {}
                    // Only a line with nothing else on it may be a total without saying so.
                    Ok(_) if is_undated && !is_bare() => flaws.push(self.undated(line, spot)),
                    Ok(total) => totals.push((at, sums.mark(), spot, total)),
                    Err(flaw) => flaws.push(flaw),
                },
                _ => {}
            }
            if flaws.len() >= limits::FAULTS {
                break;
            }
        }
        // A row that could not be read would make every total look wrong.
        if !flaws.is_empty() {
            return Ok(flaws);
        }
        sums.mark();
        let agrees = sums.test();
        for (at, place, spot, total) in totals {
            let (kind, line) = layout.body[at];
            // Without a label, a repeat of the one row before it is more likely a row that lost its date.
            if self.options.running && kind == Kind::Total {
                // Running totals do not add up to anything.
            } else if agrees(place, total) && (kind == Kind::Total || (total.cents() == sums.whole() && place > 1)) {
                ledger.totals.push((spot.name(), total));
                found.used.insert(at);
            } else if let Some(note) = sums.rounded(place, total, self.options.factor()).filter(|_| kind == Kind::Total)
            {
                ledger.warn(note.with("cell", spot.name()));
            } else if kind == Kind::Total {
                found.wrong_totals.entry(spot.row).or_insert_with(|| sums.disagreement(place, total, spot.name()));
            } else {
                flaws.push(self.undated(line, spot));
            }
        }
        Ok(flaws)
    }

    /// Where each year has a column, the months from the first amount to the last. The others are simply not there.
    fn filled_months(&self, series: &[Series]) -> Option<Period> {
        let month =
            |line: &Line<'_>, series: &Series| match line.get(series.slot).and(line.get(self.layout.key))?.when? {
                When::Bare(month) => Date::new(series.year?, month, 1).ok().map(Period::month_of),
                _ => None,
            };
        let months = self.layout.dated().flat_map(|line| series.iter().filter_map(move |series| month(line, series)));
        months.reduce(Period::join)
    }

    /// A header that comes again with other words opens another table, whose amounts are something else.
    fn refuse_other_header(&self, line: &Line<'_>, series: Series) -> Result<(), Flaw> {
        let again = headings::without_years(line.get(series.slot).map_or("", Spot::text));
        match headings::without_years(self.layout.heading(series.slot)).starts_with(&again) {
            true => Ok(()),
            false => Err(Flaw::at(line.row(), Message::new("fault-ledger-second-table"))),
        }
    }

    fn undated(&self, line: &Line<'_>, amount: &Spot<'_>) -> Flaw {
        totals::undated(amount.row, line.get(self.layout.key).map(|spot| spot.cell), amount.name())
    }
}

/// A year alone on its line is a heading.
fn holds_amount(line: &Line<'_>, spot: &Spot<'_>, kind: Kind) -> bool {
    spot.is_number && !(kind == Kind::Total && line.0.len() == 1 && spot.year().is_some())
}

/// Takes out the column that adds up the heads, and checks it.
fn check_heads(entry: &mut LedgerEntry) -> Option<Flaw> {
    let (_, total) = entry.amounts.remove(entry.amounts.iter().position(|(key, _)| *key == TOTAL)?);
    let message = match sum_as_money(entry.cents()) {
        Ok(sum) if sum == total => return None,
        Ok(sum) => {
            Message::new("fault-ledger-heads-total").with("period", entry.period).with("total", total).with("sum", sum)
        }
        Err(too_large) => too_large,
    };
    Some(Flaw::at(entry.row, message))
}

fn add(entry: &mut LedgerEntry, series: Series, amount: Money) -> Result<(), Message> {
    let at = entry.amounts.iter().position(|(key, _)| *key == series.key).unwrap_or_else(|| {
        entry.amounts.push((series.key, Money::ZERO));
        entry.amounts.len() - 1
    });
    let sum = Money::from_cents(entry.amounts[at].1.cents() + series.sign * amount.cents());
    entry.amounts[at].1 = sum.ok_or_else(|| Message::new("fault-amount-too-large").with("value", amount))?;
    Ok(())
}
