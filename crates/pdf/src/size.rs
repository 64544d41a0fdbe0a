//! The size that packed bytes unpack to. This is found without keeping them.

use hayro_syntax::Filter;
use miniz_oxide::inflate::{
    TINFLStatus,
    core::{DecompressorOxide, TINFL_LZ_DICT_SIZE, decompress},
};

/// The most that `length` bytes can unpack to, whatever they are.
pub(crate) fn at_worst(length: usize, filters: &[Filter]) -> usize {
    let growth = |filter: &Filter| match filter {
        // A code of 12 bits stands for up to 3,839 bytes.
        Filter::LzwDecode => 2560,
        // Two bits stand for up to 258 bytes.
        Filter::FlateDecode => 1032,
        Filter::RunLengthDecode => 64,
        Filter::Ascii85Decode => 4,
        Filter::AsciiHexDecode | Filter::Crypt => 1,
        // The parser does not unpack pictures.
        Filter::CcittFaxDecode | Filter::Jbig2Decode | Filter::DctDecode | Filter::JpxDecode => 1,
    };
    filters.iter().map(growth).fold(length, usize::saturating_mul)
}

/// What the parser inflates these bytes to: it needs no header, and keeps what precedes an error. Counting stops
/// beyond `limit`.
pub(crate) fn inflated(packed: &[u8], limit: usize) -> usize {
    let mut rest = match packed {
        [method, flags, body @ ..] if is_zlib_header(*method, *flags) => body,
        _ => packed,
    };
    let mut inflater = Box::<DecompressorOxide>::default();
    let mut window = vec![0; TINFL_LZ_DICT_SIZE];
    let mut size = 0;
    loop {
        let (status, read, written) = decompress(&mut inflater, rest, &mut window, size % TINFL_LZ_DICT_SIZE, 0);
        rest = &rest[read..];
        size += written;
        if status != TINFLStatus::HasMoreOutput || size > limit {
            return size;
        }
    }
}

/// RFC 1950, section 2.2: deflate, a valid check, and no preset dictionary.
fn is_zlib_header(method: u8, flags: u8) -> bool {
    method & 0x0f == 8 && u16::from_be_bytes([method, flags]).is_multiple_of(31) && flags & 0x20 == 0
}
