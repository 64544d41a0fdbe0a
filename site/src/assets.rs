//! The files that the pages share: the scripts, and the look, which takes an insurer's colour from its letterhead.

use klauzula_wording::Wording;

use crate::{File, Options};

type Colour = [u8; 3];

const SCRIPT: &str = concat!(
    "\"use strict\";\n",
    include_str!("../script/dom.js"),
    include_str!("../script/search.js"),
    include_str!("../script/place.js"),
    include_str!("../script/copy.js"),
    include_str!("../script/definition.js"),
    include_str!("../script/contents.js"),
);
const ICON: &str = include_str!("../assets/icon.svg");
const STYLE: &str = include_str!("../assets/site.css");
const ICON_COLOUR: &str = "#17566b";
/// The backgrounds in `site.css` that give a link the least contrast, in the light and in the dark scheme.
const LIGHT_GROUND: Colour = [0xf3, 0xf1, 0xea];
const DARK_GROUND: Colour = [0x2e, 0x2b, 0x1e];
/// WCAG's AA asks for 4.5.
const CONTRAST: f32 = 5.0;

pub(crate) fn scripts(wordings: &[&Wording]) -> Vec<File> {
    // Listed once rather than in each page's search box, or the site would grow with the square of their number.
    let names: serde_json::Value = wordings.iter().map(|wording| vec![wording.id(), wording.short_name()]).collect();
    vec![
        File::new("assets/site.js", SCRIPT),
        File::new("assets/wordings.js", format!("var klauzulaWordings = {names};\n")),
        File::new("assets/search.js", [klauzula_search::SCRIPT, &klauzula_search::script_data(wordings)].join("\n")),
    ]
}

/// The icon, the style and the logo.
pub(crate) fn brand(options: &Options) -> Vec<File> {
    let Some(letterhead) = &options.letterhead else {
        return vec![File::new("assets/icon.svg", ICON), File::new("assets/site.css", STYLE)];
    };
    let colour = letterhead.colour();
    let light = hex(legible(colour, LIGHT_GROUND, |channel| channel - channel.div_ceil(16)));
    let dark = hex(legible(colour, DARK_GROUND, |channel| channel + (255 - channel).div_ceil(16)));
    let style = format!(
        "{STYLE}\n/* The insurer's colour */\n\n\
         .bar {{ box-shadow: inset 0 3px {}; }}\n\
         @media screen {{ :root {{ --accent: {light}; }} }}\n\
         @media screen and (prefers-color-scheme: dark) {{ :root {{ --accent: {dark}; }} }}\n",
        hex(colour)
    );
    let mut files =
        vec![File::new("assets/icon.svg", ICON.replace(ICON_COLOUR, &light)), File::new("assets/site.css", style)];
    files.extend(letterhead.logo().map(|(png, _)| File::new("assets/logo.png", png)));
    files
}

/// The colour, moved by `step` until text in it can be read on `ground`.
fn legible(mut colour: Colour, ground: Colour, step: fn(u8) -> u8) -> Colour {
    while contrast(colour, ground) < CONTRAST {
        colour = colour.map(step);
    }
    colour
}

/// As WCAG 2 defines it.
fn contrast(one: Colour, other: Colour) -> f32 {
    let linear = |channel: u8| match f32::from(channel) / 255.0 {
        low if low <= 0.04045 => low / 12.92,
        high => ((high + 0.055) / 1.055).powf(2.4),
    };
    let [one, other] =
        [one, other].map(|colour| colour.map(linear)).map(|[r, g, b]| 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05);
    one.max(other) / one.min(other)
}

fn hex([red, green, blue]: Colour) -> String {
    format!("#{red:02x}{green:02x}{blue:02x}")
}
