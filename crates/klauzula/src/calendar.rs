//! Deadlines for a calendar program, as iCalendar (RFC 5545).

use klauzula_calculator::Deadline;
use klauzula_i18n::Locale;
use klauzula_values::{Date, Language, Message, add_days};

/// The bytes that a line may have.
const LINE: usize = 75;

/// An all-day event for each deadline, on the day that it is due. Each comes with the name of its claim.
///
/// An event keeps its id, so a calendar that takes the file again moves it. One that is met is marked as cancelled.
pub fn calendar<'a>(deadlines: impl IntoIterator<Item = (&'a str, &'a Deadline)>, language: Language) -> String {
    let (locale, digits) = (Locale::new(language), |day: Date| day.to_string().replace('-', ""));
    let mut lines = ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//Klauzula//Deadlines//EN"].map(String::from).to_vec();
    for (claim, deadline) in deadlines {
        let text = locale.text(&deadline.message);
        let name = locale.attribute(&deadline.message, "name").unwrap_or_default();
        let more = Message::new("deadlines-details").with("last", deadline.last_day).with("statute", deadline.statute);
        let id: String = claim.bytes().map(|byte| format!("{byte:02x}")).collect();
        lines.extend([
            "BEGIN:VEVENT".to_owned(),
            format!("UID:{}-{id}@klauzula.invalid", deadline.code),
            // The clock would make the bytes differ from one run to the next.
            format!("DTSTAMP:{}T000000Z", digits(deadline.from)),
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
