//! The forms of the macro that compile a program.

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use proc_macro2::{Span, TokenStream};
use quote::{format_ident, quote};
use rustc_hash::FxBuildHasher;
use syn::LitStr;

use super::form::{Settings, Source};
use super::report::{self, Origin};
use super::stand_ins::StandIns;
use super::worker::{self, Rust};
use super::{Extent, Host, Position, tokens};
use crate::base::source::Loader;
use crate::base::toolchain::Site;
use crate::driver::disk::{self, Disk};
use crate::driver::toolchain::Tools;
use crate::driver::{self, Compilation, Options, Root, Warnings};

/// The source of one invocation, ready to compile.
struct Program {
    path: PathBuf,
    bytes: Vec<u8>,
    origin: Origin,
}

pub fn expand(source: Source, settings: Settings, host: &dyn Host) -> TokenStream {
    let crate_folder = crate_folder();
    let include_folders = settings
        .include_folders
        .iter()
        .map(|folder| crate_folder.join(folder));
    let mut options = Options {
        include_folders: include_folders.chain([crate_folder.clone()]).collect(),
        strict: settings.strict,
        crate_folder: Some(crate_folder.clone()),
        site: site(host),
        tools: Tools::for_macro().into(),
        ..Options::default()
    };
    let mut disk = Disk::default();
    let rust_file = |span: Span| {
        host.file(span)
            .unwrap_or_else(|| crate_folder.join("src/lib.rs"))
    };
    let program = match source {
        Source::Tokens(trees) => {
            let Some(first) = trees.first().map(|tree| tree.span()) else {
                return TokenStream::new();
            };
            options.file_name = Some(host.file_name(first));
            let path = rust_file(first);
            let text = tokens::rebuild(trees, host, &path, &options);
            Program {
                path,
                bytes: text.source.clone().into_bytes(),
                origin: Origin::Tokens(text),
            }
        }
        Source::Text(literal) => {
            options.file_name = Some(host.file_name(literal.span()));
            let bytes = at_its_line(&literal, host).into_bytes();
            Program {
                path: rust_file(literal.span()),
                bytes,
                origin: Origin::Literal(literal.span()),
            }
        }
        Source::File(literal) => {
            let path = crate_folder.join(literal.value());
            match disk.read(&path) {
                Ok(bytes) => Program {
                    path,
                    bytes,
                    origin: Origin::Literal(literal.span()),
                },
                Err(error) => return unreadable(&literal, &error),
            }
        }
    };
    let items = translate(&program, &mut disk, &options, settings.warnings, host);
    // A change to a Rust file rebuilds the crate anyway.
    let files = disk
        .files_read
        .iter()
        .filter(|path| path.extension().is_none_or(|extension| extension != "rs"))
        .filter_map(|path| std::path::absolute(path).ok()?.to_str().map(str::to_owned));
    quote! {
        #items
        #(const _: &[::core::primitive::u8] = ::core::include_bytes!(#files);)*
    }
}

fn site(host: &dyn Host) -> Site {
    let Position { line, column } = host.extent(Span::call_site()).start;
    host.file(Span::call_site())
        .map_or(Site::Includer, |file| Site::Call { file, line, column })
}

fn translate(
    program: &Program,
    disk: &mut Disk,
    options: &Options,
    warnings: Warnings,
    host: &dyn Host,
) -> TokenStream {
    let root = Root {
        path: &program.path,
        bytes: &program.bytes,
    };
    let name = module_name(&program.bytes, host);
    let is_guess = !program.origin.errors().is_empty();
    let (sources, diagnostics, outcome) = worker::run(|| {
        let Compilation {
            sources,
            diagnostics,
            accepted,
            ..
        } = driver::compile(root, disk, options, warnings);
        let rust = accepted
            .filter(|_| !is_guess)
            .map(|accepted| Rust::of(&accepted, &name));
        let outcome = rust.ok_or_else(|| StandIns::of(&sources[driver::root_file()].text));
        (sources, diagnostics, outcome)
    });
    // After an error in the tokens the text is a guess, and so is whatever was found in it.
    let diagnostics = if is_guess {
        program.origin.errors()
    } else {
        &diagnostics
    };
    let reports = report::all(diagnostics, &sources, &program.origin, warnings);
    match outcome {
        Ok(rust) => {
            let items = rust.into_tokens(host, &|span| program.origin.locate(span, &sources).0);
            quote!(#items #reports)
        }
        Err(stand_ins) => stand_ins.into_tokens(&format_ident!("{name}"), reports),
    }
}

/// Cargo's folder for this crate, from the working folder where that is shorter, because messages
/// show it.
fn crate_folder() -> PathBuf {
    let folder = PathBuf::from(std::env::var_os("CARGO_MANIFEST_DIR").unwrap_or_default());
    let here = std::env::current_dir().unwrap_or_default();
    folder
        .strip_prefix(here)
        .map_or_else(|_| folder.clone(), Path::to_owned)
}

/// Moves a text down to the line where its literal is, unless escapes make its lines differ from
/// those of the file.
fn at_its_line(literal: &LitStr, host: &dyn Host) -> String {
    let text = literal.value();
    let extent = host.extent(literal.span());
    let is_verbatim = extent.start.line + text.matches('\n').count() == extent.end.line
        && !text.starts_with("#!");
    if is_verbatim {
        "\n".repeat(extent.start.line.saturating_sub(1)) + &text
    } else {
        text
    }
}

/// Unique in the crate, and the same after an edit to the program, so that rustc can reuse its
/// earlier work.
fn module_name(source: &[u8], host: &dyn Host) -> String {
    // One position stands for many invocations inside `macro_rules!`, and for all of them in some
    // editors.
    static USES: Mutex<BTreeMap<u64, u32>> = Mutex::new(BTreeMap::new());
    let Extent { start, end } = host.extent(Span::call_site());
    let invocation = (
        host.file_name(Span::call_site()),
        start.line,
        start.column,
        (end <= start).then_some(source),
    );
    let hash = FxBuildHasher.hash_one(invocation) >> 32;
    let mut uses = USES.lock().unwrap_or_else(PoisonError::into_inner);
    format!(
        "implicit_{hash:08x}_{}",
        uses.entry(hash)
            .and_modify(|count| *count += 1)
            .or_insert(1)
    )
}

fn unreadable(path: &LitStr, error: &std::io::Error) -> TokenStream {
    let name = path.value();
    let reason = disk::reason(error);
    let message = format!(
        "[import] cannot read `{name}`: {reason}\nnote: the path is relative to Cargo.toml"
    );
    report::error(&message, (path.span(), path.span()))
}
