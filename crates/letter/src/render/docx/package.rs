//! The packing of the parts into one file, the same every time.

use std::{
    fmt::{self, Display, Write as _},
    io::{self, BufWriter, Cursor, Write},
};

use zip::{DateTime, System, ZipWriter, result::ZipResult, write::SimpleFileOptions};

/// Leaves out the characters that XML cannot hold even when they are escaped.
struct Cleaned<W>(W);

impl<W: Write> fmt::Write for Cleaned<W> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        let is_forbidden = |c| matches!(c, '\0'..='\t' | '\u{b}'..='\u{1f}' | '\u{fffe}' | '\u{ffff}');
        let cleaned = text.contains(is_forbidden).then(|| text.replace("\r\n", "\n").replace(is_forbidden, " "));
        self.0.write_all(cleaned.as_deref().unwrap_or(text).as_bytes()).map_err(|_| fmt::Error)
    }
}

/// Each XML part is packed as it is written: a long letter's is a hundred times the size of the file.
pub(super) fn zip(parts: &[(&str, &dyn Display)], picture: Option<(&str, &[u8])>) -> ZipResult<Vec<u8>> {
    // By default an entry records the clock and the operating system.
    let options = SimpleFileOptions::default().last_modified_time(DateTime::default()).system(System::Dos);
    let mut archive = ZipWriter::new(Cursor::new(Vec::new()));
    for (name, part) in parts {
        archive.start_file(*name, options)?;
        let mut out = Cleaned(BufWriter::with_capacity(1 << 16, &mut archive));
        write!(out, "{part}").map_err(io::Error::other)?;
        out.0.into_inner().map_err(io::IntoInnerError::into_error)?;
    }
    if let Some((name, bytes)) = picture {
        archive.start_file(name, options)?;
        archive.write_all(bytes)?;
    }
    Ok(archive.finish()?.into_inner())
}
