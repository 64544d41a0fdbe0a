//! Finds the year of a month or a day whose cell does not give it.

use std::collections::BTreeSet;

use klauzula_tabular::local::{date, fold, is_among, unit, words};
use klauzula_values::{Doubt, RaisedWarning, text::excerpt};

use crate::{headings, limits, options::Setting, origin::Origin};

/// A year after one of these is that of printing, of a law or of a number.
const STAMPS: &str = "vytisten* vytlacen* tisk tisku tlac tlace natisnjen* izpisan* izpisa printed print export* izvoz* \
    vystaven* vyhotoven* zpracov* spracov* sestav* zostav* vytvoren* vygenerov* generated created izdelan* pripravil* \
    aktualiz* updated ico ic dic psc tel telefon zakon* vyhlask* zalozen* ustanovljen* since verze verzia version copyright";
const EARLIER: &str = "minul* predch* predesl* lan* vlan* lon* pretekl* prejsnj* last previous prior ly py";
/// A year beside one of these is that of the figures.
const SUBJECTS: &str = "rok roku roka leto letu year fy obdobi* obdobj* period za prehl* pregled vykaz* vysledov* izkaz \
    report ucet uctu konto konta account predvah* bilanca naklad* strosk* cost*";

/// The text without what it says about its own making.
pub(crate) fn without_stamps(text: &str) -> &str {
    let is_stamp = |word: &&str| is_among(&fold(word), STAMPS);
    let offset = |word: &str| word.as_ptr() as usize - text.as_ptr() as usize;
    let Some(stamp) = words(text).find(is_stamp).map(offset) else { return text };
    let (before, after) = text.split_at(stamp);
    let resumed = words(after)
        .find(|word| is_among(&fold(word), "rok leto year obdobi* obdobj* period") || headings::names_money(word));
    let rest = resumed.filter(|_| !before.contains(|c: char| c.is_ascii_digit()));
    rest.map_or(before, |word| &text[offset(word)..])
}

/// The periods that a title names, apart from the day that it was made.
pub(crate) fn periods_in(title: &str) -> Vec<date::When> {
    date::When::all_in(without_stamps(title))
}

/// Follows the year down a list of months or days that do not state it.
pub(crate) struct Years {
    pub(crate) current: Option<i16>,
    /// Whether the user gave it, as the first of several.
    pub(crate) rolls: bool,
    pub(crate) last_month: Option<i8>,
    /// Why the year that was found may be wrong.
    pub(crate) doubt: Option<RaisedWarning>,
}

impl Years {
    /// The one year that the nearest text names: the headings, the titles, the sheet's name, or that of one of several files.
    pub(crate) fn new(origin: &Origin<'_>, heads: &[&str], titles: &[String]) -> Self {
        let stated = origin.options.year.filter(|year| limits::YEARS.contains(year));
        let mut years = Self { current: stated, rolls: stated.is_some(), last_month: None, doubt: None };
        let is_another_year = |heading: &&str| headings::has(heading, EARLIER);
        let (plain, unsure): (Vec<&str>, Vec<&str>) =
            titles.iter().map(|title| without_stamps(title)).partition(|title| is_about_figures(title));
        let sheet = [without_stamps(&origin.sheet.name)];
        let file = Vec::from_iter(origin.is_one_of_several.then(|| origin.file.short_name()));
        let sources = [heads, &plain, &sheet, &file, &unsure]
            .map(|texts| texts.iter().flat_map(|text| headings::years(text)).collect::<BTreeSet<i16>>());
        let Some(nearest) = sources.iter().position(|found| !found.is_empty()).filter(|_| stated.is_none()) else {
            return years;
        };
        if sources[nearest].len() > 1 || (nearest > 0 && heads.iter().any(is_another_year)) {
            return years;
        }
        years.current = sources[nearest].first().copied();
        // A sheet is often a copy of last year's, with its title left as it was.
        let is_contradicted =
            nearest == 1 && sources[2..4].iter().any(|other| other.len() == 1 && *other != sources[1]);
        if is_contradicted || nearest == 4 {
            let said = plain.iter().chain(&unsure).find(|text| headings::years(text).first() == years.current.as_ref());
            years.doubt = said
                .map(|text| origin.doubting(Doubt::FileYear, &[Setting::Figure("year")]).with("value", excerpt(text)));
        }
        years
    }

    /// A year holds until the next, as a merged cell does, but not from December into January unless the user said so.
    pub(crate) fn of(&mut self, month: i8, stated: Option<&str>) -> Option<i16> {
        let last = self.last_month.replace(month);
        self.current = match (stated, last, month) {
            (Some(stated), ..) => {
                self.doubt = None;
                Some(headings::years(stated)).filter(|years| years.len() == 1).map(|years| years[0])
            }
            (None, Some(12), 1) => self.current.filter(|_| self.rolls).map(|year| year + 1),
            (None, Some(1), 12) => self.current.filter(|_| self.rolls).map(|year| year - 1),
            _ => self.current,
        };
        self.current.filter(|year| limits::YEARS.contains(year))
    }
}

/// A year alone, or with a word for what the table shows. In "2000 Maribor" it is a postcode.
pub(crate) fn is_about_figures(title: &str) -> bool {
    let is_plain = |word| date::year(word).is_some() || unit::is_unit(word) || date::When::parse(word, false).is_some();
    headings::has(title, SUBJECTS) || headings::names_money(title) || words(title).all(is_plain)
}
