//! Keeps compiled programs. Each is built in a folder of its own and then renamed into place, so an
//! entry is always whole, whatever runs beside it or is interrupted.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};

use etcetera::base_strategy::{BaseStrategy, choose_native_strategy};
use tempfile::TempDir;

use super::rustc::BuildError;
use crate::entry::cli::CommandError;

const DAY: Duration = Duration::from_secs(24 * 60 * 60);
const DAYS_KEPT: u32 = 30;
const PACKAGES: &str = "packages";

pub struct Cache {
    folder: PathBuf,
    /// Holds `folder` where the user has no cache folder that can be written.
    stand_in: Option<TempDir>,
}

impl Cache {
    pub fn open() -> Result<Self, CommandError> {
        let is_writable = |folder: &PathBuf| {
            fs::create_dir_all(folder)
                .and_then(|()| scratch_in(folder))
                .is_ok()
        };
        if let Some(folder) = user_cache_folder()
            .map(|folder| folder.join("implik").join("run"))
            .filter(is_writable)
        {
            return Ok(Self {
                folder,
                stand_in: None,
            });
        }
        let scratch = scratch_in(&env::temp_dir())
            .map_err(|error| CommandError::io("write in", &env::temp_dir(), &error))?;
        Ok(Self {
            folder: scratch.path().to_owned(),
            stand_in: Some(scratch),
        })
    }

    /// Whether its entries go when it is dropped.
    pub fn is_temporary(&self) -> bool {
        self.stand_in.is_some()
    }

    /// For Cargo, which does its own locking.
    pub fn packages(&self) -> PathBuf {
        self.folder.join(PACKAGES)
    }

    /// The executable for `key`. If there is none, `make` builds it in the empty folder that it is
    /// given.
    pub fn get_or_make(
        &self,
        key: &impl Hash,
        make: impl FnOnce(&Path) -> Result<PathBuf, BuildError>,
    ) -> Result<PathBuf, BuildError> {
        let entry = self.folder.join(digest(key) + env::consts::EXE_SUFFIX);
        if fs::metadata(&entry).is_ok_and(|metadata| metadata.len() > 0) {
            return Ok(entry);
        }
        self.remove_old_entries();
        let scratch = scratch_in(&self.folder)
            .map_err(|error| CommandError::io("write in", &self.folder, &error))?;
        match fs::rename(make(scratch.path())?, &entry) {
            // Windows refuses to replace the same program while another run is using it.
            Err(error) if !entry.is_file() => Err(CommandError::io("write", &entry, &error).into()),
            _ => Ok(entry),
        }
    }

    /// An interrupted run abandons its folder.
    fn remove_old_entries(&self) {
        for entry in fs::read_dir(&self.folder).into_iter().flatten().flatten() {
            let Ok(metadata) = entry.metadata() else {
                continue;
            };
            let age = metadata
                .modified()
                .ok()
                .and_then(|time| time.elapsed().ok())
                .unwrap_or_default();
            let is_abandoned = metadata.is_dir() && entry.file_name() != PACKAGES && age > DAY;
            if is_abandoned || age > DAY * DAYS_KEPT {
                let _ = fs::remove_file(entry.path()).or_else(|_| fs::remove_dir_all(entry.path()));
            }
        }
    }
}

/// A fresh folder, which is removed when dropped.
fn scratch_in(parent: &Path) -> io::Result<TempDir> {
    tempfile::Builder::new()
        .prefix("implik-")
        .tempdir_in(parent)
}

pub fn digest(key: &impl Hash) -> String {
    let half = |seed: u8| {
        let mut hasher = DefaultHasher::new();
        (seed, key).hash(&mut hasher);
        hasher.finish()
    };
    format!("{:016x}{:016x}", half(0), half(1))
}

/// `XDG_CACHE_HOME` counts on every system.
pub fn user_cache_folder() -> Option<PathBuf> {
    let chosen = env::var_os("XDG_CACHE_HOME").map(PathBuf::from);
    let native = choose_native_strategy()
        .ok()
        .map(|system| system.cache_dir());
    let mut folders = chosen.into_iter().chain(native);
    folders.find(|folder| folder.is_absolute())
}
