//! The entry of laid-out pages into the file, with their links, their fonts and the logo.

use std::collections::HashMap;

use pdf_writer::{
    Filter, Name, Rect, Ref, Str,
    types::{ActionType, AnnotationFlags, AnnotationType, TabOrder},
    writers::{Destination, Resources},
};

use super::{
    file::{File, PAGES, Place, text},
    layout::{LEFT, Mark, PAGE, Run},
    pages::Page,
    paint::{FONTS, LOGO, Painter, height, rounded},
};
use crate::look::logo::Logo;

/// Where each clause is quoted.
type Anchors = HashMap<String, Place>;

/// Returns where the painter's fonts are to be written.
pub(super) fn draw(file: &mut File, pages: Vec<Page>, painter: &mut Painter<'_>) -> [Ref; 2] {
    let (ids, fonts, mut anchors) = (file.several(pages.len()), [file.next(), file.next()], Anchors::new());
    for (page, id) in pages.iter().zip(&ids) {
        for (y, strip) in &page.strips {
            let place = (*id, height(y - 12.0));
            anchors.extend(strip.anchor.clone().map(|clause| (clause, place)));
            file.bookmarks.extend(strip.bookmark.clone().map(|title| (title, place)));
        }
    }
    let resources = resources(file, fonts, painter.letter.look.logo.as_deref());
    for (page, id) in pages.into_iter().zip(&ids) {
        let content = file.stream(&painter.paint(&page, *id));
        let links = links(file, &page, *id, &anchors, painter);
        let mut written = file.pdf.page(*id);
        written.parent(PAGES).media_box(Rect::new(0.0, 0.0, PAGE.0, PAGE.1)).contents(content);
        written.struct_parents(painter.structure.end_page()).tab_order(TabOrder::StructureOrder);
        written.pair(Name(b"Resources"), resources);
        if !links.is_empty() {
            written.annotations(links);
        }
    }
    file.pdf.pages(PAGES).count(ids.len() as i32).kids(ids);
    fonts
}

fn resources(file: &mut File, fonts: [Ref; 2], logo: Option<&Logo>) -> Ref {
    let (id, logo) = (file.next(), logo.map(|logo| picture(file, logo)));
    let mut resources = file.pdf.indirect(id).start::<Resources<'_>>();
    resources.fonts().pairs(FONTS.into_iter().zip(fonts));
    if let Some(logo) = logo {
        resources.x_objects().pair(LOGO, logo);
    }
    id
}

fn picture(file: &mut File, logo: &Logo) -> Ref {
    let (colours, opacity) = (file.next(), file.next());
    let (width, height) = logo.pixels();
    for (id, samples) in [(colours, &logo.packed_colours), (opacity, &logo.packed_opacity)] {
        let mut image = file.pdf.image_xobject(id, samples);
        image.width(width as i32).height(height as i32).bits_per_component(8);
        if id == colours {
            image.s_mask(opacity).color_space().device_rgb();
        } else {
            image.color_space().device_gray();
        }
        image.filter(Filter::FlateDecode);
    }
    colours
}

/// Each citation leads to its clause: on the site if there is one, and else in the annex.
fn links(file: &mut File, page: &Page, id: Ref, anchors: &Anchors, painter: &mut Painter<'_>) -> Vec<Ref> {
    let mut links = Vec::new();
    for (y, mark) in page.strips.iter().flat_map(|(y, strip)| strip.marks.iter().map(move |mark| (y, mark))) {
        let Mark::Text { baseline, run: run @ Run { link: Some((clause, leaf)), .. } } = mark else { continue };
        let (published, anchor) = (painter.letter.page_of(clause), anchors.get(&**clause));
        if published.is_none() && anchor.is_none() {
            continue;
        }
        let (link, left, top) = (file.next(), LEFT + run.x, y + baseline - run.style.size);
        let area = Rect::new(rounded(left), height(top + run.style.size * 1.3), rounded(left + run.width), height(top));
        let mut annotation = file.pdf.annotation(link);
        annotation.subtype(AnnotationType::Link).rect(area).border(0.0, 0.0, 0.0, None).flags(AnnotationFlags::PRINT);
        annotation.contents(text(&run.text)).struct_parent(painter.structure.place_link(*leaf, id, link));
        if let Some(address) = published {
            annotation.action().action_type(ActionType::Uri).uri(Str(format!("{address}#{clause}").as_bytes()));
        } else if let Some((page, height)) = anchor {
            let destination = annotation.insert(Name(b"Dest"));
            destination.start::<Destination<'_>>().page(*page).xyz(0.0, *height, None);
        }
        links.push(link);
    }
    links
}
