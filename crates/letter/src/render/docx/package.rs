//! How do the parts become one file, the same every time?

use std::io::{Cursor, Write};

use zip::{DateTime, System, ZipWriter, result::ZipResult, write::SimpleFileOptions};

/// A part's bytes. XML cannot hold some characters even when they are escaped.
pub(super) fn xml(part: impl ToString) -> Vec<u8> {
    let is_forbidden = |c| matches!(c, '\0'..='\t' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}');
    part.to_string().replace("\r\n", "\n").replace(is_forbidden, " ").into_bytes()
}

pub(super) fn zip(parts: &[(&str, Vec<u8>)]) -> ZipResult<Vec<u8>> {
    // By default an entry records the clock and the operating system.
    let options = SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Dos);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, bytes) in parts {
        archive.start_file(*name, options)?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}
