//! One process expands every marked item of a crate, so it reads the crate once.

mod editor;

use std::cell::Cell;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::edit::{Edit, Piece};
use super::model::{Model, Purpose};
use super::site::{self, Files, Invocation};
use super::source::Source;
use super::{doctest, walk};
use crate::base::source::Loader;
use crate::base::toolchain::{Site, Toolchain};
use crate::diagnostics::wording::attribute as wording;
use crate::driver::disk::Disk;
use crate::driver::toolchain::Tools;
use crate::front::crates::{CrateId, Crates, Enclosure, Setting};

pub struct Session<'a> {
    pub model: Model<'a>,
    pub files: Files,
}

/// Who runs the macro.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Runner {
    Rustc,
    /// rustc, on a doctest that comes without a file.
    Rustdoc,
    Editor,
}

pub fn rewrite(item: &Source, invocation: &dyn Invocation) -> Vec<Edit> {
    static RUNNER: OnceLock<Runner> = OnceLock::new();
    thread_local! {
        /// rustc compiles one crate and ends, so this is never out of date, and never freed.
        static SESSION: Cell<Option<&'static mut Session<'static>>> = const { Cell::new(None) };
    }
    let runner = *RUNNER.get_or_init(|| match Tools::for_macro().build() {
        build if build.compiled.is_some() => Runner::Rustc,
        build if build.features.is_some() => Runner::Rustdoc,
        _ => Runner::Editor,
    });
    if runner == Runner::Editor {
        return editor::rewrite(item, invocation.location(None), package_folder());
    }
    let session = SESSION
        .take()
        .unwrap_or_else(|| Box::leak(Box::new(lasting(runner, item, invocation))));
    let Session { model, files } = session;
    let sites = match runner {
        Runner::Rustc => files.by_position(model, item, invocation),
        _ => files.by_text(model, item, None),
    };
    let edits = session.rewrite(item, &sites, invocation);
    SESSION.set(Some(session));
    edits
}

fn lasting(runner: Runner, item: &Source, invocation: &dyn Invocation) -> Session<'static> {
    let tools = Box::leak(Box::new(Tools::for_macro()));
    let folder = package_folder();
    let doctest = invocation
        .location(None)
        .filter(|_| runner == Runner::Rustdoc)
        .and_then(|location| {
            let text = doctest::text(item, &location, &mut Disk::default())?;
            Some((location.file, text))
        });
    let loader = Box::leak(Box::new(Disk::default()));
    let mut crates = open(
        &folder.join("src/lib.rs"),
        Some(&folder),
        &[],
        loader,
        tools,
    );
    if let Some((path, text)) = doctest {
        crates.replace_host(&path, text);
    }
    Session::new(crates, Purpose::Expansion)
}

impl<'a> Session<'a> {
    pub fn new(crates: Crates<'a>, purpose: Purpose) -> Self {
        let mut model = Model::new(crates, purpose);
        let files = Files::of(&mut model);
        Self { model, files }
    }

    /// The item must come out the same at each of the `sites` where it may stand.
    fn rewrite(
        &mut self,
        item: &Source,
        sites: &[Enclosure],
        invocation: &dyn Invocation,
    ) -> Vec<Edit> {
        let error = |diagnostic| Edit {
            range: 0..0,
            anchor: 0,
            pieces: vec![Piece::error(diagnostic)],
        };
        if site::keyword(item).is_none() {
            return vec![error(wording::wrong_item(item.span(0)))];
        }
        let mut results = sites
            .iter()
            .map(|site| walk::item(item, 0, *site, &mut self.model, invocation).0);
        let mut edits = results.next().unwrap_or_default();
        if results.any(|others| others != edits) {
            edits.insert(0, error(wording::unknown_module(item.span(0))));
        }
        edits
    }
}

fn package_folder() -> PathBuf {
    std::env::var_os("CARGO_MANIFEST_DIR")
        .unwrap_or_default()
        .into()
}

fn open<'a>(
    file: &Path,
    folder: Option<&Path>,
    wanted: &[&str],
    loader: &'a mut dyn Loader,
    tools: &'a dyn Toolchain,
) -> Crates<'a> {
    Crates::open(
        &Setting {
            program: file,
            folder,
            site: &Site::Root,
            wanted,
        },
        loader,
        tools,
    )
}

/// The target that has this file, where no compiler says which is meant.
pub fn open_around<'a>(
    file: &Path,
    folder: Option<&Path>,
    loader: &'a mut dyn Loader,
    tools: &'a dyn Toolchain,
) -> Crates<'a> {
    let stems = file
        .ancestors()
        .take(4)
        .filter_map(|path| path.file_stem()?.to_str());
    let whole = file.canonicalize().ok();
    let mut has_file = |wanted: &[&str]| {
        let mut crates = open(file, folder, wanted, loader, tools);
        crates.modules_of(CrateId::host());
        crates
            .files
            .values()
            .any(|each| each.path.canonicalize().ok() == whole)
    };
    let mut guesses = [Vec::new()].into_iter().chain(stems.map(|stem| vec![stem]));
    let wanted = guesses.find(|wanted| has_file(wanted)).unwrap_or_default();
    open(file, folder, &wanted, loader, tools)
}
