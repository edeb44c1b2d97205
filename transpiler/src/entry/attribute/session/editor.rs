//! An editor's process lives through edits, serves many crates, and may start a thread for each
//! expansion. So the model lives on a thread of its own, until any of its files changes.

use std::cell::RefCell;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;
use std::{env, fs, io, thread};

use super::{Session, open_around};
use crate::base::limits;
use crate::base::source::Loader;
use crate::driver::disk::Disk;
use crate::driver::toolchain::Tools;
use crate::entry::attribute::edit::Edit;
use crate::entry::attribute::model::Purpose;
use crate::entry::attribute::site::Location;
use crate::entry::attribute::source::Source;
use crate::entry::attribute::walk::Unhygienic;

/// Each expansion may add blocks to the model, so it is not kept for ever.
const MOST_JOBS: usize = 5_000;

struct Job {
    item: Source,
    location: Option<Location>,
    folder: PathBuf,
    /// What tells the crates of one package apart.
    variables: [Option<OsString>; 2],
    answer: Sender<Vec<Edit>>,
}

/// None for a file that is not there.
type Stamp = Option<(Option<SystemTime>, u64)>;

struct Watching<'a>(&'a RefCell<Vec<(PathBuf, Stamp)>>);

/// `folder` is that of the package.
pub fn rewrite(item: &Source, location: Option<Location>, folder: PathBuf) -> Vec<Edit> {
    static JOBS: Mutex<Option<Sender<Job>>> = Mutex::new(None);
    let mut kept = JOBS.lock().unwrap_or_else(PoisonError::into_inner);
    let jobs = kept.take().unwrap_or_else(|| {
        let (jobs, queue) = mpsc::channel();
        let thread = thread::Builder::new().stack_size(limits::STACK_BYTES);
        thread
            .spawn(move || serve(&queue))
            .expect("a thread can be started");
        jobs
    });
    let (answer, answered) = mpsc::channel();
    let variables = ["CARGO_CRATE_NAME", "OUT_DIR"].map(env::var_os);
    // The editor's tokens do not work on another thread.
    proc_macro2::fallback::force();
    let _ = jobs.send(Job {
        item: item.clone(),
        location,
        folder,
        variables,
        answer,
    });
    let edits = answered.recv();
    proc_macro2::fallback::unforce();
    let edits = edits.expect("the thread answers");
    *kept = Some(jobs);
    edits
}

fn serve(queue: &Receiver<Job>) {
    let mut next = queue.recv().ok();
    while let Some(first) = next {
        next = serve_while_current(first, queue);
    }
}

/// Gives the first job that needs another model.
fn serve_while_current(mut job: Job, queue: &Receiver<Job>) -> Option<Job> {
    let stamps = RefCell::new(Vec::new());
    let mut loader = Watching(&stamps);
    let tools = Tools::for_macro();
    let folder = job.folder.clone();
    let variables = job.variables.clone();
    let file = job
        .location
        .as_ref()
        .map_or(folder.join("src/lib.rs"), |it| it.file.clone());
    let crates = open_around(&file, Some(&folder), &mut loader, &tools);
    let mut session = Session::new(crates, Purpose::Editing);
    for _ in 0..MOST_JOBS {
        let sites = session
            .files
            .by_text(&mut session.model, &job.item, job.location.as_ref());
        let _ = job
            .answer
            .send(session.rewrite(&job.item, &sites[..1], &Unhygienic));
        job = queue.recv().ok()?;
        let is_known = |it: &Location| it.file == file || !session.files.homes(&it.file).is_empty();
        if (&job.folder, &job.variables) != (&folder, &variables)
            || !job.location.as_ref().is_none_or(is_known)
            || stamps
                .borrow()
                .iter()
                .any(|(path, old)| stamp(path) != *old)
        {
            break;
        }
    }
    Some(job)
}

impl Loader for Watching<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        self.0.borrow_mut().push((path.to_owned(), stamp(path)));
        Disk::default().read(path)
    }
}

fn stamp(path: &Path) -> Stamp {
    fs::metadata(path)
        .ok()
        .map(|file| (file.modified().ok(), file.len()))
}

#[cfg(test)]
mod tests {
    use std::fs;
    use std::path::Path;

    use crate::entry::attribute::edit::Piece;
    use crate::entry::attribute::source::Source;
    use crate::front::crates::Tokens;

    fn package(implicit: &str) -> tempfile::TempDir {
        let package = tempfile::tempdir().unwrap();
        let folder = package.path();
        fs::create_dir(folder.join("src")).unwrap();
        fs::write(
            folder.join("Cargo.toml"),
            "[package]\nname = 'a'\nedition = '2024'",
        )
        .unwrap();
        let root = "mod money; mod till { use crate::money::*; #[implicits] fn sell() {} }";
        fs::write(folder.join("src/lib.rs"), root).unwrap();
        declare(folder, implicit);
        package
    }

    fn declare(folder: &Path, implicit: &str) {
        let text = format!("#[implicits] pub fn money(#[implicit] {implicit}: u8) {{}}");
        fs::write(folder.join("src/money.rs"), text).unwrap();
    }

    /// By an item that is being typed, and has no position.
    fn passed(folder: &Path) -> Vec<String> {
        let item = "fn sell(unit: u8, locale: u8) { let x = ; x.; money(); if }";
        let item = Source::of(Tokens::of(item.to_owned()).unwrap());
        let edits = super::rewrite(&item, None, folder.to_owned());
        let name = |piece| {
            if let Piece::Name(name) = piece {
                Some(name)
            } else {
                None
            }
        };
        edits
            .into_iter()
            .flat_map(|edit| edit.pieces)
            .filter_map(name)
            .collect()
    }

    #[test]
    fn a_saved_file_or_another_package_renews_the_model() {
        let (first, second) = (package("unit"), package("unit"));
        assert_eq!(passed(first.path()), ["unit"]);
        declare(first.path(), "locale");
        assert_eq!(passed(first.path()), ["locale"]);
        assert_eq!(passed(second.path()), ["unit"]);
    }
}
