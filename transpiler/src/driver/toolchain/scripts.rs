//! The options and variables that build scripts and the user's flags give to rustc.

use std::path::{Path, PathBuf};
use std::{env, fs};

use super::{RustcArguments, entries};
use crate::base::toolchain::{CfgOption, Settings};
use crate::front::crates::Toml;

/// Of the script that has this `OUT_DIR`.
pub fn beside(out_dir: &Path) -> Settings {
    let mut settings = Settings::default();
    let folder = std::path::absolute(out_dir).unwrap_or_default();
    settings
        .variables
        .push(("OUT_DIR".to_owned(), folder.to_string_lossy().into_owned()));
    for line in fs::read_to_string(out_dir.with_file_name("output"))
        .unwrap_or_default()
        .lines()
    {
        let order = line
            .strip_prefix("cargo:")
            .map(|order| order.trim_start_matches(':'));
        match order.and_then(|order| order.split_once('=')) {
            Some(("rustc-cfg", option)) => settings.options.push(CfgOption::parse(option)),
            Some(("rustc-env", variable)) => {
                let pair = variable.split_once('=');
                settings
                    .variables
                    .extend(pair.map(|(name, value)| (name.into(), value.into())));
            }
            _ => {}
        }
    }
    settings
}

/// Of the last run of a package's script, in the folder of a profile.
pub fn latest(profile: &Path, package: &str) -> Settings {
    let runs = entries(&profile.join("build"))
        .into_iter()
        .filter_map(|folder| {
            let (name, _) = folder.file_name()?.to_str()?.rsplit_once('-')?;
            let output = (name == package).then(|| folder.join("output"))?;
            Some((fs::metadata(output).ok()?.modified().ok()?, folder))
        });
    runs.max()
        .map_or_else(Settings::default, |(_, folder)| beside(&folder.join("out")))
}

pub fn profile_of(out_dir: &Path) -> Option<PathBuf> {
    out_dir.ancestors().nth(3).map(Path::to_owned)
}

pub fn usual_profile(workspace: &Path) -> PathBuf {
    let stated = env::var_os("CARGO_TARGET_DIR").map(PathBuf::from);
    stated
        .unwrap_or_else(|| workspace.join("target"))
        .join("debug")
}

/// Those of `RUSTFLAGS`, or else of `build.rustflags` in Cargo's configuration.
pub fn flag_options(workspace: &Path) -> Vec<CfgOption> {
    let words = |text: &str| {
        text.split([' ', '\x1f'])
            .map(str::to_owned)
            .collect::<Vec<_>>()
    };
    let stated = ["CARGO_ENCODED_RUSTFLAGS", "RUSTFLAGS"]
        .into_iter()
        .find_map(|name| env::var(name).ok());
    let configured = || {
        let folder = fs::canonicalize(workspace.join(".")).unwrap_or_default();
        let texts = folder
            .ancestors()
            .filter_map(|above| fs::read_to_string(above.join(".cargo/config.toml")).ok());
        let flags = |config: Toml| {
            let flags = config.get("build").get("rustflags");
            flags.text().map_or_else(|| flags.texts(), words)
        };
        texts.flat_map(|text| Toml::read(&text, flags)).collect()
    };
    let flags = stated.map_or_else(configured, |text| words(&text));
    let arguments = RustcArguments::read(flags.into_iter().map(Into::into));
    arguments.values("--cfg").map(CfgOption::parse).collect()
}
