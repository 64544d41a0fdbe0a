//! Small PDFs for the tests, in Courier, whose every letter is 0.6 of its size wide.

/// Codes from 1 stand for these letters, by their glyphs' names.
const LETTERS: [(char, &str); 3] = [('č', "ccaron"), ('š', "scaron"), ('ž', "zcaron")];

/// Draws a line whose baseline lies `top` points below the top of an A4 page. A `*` before it makes it bold.
pub(crate) fn line(left: u32, top: u32, size: u32, text: &str) -> String {
    let (font, text) = text.strip_prefix('*').map_or(("R", text), |text| ("B", text));
    let code = |sign| LETTERS.iter().position(|(letter, _)| *letter == sign).map_or(sign as usize, |at| at + 1);
    let codes: String = text.chars().map(|sign| format!("{:02x}", code(sign))).collect();
    format!("BT /{font} {size} Tf {left} {} Td <{codes}> Tj ET\n", 842 - top)
}

/// Draws lines of 10 points, one below another.
pub(crate) fn column(left: u32, top: u32, lines: &str) -> Vec<String> {
    let drawn = |(text, row): (&str, u32)| {
        let indent = u32::try_from(text.len() - text.trim_start().len()).unwrap();
        line(left + 6 * indent, top + 12 * row, 10, text.trim_start())
    };
    lines.lines().zip(0..).map(drawn).collect()
}

/// A file with these contents for its pages. They may draw the picture `/P`, and the form `/F`, which draws itself.
pub(crate) fn pdf(pages: &[String], trailer: &str) -> Vec<u8> {
    file(&objects(pages).iter().map(String::as_bytes).collect::<Vec<_>>(), trailer)
}

pub(crate) fn objects(pages: &[String]) -> Vec<String> {
    let stream = |keys: &str, data: &str| String::from_utf8(stream(keys, data.as_bytes())).unwrap();
    let names: String = LETTERS.iter().map(|(_, name)| format!("/{name}")).collect();
    let font = |name: &str| {
        let widths = "600 ".repeat(128);
        format!(
            "<< /Type /Font /Subtype /Type1 /BaseFont /{name} /FirstChar 0 /Widths [{widths}] /Encoding << /Differences [1 {names}] >> >>"
        )
    };
    let kids: String = (0..pages.len()).map(|index| format!("{} 0 R ", 8 + 2 * index)).collect();
    let resources = "<< /Font << /R 3 0 R /B 4 0 R /U 7 0 R >> /XObject << /P 5 0 R /F 6 0 R >> >>";
    let mut objects = vec![
        "<< /Type /Catalog /Pages 2 0 R >>".to_owned(),
        format!(
            "<< /Type /Pages /Count {} /Kids [{kids}] /MediaBox [0 0 595 842] /Resources {resources} >>",
            pages.len()
        ),
        font("Courier"),
        font("Courier-Bold"),
        stream("/Subtype /Image /Width 1 /Height 1 /BitsPerComponent 8 /ColorSpace /DeviceGray", "x"),
        stream("/Subtype /Form /BBox [0 0 9 9]", "/F Do /F Do"),
        "<< /Type /Font /Subtype /Type0 /Encoding /Identity-H /DescendantFonts [<< /DW 600 >>] >>".to_owned(),
    ];
    for content in pages {
        objects.push(format!("<< /Type /Page /Parent 2 0 R /Contents {} 0 R >>", objects.len() + 2));
        objects.push(stream("", content));
    }
    objects
}

pub(crate) fn stream(keys: &str, data: &[u8]) -> Vec<u8> {
    [format!("<< {keys} /Length {} >>\nstream\n", data.len()).as_bytes(), data, b"\nendstream"].concat()
}

pub(crate) fn packed(keys: &str, data: &[u8]) -> Vec<u8> {
    stream(&format!("{keys} /Filter /FlateDecode"), &miniz_oxide::deflate::compress_to_vec_zlib(data, 1))
}

/// The objects are numbered from 1, and the first is the catalog.
pub(crate) fn file(objects: &[&[u8]], trailer: &str) -> Vec<u8> {
    let (mut file, mut table) = (b"%PDF-1.4\n".to_vec(), "0000000000 65535 f \n".to_owned());
    for (object, number) in objects.iter().zip(1..) {
        table += &format!("{:010} 00000 n \n", file.len());
        file.extend([format!("{number} 0 obj\n").as_bytes(), object, b"\nendobj\n"].concat());
    }
    let (size, start) = (objects.len() + 1, file.len());
    let end = format!(
        "xref\n0 {size}\n{table}trailer\n<< /Size {size} /Root 1 0 R {trailer} >>\nstartxref\n{start}\n%%EOF\n"
    );
    [file, end.into_bytes()].concat()
}
