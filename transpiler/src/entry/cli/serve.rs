//! `implik lsp`.

use std::process::ExitCode;

use super::arguments::Flags;
use super::{input, run};
use crate::entry::lsp;

pub fn serve(flags: &Flags) -> ExitCode {
    let library = concat!("library-", env!("CARGO_PKG_VERSION"));
    let library_folder = run::user_cache_folder().map(|cache| cache.join("implik").join(library));
    let include_folders = flags
        .include_folders
        .iter()
        .flat_map(std::path::absolute)
        .collect();
    match lsp::serve(lsp::Settings {
        include_folders,
        strict: flags.strict,
        library_folder,
        crate_of: input::nearest_crate,
    }) {
        lsp::Ending::ShutDown => ExitCode::SUCCESS,
        lsp::Ending::Abandoned => ExitCode::FAILURE,
    }
}
