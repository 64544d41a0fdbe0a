//! What makes a letter an insurer's own: its letterhead, logo and colour, and the font.

pub(crate) mod colour;
pub(crate) mod font;
pub(crate) mod letterhead;
pub(crate) mod logo;
