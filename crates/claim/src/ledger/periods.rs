//! Which days is each line for?

use std::collections::BTreeSet;

use klauzula_tabular::{
    grid::Flaw,
    local::{date::When, words},
};
use klauzula_values::{Date, Message, Period, text::excerpt};

use super::{
    PeriodUnit, Reading,
    columns::Series,
    headings::{self, Role},
    layout::Kind,
    table::{Line, Spot},
};
use crate::{DateOrder, limits};

/// The days of each line of the body, for one column of amounts.
pub(super) type Periods = Vec<Option<Period>>;

/// Follows the year down a list of months that do not state it.
struct Years {
    current: Option<i16>,
    /// Whether the user gave it, as the first of several.
    rolls: bool,
    last_month: Option<i8>,
}

impl Reading<'_> {
    /// The one order that the dates prove, if the user gave none.
    pub(super) fn date_order(&self) -> Result<Option<DateOrder>, Flaw> {
        let whens = || self.layout.dated().flat_map(|line| self.layout.whens(line));
        let proven = whens().find_map(|(_, _, when)| when.proves().map(DateOrder::of));
        let order = self.options.dates.or(proven);
        match whens().find(|(_, _, when)| {
            matches!(when, When::Either(..)) && when.days(order.map(DateOrder::for_reading)).is_none()
        }) {
            None => Ok(order),
            Some((_, spot, _)) if order.is_none() => {
                Err(about(spot, self.doubt("fault-ledger-date-order", "dates = \"dmy\"")))
            }
            Some((_, spot, _)) => Err(about(spot, Message::new("fault-ledger-date-mixed"))),
        }
    }

    pub(super) fn periods(&self, series: Series, order: Option<DateOrder>) -> Result<Periods, Flaw> {
        let layout = self.layout;
        let stated = self.options.year.filter(|year| limits::YEARS.contains(year));
        let mut years =
            Years { current: stated.or_else(|| self.year_around(series)), rolls: stated.is_some(), last_month: None };
        let (year_slot, day_slot) = (layout.slot(Role::Year), layout.slot(Role::Day));
        // A year beside an amount opens its rows only if the list begins that way; otherwise it closes them.
        let totals_lead =
            layout.body.iter().find(|(kind, _)| *kind != Kind::Undated).is_some_and(|(kind, _)| *kind == Kind::Total);
        let mut periods = Vec::with_capacity(layout.body.len());
        for (kind, line) in &layout.body {
            let own = year_slot.and_then(|slot| line.get(slot));
            if *kind != Kind::Dated {
                let has_amount = line.get(series.slot).is_some_and(|spot| spot.is_number) && line.0.len() > 1;
                let label = if *kind == Kind::Header { line.shown() } else { line.0[0].text().to_owned() };
                // Among the months, a sentence that mentions a year is only a note.
                let is_heading = *kind != Kind::Undated || years.last_month.is_none() || words(&label).count() <= 2;
                let opens = is_heading
                    && !headings::mentions_total(&label)
                    && (*kind == Kind::Header || !has_amount || totals_lead);
                if let ([year], true) = (&headings::years(&label)[..], opens && !years.rolls) {
                    (years.current, years.last_month) = (Some(*year), None);
                }
                periods.push(None);
                continue;
            }
            let has_full = layout.whens(line).any(|(_, _, when)| !matches!(when, When::Bare(_)));
            let mut days = Vec::new();
            for (role, spot, when) in layout.whens(line) {
                match when {
                    // Beside a full date, a bare month adds nothing.
                    When::Bare(_) if has_full => {}
                    When::Bare(month) => {
                        let year = series.year.or_else(|| years.of(month, own));
                        let first = year.and_then(|year| Date::new(year, month, 1).ok());
                        let no_year = || about(spot, self.doubt("fault-ledger-year", "year = …"));
                        days.push((role, Period::month_of(first.ok_or_else(no_year)?)));
                    }
                    _ => days.extend(when.days(order.map(DateOrder::for_reading)).map(|period| (role, period))),
                }
            }
            let day = day_slot.and_then(|slot| line.get(slot)).and_then(Spot::whole);
            periods.push(Some(self.combine(&days, day).ok_or_else(|| unclear(line))?));
        }
        Ok(periods)
    }

    /// The one year that the nearest text names: the headings, else the titles, else the sheet's name.
    fn year_around(&self, series: Series) -> Option<i16> {
        let layout = self.layout;
        let headings = [series.slot, layout.key].map(|slot| layout.heading(slot).to_owned());
        let titles: Vec<String> = layout.around().map(Line::shown).collect();
        let named = |texts: &[String]| texts.iter().flat_map(|text| headings::years(text)).collect::<BTreeSet<_>>();
        let sources = [&headings[..], &titles, &[self.sheet.unwrap_or_default().to_owned()]];
        let years = sources.into_iter().map(named).find(|years| !years.is_empty())?;
        years.first().copied().filter(|_| years.len() == 1)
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
    pub(super) fn widen_to_months(&self, periods: &mut Periods) -> Result<bool, Flaw> {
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
        let are_months = match self.options.period {
            Some(unit) => unit == PeriodUnit::Month,
            None if at_edge == dates.len() && (months.len() > 1 || says_month) => true,
            None if says_month && months.len() == dates.len() && dates.len() == layout.dated().count() => true,
            None if at_edge * 2 > dates.len() || (months.len() > 2 && months.len() == dates.len()) => {
                let line = layout.body[first].1;
                let spot = line.get(layout.key).unwrap_or(&line.0[0]);
                return Err(about(spot, self.doubt("fault-ledger-day-or-month", "period = \"month\"")));
            }
            None => false,
        };
        if are_months {
            for (at, day) in dates {
                periods[at] = Some(Period::month_of(day));
            }
        }
        Ok(are_months)
    }
}

impl Years {
    /// A year holds until the next, as a merged cell does, but not from December into January unless the user said so.
    fn of(&mut self, month: i8, own: Option<&Spot<'_>>) -> Option<i16> {
        let last = self.last_month.replace(month);
        self.current = match (own, last, month) {
            (Some(own), ..) => Some(headings::years(own.text())).filter(|years| years.len() == 1).map(|years| years[0]),
            (None, Some(12), 1) => self.current.filter(|_| self.rolls).map(|year| year + 1),
            (None, Some(1), 12) => self.current.filter(|_| self.rolls).map(|year| year - 1),
            _ => self.current,
        };
        self.current.filter(|year| limits::YEARS.contains(year))
    }
}

fn about(spot: &Spot<'_>, message: Message) -> Flaw {
    Flaw::at(spot.row, message.with("value", excerpt(&spot.cell.shown())).with("cell", spot.name()))
}

fn unclear(line: &Line<'_>) -> Flaw {
    Flaw::at(line.row(), Message::new("fault-ledger-period").with("value", excerpt(&line.shown())))
}
