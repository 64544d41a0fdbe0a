//! What the file holds besides its pages: all that PDF/A-3a and PDF/UA-1 ask of it as a whole.

use klauzula_proof::ATTACHMENT;
use klauzula_values::Date;
use pdf_writer::{
    Filter, Finish, Name, Pdf, Ref, Settings, Str, TextStr,
    types::{AssociationKind, OutputIntentSubtype},
};
use xmp_writer::{DateTime, LangId, Timezone, XmpWriter};

use crate::{Letter, render::deflate};

/// It says what the pages' RGB means. From <https://github.com/saucecontrol/Compact-ICC-Profiles>, under CC0.
const SRGB: &[u8] = include_bytes!("../../../colour/sRGB-v4.icc");
const CREATOR: &str = concat!("Klauzula ", env!("CARGO_PKG_VERSION"));

/// The root of the pages' tree.
pub(super) const PAGES: Ref = Ref::new(1);

pub(super) struct File {
    pub(super) pdf: Pdf,
    pub(super) bookmarks: Vec<(String, Place)>,
    next: Ref,
}

/// A place in the letter: a page, and a height on it from its foot.
pub(super) type Place = (Ref, f32);

/// PDF/A allows a string 32,767 bytes, and a character takes up to four.
pub(super) fn text(words: &str) -> TextStr<'_> {
    TextStr(words.char_indices().nth(8_000).map_or(words, |(end, _)| &words[..end]))
}

/// The letter's date stands for the clock's, so that the same claim gives the same bytes.
fn midnight(day: Date) -> pdf_writer::Date {
    let day = pdf_writer::Date::new(day.year() as u16).month(day.month() as u8).day(day.day() as u8);
    day.hour(0).minute(0).second(0).utc_offset_hour(0)
}

impl File {
    pub(super) fn new() -> Self {
        let pdf = Pdf::with_settings(Settings { pretty: false });
        Self { pdf, bookmarks: Vec::new(), next: Ref::new(PAGES.get() + 1) }
    }

    pub(super) fn next(&mut self) -> Ref {
        self.next.bump()
    }

    pub(super) fn several(&mut self, count: usize) -> Vec<Ref> {
        (0..count).map(|_| self.next()).collect()
    }

    pub(super) fn stream(&mut self, data: &[u8]) -> Ref {
        let id = self.next();
        self.pdf.stream(id, &deflate(data)).filter(Filter::FlateDecode);
        id
    }

    /// `file_id` differs wherever the pages do.
    pub(super) fn finish(
        mut self,
        letter: &Letter,
        structure: Ref,
        record: Option<Vec<u8>>,
        file_id: &[u8],
    ) -> Vec<u8> {
        let (outline, metadata) = (self.outline(), self.metadata(letter));
        let attachment = record.map(|record| self.attach(&record, letter));
        let (profile, id) = (self.next(), self.next());
        self.pdf.icc_profile(profile, SRGB).n(3);

        let mut catalogue = self.pdf.catalog(id);
        catalogue.pages(PAGES).metadata(metadata).outlines(outline).lang(TextStr(letter.language.code()));
        catalogue.pair(Name(b"StructTreeRoot"), structure);
        catalogue.mark_info().marked(true);
        catalogue.viewer_preferences().display_doc_title(true);
        let mut intents = catalogue.output_intents();
        let mut intent = intents.push();
        intent.subtype(OutputIntentSubtype::PDFA).dest_output_profile(profile);
        intent.output_condition_identifier(TextStr("Custom")).info(TextStr("sRGB v4.2"));
        intent.finish();
        intents.finish();
        if let Some(attachment) = attachment {
            catalogue.names().embedded_files().names().insert(Str(ATTACHMENT.as_bytes()), attachment);
            catalogue.insert(Name(b"AF")).array().item(attachment);
        }
        catalogue.finish();
        self.pdf.set_file_id((file_id.into(), file_id.into()));
        self.pdf.finish()
    }

    /// Every letter has a bookmark, for its subject.
    fn outline(&mut self) -> Ref {
        let (root, ids) = (self.next(), self.several(self.bookmarks.len()));
        for (index, (title, (page, height))) in self.bookmarks.iter().enumerate() {
            let mut item = self.pdf.outline_item(ids[index]);
            item.parent(root).title(text(title));
            if index > 0 {
                item.prev(ids[index - 1]);
            }
            if let Some(next) = ids.get(index + 1) {
                item.next(*next);
            }
            item.dest().page(*page).xyz(0.0, *height, None);
        }
        let mut outline = self.pdf.outline(root);
        if let Some((first, last)) = ids.first().zip(ids.last()) {
            outline.first(*first).last(*last).count(ids.len() as i32);
        }
        root
    }

    /// Both in the old way and as XMP, which must agree.
    fn metadata(&mut self, letter: &Letter) -> Ref {
        let (info, id, day) = (self.next(), self.next(), letter.date);
        let (title, author) = (text(&letter.subject), text(&letter.sender.name));
        let mut info = self.pdf.document_info(info);
        info.title(title).author(author).creator(TextStr(CREATOR));
        info.creation_date(midnight(day)).modified_date(midnight(day));
        info.finish();

        let date = DateTime::new(day.year() as u16, day.month() as u8, day.day() as u8, 0, 0, 0, Timezone::Utc);
        let mut xmp = XmpWriter::new();
        xmp.title([(None, title.0)]).creator([author.0]).creator_tool(CREATOR).format("application/pdf");
        xmp.language([LangId(letter.language.code())]).create_date(date).modify_date(date);
        // PDF/A knows nothing of PDF/UA's mark, and wants it described.
        xmp.extension_schemas().pdfua_id().properties().describe_part();
        xmp.pdfa_part(3).pdfa_conformance("A").pdfua_part(1);
        self.pdf.metadata(id, xmp.finish(None).as_bytes());
        id
    }

    fn attach(&mut self, record: &[u8], letter: &Letter) -> Ref {
        let (content, id, packed) = (self.next(), self.next(), deflate(record));
        let mut stream = self.pdf.embedded_file(content, &packed);
        stream.subtype(Name(b"application/json")).filter(Filter::FlateDecode);
        stream.params().size(record.len() as i32).modification_date(midnight(letter.date));
        stream.finish();
        let mut file = self.pdf.file_spec(id);
        file.path(Str(ATTACHMENT.as_bytes())).unic_file(TextStr(ATTACHMENT)).embedded_file_with_unicode(content);
        file.association_kind(AssociationKind::Source).description(text(&letter.subject));
        id
    }
}
