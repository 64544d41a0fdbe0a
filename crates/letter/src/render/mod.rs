//! How is the document model drawn? One module a format; none computes a figure or chooses a sentence.

mod breaks;
pub(crate) mod docx;
mod html;
pub(crate) mod pdf;
pub(crate) mod text;
