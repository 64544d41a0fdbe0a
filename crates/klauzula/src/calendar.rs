//! Deadlines for a calendar program, as iCalendar (RFC 5545).
//!
//! Users' calendars hold the ids of earlier exports, so the way that an id is spelt must not change.

use jiff::Timestamp;
use klauzula_calculator::Deadline;
use klauzula_i18n::Locale;
use klauzula_values::{Date, Language, Message, add_days};
use sha2::{Digest, Sha256};

/// The bytes that a line may have.
const LINE: usize = 75;
/// The bytes of an id that every calendar keeps (3.8.4.7).
const ID: usize = 255;
/// Revisions are the seconds since 2026 began, which fit the format's 32 bits until 2094.
const FIRST_REVISION: i64 = 1_767_225_600;

/// A deadline of a claim whose name may not tell it from all others.
#[doc(hidden)]
#[derive(Clone, Copy, Debug)]
pub struct CalendarEvent<'a> {
    /// What the event's id is made from.
    pub identity: &'a str,
    /// The claim's name.
    pub claim: &'a str,
    pub deadline: &'a Deadline,
}

/// An all-day event for each deadline, on the day that it is due. Each comes with the name of its claim.
///
/// An event's id is made from that name, which no other claim may have. Its revision is the present time, so a calendar
/// that takes a later file moves the event. One that is met is marked as cancelled.
pub fn calendar<'a>(deadlines: impl IntoIterator<Item = (&'a str, &'a Deadline)>, language: Language) -> String {
    calendar_of(
        deadlines.into_iter().map(|(claim, deadline)| CalendarEvent { identity: claim, claim, deadline }),
        language,
    )
}

#[doc(hidden)]
pub fn calendar_of<'a>(events: impl IntoIterator<Item = CalendarEvent<'a>>, language: Language) -> String {
    // Nothing in a claim says which of two versions is the corrected one, so only the clock can (3.8.7.2, 3.8.7.4).
    let now = Timestamp::now();
    let revision = (now.as_second() - FIRST_REVISION).clamp(1, i32::MAX.into());
    let (locale, digits) = (Locale::new(language), |day: Date| day.to_string().replace('-', ""));
    let mut lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Klauzula//Deadlines//EN"].map(String::from).to_vec();
    for CalendarEvent { identity, claim, deadline } in events {
        let text = locale.text(&deadline.message);
        let name = locale.attribute(&deadline.message, "name").unwrap_or_default();
        let more = Message::new("deadlines-details").with("last", deadline.last_day).with("statute", deadline.statute);
        lines.extend([
            "BEGIN:VEVENT".to_owned(),
            format!("UID:{}", id(deadline.code, identity)),
            format!("DTSTAMP:{}", now.strftime("%Y%m%dT%H%M%SZ")),
            format!("SEQUENCE:{revision}"),
            format!("DTSTART;VALUE=DATE:{}", digits(deadline.due)),
            format!("DTEND;VALUE=DATE:{}", digits(add_days(deadline.due, 1))),
            format!("SUMMARY:{}", escaped(&format!("{claim}: {name}"))),
            format!("DESCRIPTION:{}", escaped(&format!("{text} {}", locale.text(&more)))),
            format!("STATUS:{}", if deadline.is_met { "CANCELLED" } else { "CONFIRMED" }),
            "TRANSP:TRANSPARENT".to_owned(),
            "END:VEVENT".to_owned(),
        ]);
    }
    lines.push("END:VCALENDAR".to_owned());
    lines.iter().map(|line| folded(line)).collect()
}

fn id(code: &str, identity: &str) -> String {
    let spelt = |bytes: &[u8]| {
        format!("{code}-{}@klauzula.invalid", bytes.iter().map(|byte| format!("{byte:02x}")).collect::<String>())
    };
    Some(spelt(identity.as_bytes())).filter(|id| id.len() <= ID).unwrap_or_else(|| spelt(&Sha256::digest(identity)))
}

fn escaped(text: &str) -> String {
    text.replace('\\', "\\\\").replace(';', "\\;").replace(',', "\\,").replace(char::is_control, " ")
}

fn folded(mut line: &str) -> String {
    let mut parts = Vec::new();
    while !line.is_empty() {
        let (part, rest) = line.split_at(line.floor_char_boundary(LINE - 1));
        parts.push(part);
        line = rest;
    }
    parts.join("\r\n ") + "\r\n"
}
