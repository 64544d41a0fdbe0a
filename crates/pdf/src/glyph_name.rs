//! Which text does a glyph's name stand for? These are the Latin names of the Adobe Glyph List, by their pattern.

/// The endings of names such as `ccaron`, and their combining accents.
const ACCENTS: [(&str, char); 13] = [
    ("acute", '\u{301}'),
    ("breve", '\u{306}'),
    ("caron", '\u{30c}'),
    ("cedilla", '\u{327}'),
    ("circumflex", '\u{302}'),
    ("dblacute", '\u{30b}'),
    ("dieresis", '\u{308}'),
    ("dotaccent", '\u{307}'),
    ("grave", '\u{300}'),
    ("hungarumlaut", '\u{30b}'),
    ("ogonek", '\u{328}'),
    ("ring", '\u{30a}'),
    ("tilde", '\u{303}'),
];
/// Each name, then its sign.
const SIGNS: &str = "zero 0 one 1 two 2 three 3 four 4 five 5 six 6 seven 7 eight 8 nine 9 exclam ! quotedbl \" \
    numbersign # dollar $ percent % ampersand & quotesingle ' parenleft ( parenright ) asterisk * plus + comma , \
    hyphen - sfthyphen - period . slash / colon : semicolon ; less < equal = greater > question ? at @ bracketleft [ \
    backslash \\ bracketright ] underscore _ braceleft { bar | braceright } asciitilde ~ section § paragraph ¶ \
    degree ° bullet • periodcentered · endash – emdash — minus − multiply × divide ÷ plusminus ± ellipsis … \
    quoteleft ‘ quoteright ’ quotesinglbase ‚ quotedblleft “ quotedblright ” quotedblbase „ guillemotleft « \
    guillemotright » guilsinglleft ‹ guilsinglright › Euro € sterling £ copyright © registered ® trademark ™ \
    perthousand ‰ twosuperior ² threesuperior ³ onehalf ½ onequarter ¼ threequarters ¾ lessequal ≤ greaterequal ≥ \
    germandbls ß dcroat đ Dcroat Đ lslash ł Lslash Ł ff ff fi fi fl fl ffi ffi ffl ffl";

pub(crate) fn text(name: &str) -> Option<String> {
    // `a.sc` is a form of `a`, and `f_i` a ligature.
    name.split('.').next()?.split('_').map(part).collect()
}

fn part(name: &str) -> Option<String> {
    if name == "space" || name == "nbspace" {
        return Some(" ".to_owned());
    }
    let mut pairs = SIGNS.split(' ').step_by(2).zip(SIGNS.split(' ').skip(1).step_by(2));
    if let Some((_, sign)) = pairs.find(|(known, _)| *known == name) {
        return Some(sign.to_owned());
    }
    if let Some(digits) = name.strip_prefix("uni") {
        return u32::from_str_radix(digits, 16).ok().and_then(char::from_u32).map(String::from);
    }
    let (letter, ending) = name.split_at_checked(1).filter(|(letter, _)| letter.starts_with(char::is_alphabetic))?;
    if ending.is_empty() {
        return Some(letter.to_owned());
    }
    ACCENTS.iter().find(|(known, _)| *known == ending).map(|(_, accent)| format!("{letter}{accent}"))
}
