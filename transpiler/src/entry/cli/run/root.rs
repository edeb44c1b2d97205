//! The root file of the host's crate with the program added.
//!
//! rustc looks for modules and included files beside the root. So that nothing is written among the
//! user's sources, the copy stands in a folder of links to all that the real one has around it.

use std::path::{Path, PathBuf};
use std::{fs, io};

use super::cache::digest;
use crate::driver::disk;
use crate::driver::toolchain::entries;
use crate::front::crates::Tokens;

pub struct Root {
    pub path: PathBuf,
    /// It stands beside the real one, because the system gives no links.
    is_among_sources: bool,
}

impl Drop for Root {
    fn drop(&mut self) {
        if self.is_among_sources {
            let _ = fs::remove_file(&self.path);
        }
    }
}

/// `module` declares `implik_program`.
pub fn write(real: &Path, module: &str, folder: &Path) -> io::Result<Root> {
    let real =
        fs::canonicalize(real.with_file_name("."))?.join(real.file_name().unwrap_or_default());
    let text = fs::read_to_string(&real)?;
    let text = text.trim_start_matches('\u{FEFF}');
    let is_script = text.starts_with("#!") && !text.starts_with("#![");
    // By default, rustc follows only about forty types that each hold the next.
    let text = format!(
        "#![recursion_limit = \"8192\"] {}\n{module}\n\
         pub fn implik_main() {{ implik_program::main() }}\n",
        with_std(&format!("{}{text}", if is_script { "//" } else { "" })),
    );
    let root = match mirror(&real, &folder.join("sources")) {
        Ok(path) => Root {
            path,
            is_among_sources: false,
        },
        Err(_) => Root {
            path: real.with_file_name(format!(".implik-{}.rs", digest(&folder))),
            is_among_sources: true,
        },
    };
    disk::replace(&root.path, &text)?;
    Ok(root)
}

/// Generated code needs the prelude of `std`.
fn with_std(text: &str) -> String {
    let mut pending = Vec::new();
    if let Ok(mut tokens) = Tokens::of(text.to_owned()) {
        while tokens.eat("#") && tokens.eat("!") {
            pending.extend(tokens.group("["));
        }
    }
    let mut text = text.to_owned();
    while let Some(tokens) = pending.pop() {
        for mut attribute in tokens.split_at_commas() {
            if attribute.eat("cfg_attr") {
                pending.extend(attribute.group("("));
            } else if attribute.text() == "no_std" {
                let (start, end) = attribute.offsets();
                // As long as what it replaces, so that the other offsets hold.
                text.replace_range(start as usize..end as usize, "warn()");
            }
        }
    }
    text
}

/// Gives the place of the root among the links.
fn mirror(real: &Path, top: &Path) -> io::Result<PathBuf> {
    // From a linked folder, `..` leads to the real parent. Only files beside the root need more.
    let beside = entries(&real.with_file_name(".")).into_iter();
    let sources = beside.filter(|path| path.extension().is_some_and(|extension| extension == "rs"));
    let texts = sources.filter_map(|path| fs::read_to_string(path).ok());
    let climb = |text: String| {
        (1..)
            .take_while(|count| text.contains(&"../".repeat(*count)))
            .count()
    };
    let levels = texts.map(climb).max().unwrap_or(0);
    let mut chain: Vec<_> = real.ancestors().take(levels + 2).collect();
    chain.reverse();
    let mut folder = top.join(levels.to_string());
    for pair in chain.windows(2) {
        fs::create_dir_all(&folder)?;
        for original in entries(pair[0]).iter().filter(|entry| *entry != pair[1]) {
            let path = folder.join(original.file_name().unwrap_or_default());
            if path.symlink_metadata().is_err() {
                disk::link(original, &path)?;
            }
        }
        folder.push(pair[1].file_name().unwrap_or_default());
    }
    Ok(folder)
}
