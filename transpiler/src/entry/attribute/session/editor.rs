//! An editor's process lives through edits, serves many crates, and may start a thread for each
//! expansion. So the model lives on a thread of its own, and is dropped when any of its files changes.

use std::cell::RefCell;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver, Sender};
use std::sync::{Mutex, PoisonError};
use std::time::SystemTime;
use std::{env, fs, io, thread};

use super::{Session, open_around, package_folder};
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
    /// What tells one crate from another.
    variables: [Option<OsString>; 3],
    answer: Sender<Vec<Edit>>,
}

/// None for a file that is not there.
type Stamp = Option<(Option<SystemTime>, u64)>;

struct Watching<'a>(&'a RefCell<Vec<(PathBuf, Stamp)>>);

pub fn rewrite(item: &Source, location: Option<Location>) -> Vec<Edit> {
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
    let variables = ["CARGO_MANIFEST_DIR", "CARGO_CRATE_NAME", "OUT_DIR"].map(env::var_os);
    // The editor's tokens do not work on another thread.
    proc_macro2::fallback::force();
    let _ = jobs.send(Job {
        item: item.clone(),
        location,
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
    let folder = package_folder();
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
        if job.variables != variables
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
