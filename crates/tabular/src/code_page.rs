//! Guesses whether a text that is not Unicode is in Windows-1250 or in ISO 8859-2.
//!
//! For our languages the two differ only in š, ž, ť and ľ. Each such byte votes by the letters around it. The patterns
//! below are model-written from Slovak and Czech spelling, not counted in a corpus, so a guess comes with a warning.

use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250};

/// The byte BE is ľ in Windows-1250 and ž in ISO 8859-2.
/// It is ľ in these places, where a space is a word's edge…
const SOFT_L: &str = "b_|c_|f_|h_|k_|m_|p_|s_|t_|v_|z_|d_a| _a| _u| _ú| _ô|te_|ve_|ce_|de_|me_|se_|pe_|be_|ze_|\
    že_|če_|ie_|ia_|ďa_|ša_|ma_|krá_|po_|vo_|so_|ho_|do_|to_|ko_|ú_a|ú_b|u_k|u_a |u_ou|gu_|su_|šo_|mo_b|š_|i_v|\
    ža_|ke_ |ka_a|oke_|tu_|ku_|bu_|hu_|du_|fi_|hý_|mý_";
/// …unless one of these matches too.
const Z_CARON: &str = " _al| _at| _ag| _ab| _ar| _ac| _an| _as| _up| _ul| _ur| _um| _uv|dom_|am_|tie_|nie_|\
    mrie_|svie_|via_|sne_|krade_|kráde_|mláde_|mlade_|ude_|ade_n|ade_ |rde_| te_a| te_k| te_j| te_n| te_o|\
    rote_|svete_|sve_|se_an|ume_|be_n|be_a|be_k|be_ |pe_n|po_ad|po_ar|po_ív|po_u|sto_|to_n|ko_u|ko_a |ko_n|\
    ko_ka|vo_n|ma_u|ma_a|stu_|ztu_|tu_k|tu_b|ú_as|se_ň|de_ur|ve_n|_d|po_ár|po_ád|lúpe_|oupe_|ito_|sede_| tia_|\
    ch_ |ého_|eho_|ím_|em_|ěm_|ma_t|jako_";

pub(crate) fn guess(bytes: &[u8]) -> &'static Encoding {
    // Letters and quotes in Windows-1250; controls, which no text has, in ISO 8859-2.
    if bytes.iter().any(|byte| (0x80..=0x9f).contains(byte)) {
        return WINDOWS_1250;
    }
    let count = |wanted: &[u8]| bytes.iter().filter(|byte| wanted.contains(byte)).count();
    let quotes_pair = count(&[0xab]) == count(&[0xbb]);
    // ř, ě and ů: Czech has no ľ.
    let is_czech = count(&[0xf8, 0xec, 0xf9]) > 0;
    let places =
        (0..bytes.len()).filter(|at| matches!(bytes[*at], 0xa5 | 0xa9 | 0xab | 0xae | 0xb5 | 0xb9 | 0xbb..=0xbe));
    let for_iso = |at: usize| {
        let (before, after) = (at.checked_sub(1).map_or(b' ', |at| bytes[at]), *bytes.get(at + 1).unwrap_or(&b' '));
        match bytes[at] {
            0xb9 | 0xa5 => 9,
            0xbc => -9,
            0xab | 0xbb if quotes_pair => -1,
            // ® follows a word in small letters, and µ goes before a unit.
            0xa9 | 0xae if before.is_ascii_lowercase() => -3,
            0xb5 if !is_letter(before) && matches!(after, b'm' | b'g' | b'l' | b's' | b'F') => -3,
            0xbe => soft_l_or_z(bytes, at) + i32::from(is_czech),
            0xbd => 0,
            _ if is_letter(before) || is_letter(after) => 6,
            _ => -1,
        }
    };
    if places.take(2_000).map(for_iso).sum::<i32>() > 0 { ISO_8859_2 } else { WINDOWS_1250 }
}

fn is_letter(byte: u8) -> bool {
    byte.is_ascii_alphabetic() || byte >= 0xbe
}

/// Above 0 for ž, below for ľ.
fn soft_l_or_z(bytes: &[u8], at: usize) -> i32 {
    let letters = |part: &[u8]| -> String {
        let text = ISO_8859_2.decode_without_bom_handling(part).0.to_lowercase();
        text.chars().map(|c| if c.is_alphabetic() { c } else { ' ' }).collect()
    };
    let before = format!(" {}", letters(&bytes[at.saturating_sub(8)..at]));
    let after = format!("{} ", letters(&bytes[at + 1..bytes.len().min(at + 8)]));
    let is_in = |patterns: &str| {
        let mut sides = patterns.split('|').filter_map(|pattern| pattern.split_once('_'));
        sides.any(|(left, right)| before.ends_with(left) && after.starts_with(right))
    };
    // Spelling never puts ľ beside these.
    let rules_out_l =
        after.starts_with(['e', 'i', 'í', 'é', 'ě', 'y', 'ý', 'j', 'l', 'r']) || before.ends_with(['r', 'l', 'n']);
    match () {
        () if rules_out_l => 6,
        () if is_in(SOFT_L) && !is_in(Z_CARON) => -3,
        () => 2,
    }
}
