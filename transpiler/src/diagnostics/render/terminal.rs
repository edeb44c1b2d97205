//! Diagnostics in the manner of rustc.

use annotate_snippets::{AnnotationKind, Element, Group, Level, Origin, Patch, Renderer, Snippet};

use super::excerpt::{Excerpt, Location, first_line};
use super::{clip, selection};
use crate::base::source::{Sources, Span};
use crate::diagnostics::{Diagnostic, Fix, Label};

const MOST_RELATED: usize = 12;
const LONGEST_EDIT: usize = 400;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Style {
    Plain,
    #[cfg(feature = "cli")]
    Coloured,
}

/// Every diagnostic worth showing, each followed by an empty line.
pub fn render_all(diagnostics: &[Diagnostic], sources: &Sources, style: Style) -> String {
    let shown = selection(diagnostics);
    let mut text: String = shown
        .iter()
        .map(|diagnostic| render(diagnostic, sources, style) + "\n\n")
        .collect();
    if shown.len() < diagnostics.len() {
        text += &format!("... and {} more\n", diagnostics.len() - shown.len());
    }
    text
}

pub fn render(diagnostic: &Diagnostic, sources: &Sources, style: Style) -> String {
    let level = if diagnostic.code.is_warning() {
        Level::WARNING
    } else {
        Level::ERROR
    };
    let title = level
        .primary_title(clip(&diagnostic.message))
        .id(diagnostic.code.name());
    let mut main = Group::with_title(title).elements(labels(diagnostic, sources));
    main = main.elements(
        diagnostic
            .notes
            .iter()
            .map(|note| Level::NOTE.message(clip(note))),
    );
    let mut suggestions = Vec::new();
    for fix in &diagnostic.fixes {
        match patches(fix, diagnostic.label.span, sources) {
            Some(patches) => suggestions.push(
                Level::HELP
                    .secondary_title(clip(&fix.advice))
                    .element(patches),
            ),
            None => main = main.element(Level::HELP.message(clip(&fix.advice))),
        }
    }
    let groups: Vec<Group> = std::iter::once(main).chain(suggestions).collect();
    let renderer = match style {
        Style::Plain => Renderer::plain(),
        #[cfg(feature = "cli")]
        Style::Coloured => Renderer::styled(),
    };
    renderer.render(&groups)
}

/// The source under each label. The labels of one file share an excerpt where they can.
fn labels<'a>(diagnostic: &'a Diagnostic, sources: &Sources) -> Vec<Element<'a>> {
    let related = diagnostic
        .related
        .iter()
        .take(MOST_RELATED)
        .map(|label| (AnnotationKind::Context, label));
    let mut waiting: Vec<_> = std::iter::once((AnnotationKind::Primary, &diagnostic.label))
        .chain(related)
        .collect();
    let mut elements = Vec::new();
    while let Some(&(_, leader)) = waiting.first() {
        let same_file: Vec<_> = waiting
            .extract_if(.., |(_, label)| label.span.file == leader.span.file)
            .collect();
        let starts = same_file.iter().map(|(_, label)| Span {
            end: label.span.start,
            ..label.span
        });
        match hull(starts).and_then(|all| Excerpt::lines(all, sources)) {
            Some(excerpt) => elements.extend(annotate(&excerpt, &same_file, sources)),
            None => {
                for alone in same_file.chunks(1) {
                    elements.extend(annotate(
                        &Excerpt::around(alone[0].1.span, sources),
                        alone,
                        sources,
                    ));
                }
            }
        }
    }
    elements
}

fn annotate<'a>(
    excerpt: &Excerpt,
    labels: &[(AnnotationKind, &'a Label)],
    sources: &Sources,
) -> Vec<Element<'a>> {
    let annotations = labels.iter().map(|(kind, label)| {
        let text = Some(clip(&label.text)).filter(|text| !text.is_empty());
        kind.span(excerpt.range(first_line(label.span, sources)))
            .label(text)
    });
    let snippet = Snippet::source(excerpt.text.clone() + "\n")
        .line_start(excerpt.first_line)
        .annotations(annotations);
    let Location { path, line, column } = Location::start_of(labels[0].1.span, sources);
    if excerpt.is_window {
        vec![
            Origin::path(path).line(line).char_column(column).into(),
            snippet.into(),
        ]
    } else {
        vec![snippet.path(path).into()]
    }
}

/// The source as the fix leaves it, if that is short enough to show.
fn patches<'a>(fix: &'a Fix, primary: Span, sources: &Sources) -> Option<Snippet<'a, Patch<'a>>> {
    let all = hull(fix.edits.iter().map(|edit| edit.span))?;
    let fits = |span: Span, text: &str| {
        span.file == all.file
            && span.end.saturating_sub(span.start) as usize + text.len() <= LONGEST_EDIT
    };
    if !fix
        .edits
        .iter()
        .all(|edit| fits(edit.span, &edit.replacement))
    {
        return None;
    }
    let excerpt = Excerpt::lines(all, sources)?;
    let patches = fix
        .edits
        .iter()
        .map(|edit| Patch::new(excerpt.range(edit.span), &edit.replacement));
    let path = (all.file != primary.file).then(|| sources[all.file].path.display().to_string());
    Some(
        Snippet::source(excerpt.text.clone() + "\n")
            .line_start(excerpt.first_line)
            .path(path)
            .patches(patches),
    )
}

fn hull(spans: impl Iterator<Item = Span>) -> Option<Span> {
    spans.reduce(|all, span| Span {
        start: all.start.min(span.start),
        end: all.end.max(span.end),
        ..all
    })
}
