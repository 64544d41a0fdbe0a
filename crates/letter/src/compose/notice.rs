//! The delay notice, which tells a customer why a claim cannot be settled yet.

use klauzula_calculator::{OpenClaim, Subject};
use klauzula_claim::{Fault, WantedDocument};
use klauzula_i18n::Locale;
use klauzula_values::Message;

use super::{
    frame::{Frame, Heading},
    voice::{Voice, joined},
};
use crate::{Letter, Options, document::Block};

impl Letter {
    /// Writes the delay notice for a claim that need have no figures.
    ///
    /// # Errors
    /// If the claim lacks `delay`, its number, or a name or an address.
    pub fn notice(claim: &OpenClaim<'_>, options: &Options) -> Result<Self, Vec<Fault>> {
        let outline = &claim.outline;
        let delay = outline.delay.as_ref().ok_or_else(|| vec![Fault::new("delay", Message::new("fault-no-delay"))])?;
        let needed = |key, table| Message::new("fault-needed-for-letter").with("key", key).with("table", table);
        let number = outline
            .event
            .number
            .as_deref()
            .ok_or_else(|| vec![Fault::new("claim.number", needed("number", "claim"))])?;
        let language = options.language.or(outline.language).unwrap_or(claim.pack.wording.language());
        let voice = Voice { pack: claim.pack, locale: Locale::new(language), cite_in: language, is_for_customer: true };
        let heading = Heading {
            number,
            policy: outline.policy.as_ref().and_then(|policy| policy.number.as_deref()),
            date: delay.date,
            salutation: outline.salutation.as_deref(),
            insured: outline.insured.as_ref(),
            insurer: outline.insurer.as_ref(),
        };
        let mut frame = Frame::new(voice, heading, options)?;
        frame.remarks.extend(claim.doubt_on_law(delay.date));
        let wanted = |(index, document): (usize, &WantedDocument)| {
            let clauses = document.clause.as_deref().map_or_else(|| claim.documents_clauses(), |own| vec![own.into()]);
            if clauses.is_empty() {
                let key = format!("delay.documents[{}].clause", index + 1);
                return Err(vec![Fault::new(key, Message::new("fault-missing").with("key", "clause"))]);
            }
            Ok(voice
                .sentence(Message::new("notice-document").with("text", &document.description), voice.cite(&clauses)))
        };
        let documents = delay.documents.iter().enumerate().map(wanted).collect::<Result<Vec<_>, Vec<Fault>>>()?;

        let opening = Message::new("notice-opening").with("date", outline.event.loss_date).with("text", &delay.reason);
        let expected = delay.expected_by.map(|date| Message::new("notice-expected").with("date", date));
        let opening = [opening].into_iter().chain(expected).chain([Message::new("notice-no-decision")]);
        let mut body = vec![
            Block::Paragraph(joined(opening.map(|message| voice.uncited(message)))),
            Block::Heading(voice.word("heading-to-do")),
        ];
        if documents.is_empty() {
            body.push(Block::Paragraph(voice.uncited(Message::new("notice-nothing"))));
        } else {
            body.extend([Block::Paragraph(voice.uncited(Message::new("notice-documents"))), Block::List(documents)]);
        }
        let advance = Message::new("notice-advance").with("country", voice.country());
        let by_law = |message, subject| {
            voice.sentence(message, Vec::from_iter(claim.statute(subject).map(|statute| voice.statute(statute))))
        };
        let pledge = outline.pledgee.as_ref().map(|name| Message::new("notice-pledgee").with("name", name));
        let sentences =
            [by_law(advance, Subject::Advance)].into_iter().chain(pledge.map(|told| by_law(told, Subject::Pledge)));
        body.extend([Block::Heading(voice.word("heading-advance")), Block::Paragraph(joined(sentences))]);
        Ok(frame.letter(Message::new("letter-subject-notice"), body, Vec::new(), &[]))
    }
}
