//! A letter's frame: who writes to whom, where and when.

use klauzula_calculator::{AppliedReading, Warning};
use klauzula_claim::{Fault, Party, labels};
use klauzula_values::{Date, Message, Money, Note, RaisedWarning};

use super::{annex, voice::Voice};
use crate::{
    Letter, Options,
    document::{Appendix, Block, Fact, Sender, Signature, Span},
    look::letterhead::Look,
    render::pdf,
};

/// What any letter of a claim takes from it.
pub(super) struct Heading<'a> {
    pub(super) number: &'a str,
    pub(super) policy: Option<&'a str>,
    pub(super) date: Date,
    pub(super) salutation: Option<&'a str>,
    pub(super) insured: Option<&'a Party>,
    pub(super) insurer: Option<&'a Party>,
}

/// All of a letter but what it has to say.
pub(super) struct Frame<'a> {
    voice: Voice<'a>,
    heading: Heading<'a>,
    options: &'a Options,
    pub(super) insured: Party,
    pub(super) insurer: Party,
    pub(super) look: Look,
    /// What the handler should know about the letter's own kind.
    pub(super) remarks: Vec<Warning>,
}

impl<'a> Frame<'a> {
    /// The insured and the insurer must each have a name and an address.
    pub(super) fn new(voice: Voice<'a>, heading: Heading<'a>, options: &'a Options) -> Result<Self, Vec<Fault>> {
        let letterhead = options.letterhead.used_for(heading.insurer);
        let insured = heading.insured.cloned().unwrap_or_default();
        let insurer =
            heading.insurer.map_or_else(|| letterhead.insurer.clone(), |in_claim| in_claim.or(&letterhead.insurer));
        let mut faults = Vec::new();
        for (table, party) in [("insured", &insured), ("insurer", &insurer)] {
            for (key, _) in
                [("name", party.name.is_none()), ("address", party.address.is_empty())].iter().filter(|key| key.1)
            {
                let message = Message::new("fault-needed-for-letter").with("key", *key).with("table", table);
                faults.push(Fault::new(format!("{table}.{key}"), message));
            }
        }
        if faults.is_empty() {
            Ok(Self { voice, heading, options, insured, insurer, look: letterhead.look.clone(), remarks: Vec::new() })
        } else {
            Err(faults)
        }
    }

    pub(super) fn warnings(&self) -> Vec<Warning> {
        let (insurer, country, letterhead) = (&self.insurer, self.voice.country(), &self.options.letterhead.insurer);
        let is_bare_amount = insurer
            .share_capital
            .as_ref()
            .is_some_and(|typed| typed.chars().filter(|c| c.is_alphabetic()).count() <= 3);
        let details = [
            ("company_id", &insurer.company_id, true),
            ("register", &insurer.register, true),
            ("share_capital", &insurer.share_capital, country == "si"),
            ("share_capital_paid", &insurer.share_capital_paid, country == "sk" && is_bare_amount),
        ];
        let missing: Vec<&str> =
            details.iter().filter(|(_, text, required)| *required && text.is_none()).map(|detail| detail.0).collect();
        let is_foreign = self.heading.insurer.is_some_and(|in_claim| in_claim.is_other_than(letterhead));
        let is_untranslated = insurer
            .objections
            .as_ref()
            .is_some_and(|objections| objections.get(self.voice.locale.language()).is_none());
        let found: [Option<RaisedWarning>; _] = [
            is_foreign.then(|| Note::OtherInsurer.with("name", letterhead.name.as_deref().unwrap_or_default())),
            (!missing.is_empty()).then(|| Note::LetterheadIncomplete.with("keys", labels::list(&missing))),
            is_untranslated.then(|| Note::ObjectionsLanguage.into()),
            (!pdf::fits_window(&self.recipient(), self.voice.locale.language())).then(|| Note::AddressLong.into()),
        ];
        found.into_iter().flatten().map(Into::into).chain(self.remarks.clone()).collect()
    }

    /// Each of the `appendices` comes with the id of its name.
    pub(super) fn letter(
        self,
        subject: Message,
        mut body: Vec<Block>,
        appendices: Vec<(&'static str, Vec<Block>)>,
        applied: &[AppliedReading],
    ) -> Letter {
        let voice = &self.voice;
        body.insert(0, Block::Paragraph(vec![Span::plain(self.salutation())]));
        body.extend(self.contact());
        let mut annex =
            annex::annex(voice, body.iter().chain(appendices.iter().flat_map(|(_, blocks)| blocks)), applied);
        let names = appendices.iter().map(|(id, _)| *id).chain((!annex.articles.is_empty()).then_some("annex-clauses"));
        let lettered = |id| {
            ('A'..).zip(names.clone()).map(move |(letter, name)| {
                Message::new(id).with("letter", letter.to_string()).with("name", Message::new(name))
            })
        };
        let titles: Vec<String> = lettered("annex-title").map(|title| voice.text(title)).collect();
        let enclosed: Vec<Message> = lettered("annex-enclosed").collect();
        annex.title = titles.last().cloned().unwrap_or_default();
        let enclosure = (!enclosed.is_empty()).then(|| {
            voice.text(Message::new("letter-enclosure").with("count", enclosed.len()).with("annexes", enclosed))
        });
        Letter {
            language: voice.locale.language(),
            date: self.heading.date,
            published: self
                .options
                .site_url
                .as_ref()
                .map(|site| site.page(voice.locale.language(), voice.pack.wording.id())),
            sender: self.sender(),
            recipient: self.recipient(),
            dateline: self.dateline(),
            references: self.references(),
            subject: voice.text(subject.with("number", self.heading.number)),
            body,
            signature: self.signature(enclosure.unwrap_or_default()),
            appendices: titles
                .into_iter()
                .zip(appendices)
                .map(|(title, (_, blocks))| Appendix { title, blocks })
                .collect(),
            annex,
            warnings: self.warnings(),
            look: self.look,
            insurer: self.insurer,
        }
    }

    fn salutation(&self) -> String {
        let typed = self
            .heading
            .salutation
            .map(|typed| if typed.ends_with([',', '!']) { typed.to_owned() } else { format!("{typed},") });
        typed.unwrap_or_else(|| self.voice.word("letter-salutation"))
    }

    fn contact(&self) -> Option<Block> {
        let insurer = &self.insurer;
        let phone = insurer
            .phone
            .as_ref()
            .map(|number| self.voice.text(Message::new("letter-contact-phone").with("number", number)));
        let ways: Vec<String> = [insurer.handler.clone(), phone, insurer.email.clone()].into_iter().flatten().collect();
        (!ways.is_empty()).then(|| {
            Block::Paragraph(self.voice.uncited(Message::new("letter-contact").with("contact", ways.join(", "))))
        })
    }

    fn sender(&self) -> Sender {
        let (voice, insurer) = (&self.voice, &self.insurer);
        let locale =
            voice.pack.rules.as_ref().map_or(voice.locale, |rules| voice.locale.with_currency(rules.currency()));
        let line = |id, capital: String| voice.text(Message::new(id).with("capital", capital));
        let capital = |id, typed: &Option<String>| {
            let typed = typed.as_ref()?;
            Some(line(id, amount_in(typed).map_or_else(|| typed.clone(), |amount| locale.money(amount))))
        };
        // Slovenian law asks for the part that is not yet paid in.
        let unpaid = || {
            let [whole, paid] =
                [&insurer.share_capital, &insurer.share_capital_paid].map(|typed| amount_in(typed.as_ref()?));
            let unpaid = Money::from_cents(whole?.cents() - paid?.cents())?;
            (voice.country() == "si" && unpaid > Money::ZERO)
                .then(|| line("letter-share-capital-unpaid", locale.money(unpaid)))
        };
        let company_id = insurer
            .company_id
            .as_ref()
            .map(|id| voice.text(Message::new("letter-company-id").with("id", id).with("country", voice.country())));
        let legal = [
            company_id,
            insurer.register.clone(),
            capital("letter-share-capital", &insurer.share_capital),
            unpaid().or_else(|| capital("letter-share-capital-paid", &insurer.share_capital_paid)),
        ];
        Sender {
            name: insurer.name.clone().unwrap_or_default(),
            address: insurer.address.clone(),
            legal: legal.into_iter().flatten().collect(),
        }
    }

    fn recipient(&self) -> Vec<String> {
        let insured = &self.insured;
        let attention =
            insured.handler.as_ref().map(|name| self.voice.text(Message::new("letter-attention").with("name", name)));
        insured.name.iter().cloned().chain(attention).chain(insured.address.iter().cloned()).collect()
    }

    fn dateline(&self) -> String {
        let (voice, insurer) = (&self.voice, &self.insurer);
        let date = voice.locale.date_alone(self.heading.date);
        let (typed, town) = (insurer.place.as_deref(), insurer.address.iter().rev().find_map(|line| town(line)));
        // "V Praze" is right in Czech only.
        let is_at_home = voice.locale.language() == voice.pack.wording.language();
        match if is_at_home { typed.or(town) } else { town.or(typed) } {
            Some(place) => voice.text(Message::new("letter-dateline").with("place", place).with("date", date)),
            None => date,
        }
    }

    fn references(&self) -> Vec<Fact> {
        let references = [
            ("letter-claim-number", Some(self.heading.number)),
            ("letter-policy-number", self.heading.policy),
            ("letter-insured-id", self.insured.company_id.as_deref()),
            ("letter-handler", self.insurer.handler.as_deref()),
            ("letter-phone", self.insurer.phone.as_deref()),
            ("letter-email", self.insurer.email.as_deref()),
        ];
        let label = |id| self.voice.text(Message::new(id).with("country", self.voice.country()));
        references.into_iter().filter_map(|(id, value)| Some(Fact { value: value?.into(), label: label(id) })).collect()
    }

    fn signature(&self, enclosure: String) -> Signature {
        let insurer = &self.insurer;
        let lines = [
            insurer.signatory.as_ref().or(insurer.handler.as_ref()),
            insurer.signatory_title.as_ref(),
            insurer.name.as_ref(),
        ];
        Signature {
            closing: self.voice.word("letter-closing"),
            lines: lines.into_iter().flatten().cloned().collect(),
            enclosure,
        }
    }
}

/// "7.000" is no amount, and is printed as typed: it may mean seven thousand.
fn amount_in(typed: &str) -> Option<Money> {
    typed.parse().ok().filter(|_| typed.split('.').nth(1).is_none_or(|decimals| decimals.len() < 3))
}

/// The town of an address line that starts with a postcode: "110 00 Praha 1" gives "Praha".
fn town(line: &str) -> Option<&str> {
    let is_number = |c: char| c.is_ascii_digit() || c.is_whitespace();
    let rest = line.trim_start_matches(is_number);
    let postcode_digits = line[..line.len() - rest.len()].bytes().filter(u8::is_ascii_digit).count();
    let town = rest.split(|c: char| c == ',' || c.is_ascii_digit()).next()?.trim();
    ((4..=5).contains(&postcode_digits) && !town.is_empty()).then_some(town)
}
