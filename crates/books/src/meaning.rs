//! Doubts amounts that their heading or the sheet's titles call something else than net turnover.

use klauzula_tabular::local::{fold, is_among, words};
use klauzula_values::{Doubt, text::excerpt};

use crate::{
    Ledger,
    headings::{self, has},
    origin::Origin,
};

const VAT: &str = "dph ddv vat dan dane danou davek davkom tax";
const WITH: &str = "s so se vc vcetne vratane vr z vklj vkljucno incl including inc with";
const NET: &str = "bez brez excl excluding ex without net netto neto zaklad osnova base";
const GROSS: &str = "brutto bruto gross uhrade uhradu placilo";
const PIECES: &str = "ks kus kusy kusu kusov kusoch kusech kos kosov kosih kom pcs pieces units qty quantity mnozstv* \
    kolicin* pocet stevilo kg ton tony tun tuny tonach tunach hl litr* liter m2 m3 kwh mwh hod hodin* ur hours noci nocit* prenocov*";
const RATIOS: &str = "index indeks podiel podil delez share percent* procent* odstot* zmena sprememba change rozdiel \
    rozdil razlika difference priemer* prumer* povprec* average rast rust growth";
const TURNOVER: &str = "trzb* trzieb trzeb vynos* prijm* prijem predaj* prodej* prodaj* prihod* realizac* turnover revenue* \
    sales income";
const COSTS: &str = "naklady nakladov nakladu strosk* strosek vydav* vydaje vydaju odhodk* cost costs expens* mzdy mzdove \
    place nakup* nabav* spotreba zisk dobicek profit marza marze margin vysledok vysledek pohledavk* pohladavk* terjatv* \
    zavazk* uhrady uhrazeno uhradene zaplaceno zaplatene placano paid zalohy zasoby dosle doslych prijate prijatych prejeti prejetih";
pub(crate) const PLANS: &str =
    "vyhled vyhlad napoved plan planu planovan* planiran* rozpocet budget forecast odhad* prognoz* nacrt";

/// What is said of one column of amounts.
pub(crate) struct Meaning<'a> {
    pub(crate) heading: &'a str,
    /// What its number format shows beside it.
    pub(crate) unit: Option<&'a str>,
    pub(crate) titles: &'a [String],
    /// The headings of the other columns.
    pub(crate) beside: &'a [&'a str],
}

impl Meaning<'_> {
    pub(crate) fn check(&self, origin: &Origin<'_>, ledger: &mut Ledger) {
        let doubt = |(kind, text): (&str, &str)| Doubt::FileColumn.with("kind", kind).with("value", excerpt(text));
        ledger.warn(self.other_kind(origin).map(doubt));
        let since_start = self.titles.iter().find(|title| !origin.options.running && headings::says_since_start(title));
        ledger.warn(since_start.map(|title| doubt(("running", title))));
    }

    fn other_kind<'s>(&'s self, origin: &'s Origin<'_>) -> Option<(&'static str, &'s str)> {
        let (heading, options) = (self.heading, origin.options);
        let titles = || self.titles.iter().chain([&origin.sheet.name]).map(String::as_str);
        let is_net = has(heading, NET);
        let is_beside_vat = self.beside.iter().any(|other| has(other, "dph ddv vat zaklad osnova"));
        // "Tržby celkem" adds up kinds of sales, but a bare "Celkem" beside VAT adds the tax.
        let is_sum_with_vat = is_beside_vat && headings::mentions_total(heading) && subject(heading).is_none();
        let is_gross = has(heading, "dph ddv vat") || includes_vat(heading) || has(heading, GROSS) || is_sum_with_vat;
        let is_revenue = !options.losses && options.accounts.is_none();
        let mut titles_and_remarks = titles().chain(origin.remarks.iter().map(String::as_str));
        let has_currency = has(heading, "kc eur czk") || heading.contains('€');
        if is_gross && !is_net {
            Some(("vat", heading))
        } else if let Some(title) = titles_and_remarks.find(|title| !is_net && includes_vat(title)) {
            Some(("vat", title))
        } else if let Some(text) = [Some(heading), self.unit].into_iter().flatten().find(|text| counts_things(text)) {
            Some(("pieces", text))
        } else if let Some(title) = titles().find(|title| !has_currency && follows(title, "v ve in", PIECES)) {
            Some(("pieces", title))
        } else if has(heading, RATIOS) || is_percent(heading) || self.unit.is_some_and(|unit| unit.contains('%')) {
            Some(("ratio", heading))
        } else if is_revenue && !options.is_forecast && has(heading, PLANS) {
            Some(("plan", heading))
        } else {
            let nearest = [heading].into_iter().chain(titles()).find_map(|text| Some((subject(text)?, text)));
            nearest.filter(|(subject, _)| is_revenue && *subject == COSTS).map(|(_, text)| ("costs", text))
        }
    }
}

/// The first word decides: "cost of sales".
fn subject(text: &str) -> Option<&'static str> {
    words(&fold(text)).find_map(|word| [TURNOVER, COSTS].into_iter().find(|list| is_among(word, list)))
}

fn follows(text: &str, first: &str, second: &str) -> bool {
    let text = fold(text);
    // "vč. 21 % DPH"
    let all: Vec<&str> = words(&text).filter(|word| !word.starts_with(char::is_numeric)).collect();
    all.windows(2).any(|pair| is_among(pair[0], first) && is_among(pair[1], second))
}

fn includes_vat(text: &str) -> bool {
    follows(text, WITH, VAT) || follows(text, "vat", "included inclusive")
}

fn counts_things(text: &str) -> bool {
    let folded = fold(text);
    let names =
        |unit: &str| folded == unit || folded.contains(&format!("({unit})")) || folded.contains(&format!("[{unit}]"));
    has(text, PIECES) || ["t", "l", "h", "m2", "m3"].into_iter().any(names)
}

/// "Základ 21 %" is money at a rate.
fn is_percent(heading: &str) -> bool {
    heading.split_once('%').is_some_and(|(before, _)| !before.trim_end().ends_with(|c: char| c.is_ascii_digit()))
}
