//! What the environment may set.
//!
//! | Variable | Default | Meaning |
//! |---|---|---|
//! | `PROGRAMS` | 240 | How many programs to try |
//! | `SEED`, `FIRST` | 1, 1 | The series, and the number of its first program to try |
//! | `BATCH` | 120 | The most programs in one call of rustc |
//! | `STOP` | 0 | With 1, starts no batch after one has failed |
//! | `SHRINK` | 1 | How many programs to shrink for each way of failing. 0 turns it off. |
//! | `CLIPPY` | 1; 20 past 1,000 programs | One batch in so many gets clippy, or with 0 none |
//! | `WITHOUT` | | Features to leave out, as in `Modes,Forall` |
//! | `IMPLIK` | Cargo's build | The compiler to try |
//! | `RUSTC_FLAGS` | | More flags for rustc, also for the runtime |

use std::env;
use std::path::PathBuf;

use crate::generate::Feature;

const DEFAULT_PROGRAMS: usize = 240;

pub struct Settings {
    pub programs: usize,
    pub seed: usize,
    pub first: usize,
    pub batch: usize,
    pub stops_early: bool,
    pub shrink: usize,
    pub clippy_period: usize,
    pub excluded: Vec<Feature>,
    pub implik: PathBuf,
    pub rustc_flags: Vec<String>,
}

impl Settings {
    pub fn read() -> Self {
        let programs = number("PROGRAMS", DEFAULT_PROGRAMS);
        let implik = env::var_os("IMPLIK").unwrap_or(env!("CARGO_BIN_EXE_implik").into());
        let feature = |name: &str| {
            let found = Feature::all().find(|feature| format!("{feature:?}") == name);
            found.unwrap_or_else(|| panic!("`{name}` in WITHOUT is no feature"))
        };
        Self {
            programs,
            seed: number("SEED", 1),
            first: number("FIRST", 1),
            batch: number("BATCH", 120).max(1),
            stops_early: number("STOP", 0) > 0,
            shrink: number("SHRINK", 1),
            clippy_period: number("CLIPPY", if programs > 1000 { 20 } else { 1 }),
            excluded: text("WITHOUT").split_terminator(',').map(feature).collect(),
            implik: std::path::absolute(implik).unwrap(),
            rustc_flags: text("RUSTC_FLAGS")
                .split_whitespace()
                .map(String::from)
                .collect(),
        }
    }

    /// Whether there are programs enough for each feature to occur.
    pub fn covers_all_features(&self) -> bool {
        let is_default = (self.seed, self.first, self.programs) == (1, 1, DEFAULT_PROGRAMS);
        (is_default || self.programs >= 2000) && self.excluded.is_empty()
    }
}

fn text(name: &str) -> String {
    env::var(name).unwrap_or_default()
}

fn number(name: &str, default: usize) -> usize {
    let parse = |text: String| {
        text.parse()
            .unwrap_or_else(|_| panic!("{name} is no number"))
    };
    env::var(name).map_or(default, parse)
}
