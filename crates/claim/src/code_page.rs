//! Is a text that is not Unicode in Windows-1250 or in ISO 8859-2?
//!
//! For our languages the two differ only in š, ž, ť and ľ. Each such byte votes by the letters around it.

use encoding_rs::{Encoding, ISO_8859_2, WINDOWS_1250};

/// The byte BE is ľ in Windows-1250 and ž in ISO 8859-2. These are the places where it is ľ, and below where it is ž;
/// a space is the edge of a word, and the longest match decides.
const SOFT_L: &str = "_ |_a|_o|_u|_ú|_k|_m|_s|_v|_t|_c|h_|k_|p_|b_|s_|f_|c_|t_|v_a|d_a|z_a|m_a|m_ú|te_|ve_|ko_k|ko_a|\
    ko_v|po_n|po_a |po_an|po_o|po_s|ďa_|ia_|ie_|ú_a|vo_|ce_|de_ |de_a|de_n|me_|se_|pe_|be_|ze_|ke_|že_|če_|krá_|so_|\
    do_n|ro_n|mo_ |ko_ |u_k|u_a |u_u |o_k|me_n|ša_|ša_a|šte_|ate_n|ite_n|prie_|cie_|sko_|ško_|sto_|ma_o|ma_b|_ub|_ud";
const Z_CARON: &str = "_e|_i|_í|_é|_á|_ě|_ý|_y|_l|_r|_j|_d|_n|_b|_ň|_ř|_ů|r_|l_|n_|j_|ů_|ě_|ý_|í_|i_|y_|u_|a_|á_|\
    é_|ô_|mo_|lo_|no_|bo_|jo_|ro_|ho_|co_|to_|ko_|ne_|re_|le_|je_|te_k|te_a |te_av|ve_i|te_i|te_e|ve_e|ie_i|ie_e|\
    tie_| nie_|dá_|tá_|rá_|sá_|po_ad|slu_|dru_|ru_|mu_|ju_| u_ | a_ | _al| _at| _ag| _ab| _ar| _ac| _an| _up| _ul|\
    _ur| _um| _ož| _of| _ol|de_e|de_i|de_j|lu_|la_|ra_|ťa_|ta_|va_|kaz_|ka_d|ma_e|ma_i|ia_e|ia_i|via_|be_n|pe_n|\
    ńa_|pená_|peňa_|mláde_|kráde_|nástro_|ovie_|svie_|mrie_|dre_|stre_|me_i|se_i|se_a |se_an|pe_i|be_i|vo_e|vo_n|so_i";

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
    let longest = |patterns: &str| {
        let sides = patterns.split('|').filter_map(|pattern| pattern.split_once('_'));
        let matching = sides.filter(|(left, right)| before.ends_with(left) && after.starts_with(right));
        matching.map(|(left, right)| left.chars().count() + right.chars().count()).max().unwrap_or(0)
    };
    // These never stand beside ľ.
    let rules_out_l =
        after.starts_with(['e', 'i', 'í', 'é', 'ě', 'y', 'ý', 'j', 'l', 'r']) || before.ends_with(['r', 'l', 'n']);
    match longest(Z_CARON).cmp(&longest(SOFT_L)) {
        _ if rules_out_l => 6,
        std::cmp::Ordering::Less => -2,
        std::cmp::Ordering::Equal => 1,
        std::cmp::Ordering::Greater => 2,
    }
}
