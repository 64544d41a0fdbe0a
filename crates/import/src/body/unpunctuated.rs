//! The signs that a `2` or a `b` with no dot or bracket is a marker.

use super::list::{Context, LOOKAHEAD, Lists};
use crate::{
    line::Line,
    marker::{Marker, Shape},
    word::Words,
};

/// It is one where a sentence has stopped, if it carries on a list of its kind or the second of one follows.
pub(super) fn marker(lists: &Lists, context: &Context<'_>) -> Option<Marker> {
    let marker = read(context.line)?;
    let place = marker.senses[0];
    let stop = context.stop_before();
    let may_open = if place.is_numeric() { lists.is_empty() } else { stop == Some(':') };
    let has_second = || {
        let mut later = context.ahead.iter().take(LOOKAHEAD).filter_map(read);
        later.find(|next| next.senses[0].series == place.series).is_some_and(|next| next.after(place).is_some())
    };
    let is_next = lists.is_unpunctuated() && lists.next_in(&marker).next().is_some();
    (stop.is_some() && (is_next || (place.is_first() && may_open && has_second()))).then_some(marker)
}

fn read(line: &Line) -> Option<Marker> {
    let (first, text) = line.words.split_first().filter(|_| !line.stands_alone())?;
    let fits = match first.text.as_bytes() {
        [b'a'..=b'z'] => !text.is_empty(),
        [b'1'..=b'9'] | [b'1'..=b'9', b'0'..=b'9'] => text.starts_upper(),
        _ => false,
    };
    let marker = Marker::read(&format!("{})", first.text)).filter(|_| fits)?;
    Some(Marker { shape: Shape::Plain, ..marker })
}
