//! Finds the days that each line of a table is for.

use std::collections::BTreeSet;

use itertools::Itertools;
use klauzula_tabular::{
    grid::Flaw,
    local::{date::When, words},
};
use klauzula_values::{Date, Doubt, Message, Period, text::excerpt};

use super::{
    TableReader,
    columns::Series,
    layout::Kind,
    table::{Line, Spot},
};
use crate::{
    DateOrder, Ledger, PeriodUnit,
    headings::{self, Role},
    options::Setting,
    years::{self, Years},
};

/// The days of each line of the body, for one column of amounts.
pub(super) type Periods = Vec<Option<Period>>;

impl TableReader<'_> {
    /// The one order that the dates prove, if the user gave none.
    pub(super) fn date_order(&self) -> Result<Option<DateOrder>, Flaw> {
        let whens = || self.layout.dated().flat_map(|line| self.layout.whens(line));
        let proven = whens().find_map(|(_, _, when)| when.proves());
        let order = self.options.dates.or(proven);
        match whens().find(|(_, _, when)| matches!(when, When::Either(..)) && when.days(order).is_none()) {
            None => Ok(order),
            Some((_, spot, _)) if order.is_none() => {
                Err(about(spot, self.origin.asking("fault-ledger-date-order", &[Setting::To("dates", "dmy".into())])))
            }
            Some((_, spot, _)) => Err(about(spot, Message::new("fault-ledger-date-mixed"))),
        }
    }

    pub(super) fn periods(&self, series: Series, ledger: &mut Ledger) -> Result<Periods, Flaw> {
        let (layout, order) = (self.layout, ledger.dates);
        let is_title = |line: &&Line<'_>| !layout.table.across || line.0.iter().all(|spot| spot.slot == spot.column);
        let titles: Vec<String> = layout.around().filter(is_title).map(Line::shown).collect();
        let mut years = Years::new(self.origin, &[series.slot, layout.key].map(|slot| layout.heading(slot)), &titles);
        let (year_slot, day_slot) = (layout.slot(Role::Year), layout.slot(Role::Day));
        // A year beside an amount opens its rows only if the list begins that way; otherwise it closes them.
        let totals_lead =
            layout.body.iter().find(|(kind, _)| *kind != Kind::Undated).is_some_and(|(kind, _)| *kind == Kind::Total);
        let mut periods = Vec::with_capacity(layout.body.len());
        for (kind, line) in &layout.body {
            let stated_year = year_slot.and_then(|slot| line.get(slot));
            if *kind != Kind::Dated {
                let has_amount = line.get(series.slot).is_some_and(|spot| spot.is_number) && line.0.len() > 1;
                let label = if *kind == Kind::Header { line.shown() } else { line.0[0].text().to_owned() };
                // Among the months, a sentence that mentions a year is only a note.
                let is_heading = *kind != Kind::Undated || years.last_month.is_none() || words(&label).count() <= 2;
                let opens = is_heading
                    && !headings::mentions_total(&label)
                    && (*kind == Kind::Header || !has_amount || totals_lead);
                if let ([year], true) = (&headings::years(years::without_stamps(&label))[..], opens && !years.rolls) {
                    let is_sure = *kind == Kind::Header || years::is_about_figures(&label);
                    let doubt = || {
                        self.origin.doubting(Doubt::FileYear, &[Setting::Figure("year")]).with("value", excerpt(&label))
                    };
                    (years.current, years.last_month, years.doubt) = (Some(*year), None, (!is_sure).then(doubt));
                }
                periods.push(None);
                continue;
            }
            let has_full = layout.whens(line).any(|(_, _, when)| when.bare_month().is_none());
            let mut days = Vec::new();
            for (role, spot, when) in layout.whens(line) {
                match when.bare_month() {
                    // Beside a full date, a bare month adds nothing.
                    Some(_) if has_full => {}
                    Some(month) if series.year.is_some() => {
                        if years.last_month.replace(month) == Some(12) && month == 1 {
                            let settings = [Setting::Text("column"), Setting::Figure("year")];
                            return Err(about(spot, self.origin.asking("fault-ledger-financial-year", &settings)));
                        }
                        days.extend(series.year.and_then(|year| when.in_year(year)).map(|period| (role, period)));
                    }
                    Some(month) => {
                        let period = years.of(month, stated_year.map(Spot::text)).and_then(|year| when.in_year(year));
                        let no_year =
                            || about(spot, self.origin.asking("fault-ledger-year", &[Setting::Figure("year")]));
                        days.push((role, period.ok_or_else(no_year)?));
                        ledger.warn(years.doubt.clone());
                    }
                    None => days.extend(when.days(order).map(|period| (role, period))),
                }
            }
            let day = day_slot.and_then(|slot| line.get(slot)).and_then(Spot::whole);
            periods.push(Some(self.combine(&days, day).ok_or_else(|| self.unclear(line))?));
        }
        Ok(periods)
    }

    /// The shortest of a line's periods, if the others hold it.
    fn combine(&self, days: &[(Role, Period)], day: Option<i64>) -> Option<Period> {
        let has_ends = self.has_ends();
        let is_end = |role: Role| has_ends && matches!(role, Role::From | Role::To);
        let mut all: Vec<Period> = days.iter().filter(|(role, _)| !is_end(*role)).map(|(_, days)| *days).collect();
        match days.iter().filter(|(role, _)| is_end(*role)).collect::<Vec<_>>()[..] {
            [] => {}
            [(Role::From, from), (Role::To, to)] | [(Role::To, to), (Role::From, from)] => {
                all.push(Period::new(from.from(), to.to())?);
            }
            _ => return None,
        }
        let shortest = *all.iter().min_by_key(|days| days.days())?;
        let first = all.iter().all(|days| days.join(shortest) == *days).then_some(shortest.from())?;
        match day.filter(|_| shortest.is_month()) {
            Some(day) => Date::new(first.year(), first.month(), day.try_into().ok()?).ok().map(Period::day),
            None => Some(shortest),
        }
    }

    fn has_ends(&self) -> bool {
        [Role::From, Role::To].iter().all(|end| self.layout.periods.values().any(|role| role == end))
    }

    /// A spreadsheet stores a month as its first day, and some programs give its last. Returns whether it was so.
    pub(super) fn widen_to_months(&self, periods: &mut Periods, ledger: &mut Ledger) -> Result<bool, Flaw> {
        let layout = self.layout;
        let has_ends = self.has_ends();
        let is_date = |line: &Line<'_>, days: Period| {
            days.days() == 1 && !(has_ends && layout.whens(line).any(|(role, ..)| role == Role::From))
        };
        let lines = layout.body.iter().zip(periods.iter()).enumerate();
        let dates: Vec<(usize, Date)> = lines
            .filter_map(|(at, ((_, line), days))| Some((at, days.filter(|days| is_date(line, *days))?.from())))
            .collect();
        let Some(&(first, _)) = dates.first() else { return Ok(false) };
        let months: BTreeSet<Date> = dates.iter().map(|(_, day)| day.first_of_month()).collect();
        let count = |is: fn(Date) -> bool| dates.iter().filter(|(_, day)| is(*day)).count();
        let at_edge = count(|day| day.day() == 1).max(count(|day| day == day.last_of_month()));
        let says_month = layout.periods.get(&layout.key) == Some(&Role::Month) && layout.slot(Role::Day).is_none();
        let is_in_words =
            |line: &Line<'_>| line.get(layout.key).is_some_and(|spot| spot.text().contains(char::is_alphabetic));
        // "03 - březen" is a month with its number.
        let are_numbered = count(|day| day.day() == day.month()) == dates.len() && layout.dated().all(is_in_words);
        let are_months = match self.options.period {
            Some(unit) => unit == PeriodUnit::Month,
            None if at_edge == dates.len() && (months.len() > 1 || says_month) => true,
            None if months.len() > 1 && are_numbered => true,
            None if says_month && months.len() == dates.len() && dates.len() == layout.dated().count() => true,
            // A day that comes twice is refused as such.
            None if !dates.iter().map(|(_, day)| day).all_unique() => false,
            None if at_edge * 2 > dates.len() || (months.len() > 2 && months.len() == dates.len()) => {
                let line = layout.body[first].1;
                let spot = line.get(layout.key).unwrap_or(&line.0[0]);
                return Err(about(
                    spot,
                    self.origin.asking("fault-ledger-day-or-month", &[Setting::To("period", "month".into())]),
                ));
            }
            None => false,
        };
        if are_months {
            // The last working day of a month may be the 27th.
            let is_late = |day: Date| day.day() >= 26;
            let are_mostly_late = count(is_late) * 2 >= dates.len();
            let early = dates.iter().map(|(_, day)| *day).find(|day| are_mostly_late && !is_late(*day));
            ledger.warn(early.map(|day| Doubt::FilePartMonth.with("period", Period::month_of(day)).with("value", day)));
            for (at, day) in dates {
                periods[at] = Some(Period::month_of(day));
            }
        }
        Ok(are_months)
    }

    fn unclear(&self, line: &Line<'_>) -> Flaw {
        let message = self.origin.asking("fault-ledger-period", &[Setting::To("entries", true.into())]);
        Flaw::at(line.row(), message.with("value", excerpt(&line.shown())))
    }
}

fn about(spot: &Spot<'_>, message: Message) -> Flaw {
    Flaw::at(spot.row, message.with("value", excerpt(&spot.cell.shown())).with("cell", spot.name()))
}
