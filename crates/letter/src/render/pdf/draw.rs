//! How are laid-out pages painted, tagged and linked?

use std::collections::{BTreeSet, HashMap};

use krilla::{
    Document,
    action::LinkAction,
    annotation::{Annotation, LinkAnnotation, Target},
    color::rgb,
    destination::XyzDestination,
    geom::{PathBuilder, Point, Rect, Size, Transform},
    outline::{Outline, OutlineNode},
    page::PageSettings,
    paint::Fill,
    surface::Surface,
    tagging::{Artifact, ArtifactType, ContentTag, SpanTag},
    text::KrillaGlyph,
};

use super::{
    layout::{LEFT, Mark, PAGE, Run},
    pages::Page,
    structure::{Leaf, Structure},
};
use crate::{Letter, look::colour::Colour};

/// Returns the characters that the font lacks.
pub(super) fn draw(
    document: &mut Document,
    pages: Vec<Page>,
    mut structure: Structure,
    letter: &Letter,
) -> BTreeSet<char> {
    let (mut outline, mut lacking) = (Outline::new(), BTreeSet::new());
    let mut anchors = HashMap::new();
    for (number, page) in pages.iter().enumerate() {
        for (y, strip) in &page.strips {
            let here = || XyzDestination::new(number, Point::from_xy(0.0, y - 12.0));
            anchors.extend(strip.anchor.clone().map(|clause| (clause, here())));
            if let Some(title) = &strip.bookmark {
                outline.push_child(OutlineNode::new(title.clone(), here()));
            }
        }
    }
    for laid_out in pages {
        let mut page = document.start_page_with(PageSettings::from_wh(PAGE.0, PAGE.1).unwrap_or_default());
        let mut painter = Painter {
            surface: page.surface(),
            structure: &mut structure,
            letter,
            glyphs: Vec::new(),
            lacking: &mut lacking,
        };
        let content = laid_out.strips.iter().map(|strip| (strip, ArtifactType::Layout));
        for ((y, strip), kind) in content.chain(laid_out.footer.iter().map(|footer| (footer, ArtifactType::Footer))) {
            strip.marks.iter().for_each(|mark| painter.tagged(mark, *y, kind));
        }
        drop(painter);
        for (y, mark) in laid_out.strips.iter().flat_map(|(y, strip)| strip.marks.iter().map(move |mark| (y, mark))) {
            let Mark::Text { baseline, run: run @ Run { link: Some((clause, leaf)), .. } } = mark else { continue };
            let area = Rect::from_xywh(LEFT + run.x, y + baseline - run.style.size, run.width, run.style.size * 1.3);
            let target = match letter.page_of(clause) {
                Some(page) => Some(Target::Action(LinkAction::new(format!("{page}#{clause}")).into())),
                None => anchors.get(&**clause).map(|destination| Target::Destination(destination.clone().into())),
            };
            if let Some((area, target)) = area.zip(target) {
                let link = LinkAnnotation::new(area, target);
                structure.fill(*leaf, page.add_tagged_annotation(Annotation::new_link(link, Some(run.text.clone()))));
            }
        }
    }
    document.set_outline(outline);
    document.set_tag_tree(structure.into_tree());
    lacking
}

struct Painter<'a> {
    surface: Surface<'a>,
    structure: &'a mut Structure,
    letter: &'a Letter,
    /// Those of the run being drawn.
    glyphs: Vec<KrillaGlyph>,
    lacking: &'a mut BTreeSet<char>,
}

impl Painter<'_> {
    fn tagged(&mut self, mark: &Mark, y: f32, decoration: ArtifactType) {
        let content: Option<(Leaf, ContentTag<'_>)> = match mark {
            Mark::Text { run, .. } => run.leaf.map(|leaf| (leaf, ContentTag::Span(SpanTag::empty()))),
            Mark::Logo(leaf) | Mark::Figure(leaf, _) => Some((*leaf, ContentTag::Other)),
            Mark::Box { .. } => None,
        };
        match content {
            Some((leaf, tag)) => self.structure.fill(leaf, self.surface.start_tagged(tag)),
            None => _ = self.surface.start_tagged(ContentTag::Artifact(Artifact::with_kind(decoration))),
        }
        self.paint(mark, y);
        self.surface.end_tagged();
    }

    fn paint(&mut self, mark: &Mark, y: f32) {
        match mark {
            Mark::Text { baseline, run } => {
                self.fill(run.style.colour);
                let start = Point::from_xy(LEFT + run.x, y + baseline);
                run.style.shape(&run.text, &mut self.glyphs);
                let blanks = self.glyphs.iter().filter(|glyph| glyph.glyph_id.to_u32() == 0);
                self.lacking.extend(blanks.filter_map(|glyph| run.text[glyph.text_range.clone()].chars().next()));
                self.surface.draw_glyphs(start, &self.glyphs, run.style.font(), &run.text, run.style.size, false);
            }
            Mark::Box { area: [x, top, width, height], colour } => {
                let mut path = PathBuilder::new();
                if let Some(area) = Rect::from_xywh(LEFT + x, y + top, *width, *height) {
                    path.push_rect(area);
                }
                self.fill(*colour);
                if let Some(path) = path.finish() {
                    self.surface.draw_path(&path);
                }
            }
            Mark::Logo(_) => {
                let Some(logo) = &self.letter.look.logo else { return };
                self.surface.push_transform(&Transform::from_translate(LEFT, y));
                if let Some(size) = Size::from_wh(logo.size.0, logo.size.1) {
                    self.surface.draw_image(logo.image.clone(), size);
                }
                self.surface.pop();
            }
            Mark::Figure(_, marks) => marks.iter().for_each(|mark| self.paint(mark, y)),
        }
    }

    fn fill(&mut self, Colour([red, green, blue]): Colour) {
        self.surface.set_fill(Some(Fill { paint: rgb::Color::new(red, green, blue).into(), ..Fill::default() }));
    }
}
