//! Checks that the amounts are whole units of the policy's currency.

use klauzula_tabular::{grid::Flaw, local::unit};
use klauzula_values::{Currency, Doubt, Message, text::excerpt};

use crate::{Ledger, headings::has, options::Setting, origin::Origin};

/// A text, and the row that it is on.
pub(crate) type Said<'a> = (Option<u32>, &'a str);

/// What a sheet says that may name a unit.
#[derive(Default)]
pub(crate) struct Units<'a> {
    /// The amounts' headings and formats, and what stands beside them.
    pub(crate) of_amounts: Vec<Said<'a>>,
    /// Titles, notes and labels.
    pub(crate) around: Vec<Said<'a>>,
    /// The headings of other amounts. One may be merged over these too.
    pub(crate) beside: Vec<&'a str>,
    /// A cell in the column of currencies that names no known one.
    pub(crate) unknown: Option<Said<'a>>,
}

impl Units<'_> {
    /// Gives the ledger its currency. What is said of the amounts or on their sheet is refused; what is said further
    /// off may be about something else, and is doubted.
    pub(crate) fn check(self, origin: &Origin<'_>, ledger: &mut Ledger) -> Result<(), Flaw> {
        let around = [&self.around[..], &[(None, origin.sheet.name.as_str())]].concat();
        let asked = origin.options.scale.map(i64::abs);
        let other_scale = |text: &str| unit::scale(text).filter(|scale| asked != Some(*scale) && asked != Some(1));
        let setting = |scale: i64| [Setting::To("scale", scale.into())];
        let mut near = self.of_amounts.iter().chain(&around);
        if let Some((row, text, scale)) = near.find_map(|(row, text)| Some((*row, text, other_scale(text)?))) {
            let message = origin.asking("fault-ledger-scaled", &setting(scale)).with("value", excerpt(text));
            return Err(Flaw::new(row, message));
        }
        let (of_amounts, around) = (currencies(&self.of_amounts), currencies(&around));
        ledger.currency = self.currency(origin, &of_amounts, &around)?;

        // "tržby v tis.csv" names a unit, but "thousands.csv" may be about anything.
        let file = has(origin.file.short_name(), "v ve in eur czk kc").then(|| origin.file.stem());
        let beside = self.beside.iter().copied().filter(|_| of_amounts.is_empty());
        let far = || beside.clone().chain(origin.remarks.iter().map(String::as_str)).chain(file);
        if let Some((text, scale)) = far().find_map(|text| Some((text, other_scale(text)?))) {
            ledger.warn(origin.doubting(Doubt::FileScale, &setting(scale)).with("value", excerpt(text)));
        }
        if let Some(expected) = origin.options.currency.map(Currency::code).filter(|_| ledger.currency.is_none()) {
            let names_only_others = |text: &&str| matches!(unit::currencies(text), codes if !codes.is_empty() && !codes.contains(&expected));
            let doubt = |text| Doubt::FileCurrency.with("value", excerpt(text)).with("currency", expected);
            ledger.warn(far().find(names_only_others).map(doubt));
        }
        Ok(())
    }

    fn currency(
        &self,
        origin: &Origin<'_>,
        of_amounts: &[Said<'static>],
        around: &[Said<'static>],
    ) -> Result<Option<&'static str>, Flaw> {
        let policy = origin.options.currency.map(Currency::code);
        let expected = policy.or(of_amounts.first().or(around.first()).map(|(_, code)| *code));
        // A title may name a second currency, as in a rate of exchange, if the amounts are clear about their own.
        let is_settled = !of_amounts.is_empty() && around.iter().any(|(_, code)| Some(*code) == expected);
        let mut all = of_amounts.iter().chain(around.iter().filter(|_| !is_settled)).copied();
        match all.clone().find(|(_, code)| Some(*code) != expected).or(self.unknown).zip(expected) {
            Some(((row, found), expected)) => {
                let id = if policy.is_some() { "fault-currency" } else { "fault-ledger-currencies" };
                Err(Flaw::new(row, Message::new(id).with("found", excerpt(found)).with("currency", expected)))
            }
            None => Ok(all.next().map(|(_, code)| code)),
        }
    }
}

fn currencies(texts: &[Said<'_>]) -> Vec<Said<'static>> {
    texts.iter().flat_map(|(row, text)| unit::currencies(text).into_iter().map(|code| (*row, code))).collect()
}
