//! Walks through a workbook's XML.

use std::io::BufRead;

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_predefined_entity,
    events::{BytesStart, Event, attributes::Attribute},
};

use super::{Flaw, flaw::damaged};

/// An empty element comes as its start and its end.
pub(super) fn events<E: From<Flaw>>(
    source: impl BufRead,
    mut visit: impl FnMut(Event<'_>) -> Result<(), E>,
) -> Result<(), E> {
    let mut xml = Reader::from_reader(source);
    xml.config_mut().expand_empty_elements = true;
    let (mut buffer, mut depth) = (Vec::new(), 0_u8);
    loop {
        buffer.clear();
        let event = xml.read_event_into(&mut buffer).map_err(damaged)?;
        depth = match event {
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => None,
            Event::Start(_) => depth.checked_add(1),
            Event::End(_) => depth.checked_sub(1),
            _ => Some(depth),
        }
        .ok_or_else(|| damaged(()))?;
        visit(event)?;
    }
}

/// Adds the event's text, if it has any.
pub(super) fn gather(text: &mut String, event: &Event<'_>) {
    match event {
        Event::Text(more) => text.push_str(more),
        Event::CData(more) => text.push_str(more),
        Event::GeneralRef(name) => match name.resolve_char_ref() {
            Ok(Some(character)) => text.push(character),
            _ => text.push_str(resolve_predefined_entity(name).unwrap_or_default()),
        },
        _ => {}
    }
}

/// A `name` without a prefix is found under any.
pub(super) fn attribute(tag: &BytesStart<'_>, name: &str) -> Option<String> {
    let is_named = |given: &Attribute<'_>| given.key.as_ref() == name || given.key.local_name().as_ref() == name;
    let found = tag.attributes().with_checks(false).flatten().find(is_named)?;
    Some(found.normalized_value(XmlVersion::Implicit1_0).ok()?.into_owned())
}

pub(super) fn number(tag: &BytesStart<'_>, name: &str) -> Option<usize> {
    attribute(tag, name)?.parse().ok()
}

pub(super) fn is_set(tag: &BytesStart<'_>, name: &str) -> bool {
    attribute(tag, name).is_some_and(|value| value == "1" || value == "true")
}
