//! Checks a program again with some edits, in memory and within a budget.

use std::io;
use std::path::{Path, PathBuf};

use super::numbers::RustNumbers;
use super::patch::Patch;
use crate::base::limits;
use crate::base::source::{FileId, Loader, Sources, Span};
use crate::check::infer::Detail;
use crate::diagnostics::Diagnostic;
use crate::driver::{Options, Root, analyse, crash, root_file, root_start};

/// What the library adds to each check, as bytes of the user's source.
const LIBRARY_COST: usize = 4 << 10;

pub struct Trials<'a> {
    pub sources: &'a Sources,
    pub numbers: RustNumbers,
    /// The user's own modules, the root among them.
    files: &'a [FileId],
    loader: &'a mut dyn Loader,
    options: Options,
    bytes_left: usize,
}

/// The program with some edits. Its errors point into the text without them.
#[derive(Clone)]
pub struct Version {
    pub patch: Patch,
    pub errors: Vec<Diagnostic>,
}

impl<'a> Trials<'a> {
    pub fn new(
        sources: &'a Sources,
        files: &'a [FileId],
        loader: &'a mut dyn Loader,
        options: &Options,
    ) -> Self {
        Self {
            sources,
            numbers: RustNumbers::new(sources, files),
            files,
            loader,
            options: Options {
                detail: Detail::Nothing,
                cursor: None,
                ..options.clone()
            },
            bytes_left: limits::TRIAL_BYTES,
        }
    }

    pub fn is_spent(&self) -> bool {
        self.bytes_left < self.cost()
    }

    /// Counts other work on the program as one trial.
    pub fn charge(&mut self) {
        self.bytes_left = self.bytes_left.saturating_sub(self.cost());
    }

    fn cost(&self) -> usize {
        let lengths = self.files.iter().map(|file| self.sources[*file].text.len());
        LIBRARY_COST + lengths.sum::<usize>()
    }

    /// None if the budget is spent, or the edits cannot be made.
    pub fn run(&mut self, patch: Patch) -> Option<Version> {
        if self.is_spent() {
            return None;
        }
        self.charge();
        let mut texts = Vec::new();
        for &file in self.files {
            let source = &self.sources[file];
            texts.push((source.path.clone(), patch.apply(file, &source.text)?));
        }
        let path = &self.sources[root_file()].path;
        let mut overlay = Overlay {
            texts,
            loader: self.loader,
            other_bytes: 0,
        };
        let bytes = &overlay.read(path).ok()?;
        // The user needs the errors of the real program, whatever happens to an edited one.
        let analysis = crash::guard(|| analyse(Root { path, bytes }, &mut overlay, &self.options));
        self.bytes_left = self.bytes_left.saturating_sub(overlay.other_bytes);
        let analysis = analysis.ok()?;
        let origin = |span: Span| {
            // A new import shifts the numbers of the files.
            let path = &analysis.sources[span.file].path;
            let mut files = self.files.iter().copied();
            let file = files.find(|file| self.sources[*file].path == *path)?;
            Some(patch.origin(Span { file, ..span }))
        };
        let errors = analysis
            .diagnostics
            .iter()
            .filter(|each| !each.code.is_warning());
        let mut errors: Vec<_> = errors.map(|error| moved(error.clone(), origin)).collect();
        for error in &mut errors {
            self.numbers.suspect(error);
        }
        Some(Version { patch, errors })
    }
}

impl Version {
    pub fn find(&self, error: &Diagnostic) -> Option<&Diagnostic> {
        let place = |each: &Diagnostic| (each.code, each.label.span.file, each.label.span.start);
        self.errors.iter().find(|each| place(each) == place(error))
    }

    pub fn errors_since<'v>(
        &'v self,
        earlier: &'v Version,
    ) -> impl Iterator<Item = &'v Diagnostic> {
        self.errors
            .iter()
            .filter(|error| earlier.find(error).is_none())
    }
}

fn moved(mut error: Diagnostic, origin: impl Fn(Span) -> Option<Span>) -> Diagnostic {
    error.related.clear();
    let guessed = error.guesses.iter_mut().map(|guess| &mut guess.fix);
    let edits = error
        .fixes
        .iter_mut()
        .chain(guessed)
        .flat_map(|fix| &mut fix.edits);
    for span in edits
        .map(|edit| &mut edit.span)
        .chain([&mut error.label.span])
    {
        *span = origin(*span).unwrap_or(root_start());
    }
    error
}

/// Gives the edited texts in place of their files.
struct Overlay<'a> {
    texts: Vec<(PathBuf, String)>,
    loader: &'a mut dyn Loader,
    /// Read from other files, such as those of `import rust`.
    other_bytes: usize,
}

impl Loader for Overlay<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        if let Some((_, text)) = self.texts.iter().find(|(known, _)| known == path) {
            return Ok(text.clone().into_bytes());
        }
        let bytes = self.loader.read(path)?;
        self.other_bytes += bytes.len();
        Ok(bytes)
    }
}
