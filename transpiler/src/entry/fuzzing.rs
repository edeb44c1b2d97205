//! What the targets in `fuzz/` run. Each panics where the compiler breaks a promise.

use crate::back::emit::Lines;
use std::io;
use std::path::Path;

use crate::back::emit::call_macro::Callers;
use crate::base::ids::Id;
use crate::base::source::{self, FileId, Loader};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::text::undecodable;
use crate::driver::{self, Options, Root, Warnings};
use crate::front::syntax::{self, Fixities};

pub fn layout(bytes: &[u8]) {
    let file = FileId::from_index(0);
    syntax::assert_layout_is_sound(file, &source::decode(file, bytes.to_vec()).0);
}

pub fn parser(bytes: &[u8]) {
    crate::base::stack::with_large_stack(|| {
        let file = FileId::from_index(0);
        let (text, error) = source::decode(file, bytes.to_vec());
        let mut diagnostics = Vec::from_iter(error.map(undecodable));
        for declaration in &mut syntax::parse_module(file, &text, &mut diagnostics).declarations {
            Fixities::default().associate(declaration, &mut diagnostics);
        }
        syntax::parse_expression(file, &text, &mut diagnostics);
        for diagnostic in &diagnostics {
            assert_points_into(diagnostic, |_| &text);
        }
    });
}

/// Goes on to the end, since emitting Rust also parses it.
pub fn checker(bytes: &[u8]) {
    crate::base::stack::with_large_stack(|| {
        let root = Root {
            path: Path::new("input.kk"),
            bytes,
        };
        let compilation = driver::compile(root, &mut NoFiles, &Options::default(), Warnings::Allow);
        for diagnostic in &compilation.diagnostics {
            assert_points_into(diagnostic, |file| &compilation.sources[file].text);
        }
        if let Some(accepted) = compilation.accepted {
            accepted.module("input", Callers::ThisCrate, Lines::OfSource);
        }
    });
}

fn assert_points_into<'a>(diagnostic: &Diagnostic, text: impl Fn(FileId) -> &'a str) {
    let labels = diagnostic
        .related
        .iter()
        .chain([&diagnostic.label])
        .map(|label| label.span);
    for span in labels.chain(
        diagnostic
            .fixes
            .iter()
            .flat_map(|fix| &fix.edits)
            .map(|edit| edit.span),
    ) {
        assert!(
            text(span.file)
                .get(span.start as usize..span.end as usize)
                .is_some(),
            "{diagnostic:?}"
        );
    }
}

struct NoFiles;

impl Loader for NoFiles {
    fn read(&mut self, _: &Path) -> io::Result<Vec<u8>> {
        Err(io::ErrorKind::NotFound.into())
    }
}
