//! The commands that show what the compiler chose.

use std::path::PathBuf;

use super::arguments::Flags;
use super::input::{self, Input};
use super::{CommandError, output};
use crate::check::infer::{Analysis, Detail};
use crate::driver::disk::Disk;
use crate::driver::{self, Options};
use crate::entry::attribute::elaborate::{self as rust, Refusal};
use crate::tools::inspect;

/// `FILE:LINE` or `FILE:LINE:COLUMN`.
#[derive(Clone)]
pub struct FilePosition {
    file: PathBuf,
    line: u32,
    column: Option<u32>,
}

impl std::str::FromStr for FilePosition {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        fn split(text: &str) -> Option<(&str, u32)> {
            text.rsplit_once(':')
                .and_then(|(rest, number)| Some((rest, number.parse().ok()?)))
        }
        let (rest, last) =
            split(text).ok_or("add a line number, as in `main.kk:12` or `main.kk:12:5`")?;
        let (file, line, column) =
            split(rest).map_or((rest, last, None), |(file, line)| (file, line, Some(last)));
        if line == 0 || column == Some(0) {
            return Err("lines and columns count from 1");
        }
        Ok(Self {
            file: file.into(),
            line,
            column,
        })
    }
}

fn analyse(input: &Input, detail: Detail) -> Analysis {
    driver::analyse(
        input.root(),
        &mut Disk::default(),
        &Options {
            detail,
            ..input.options.clone()
        },
    )
}

pub fn elaborate(input: &Input, flags: &Flags) -> Result<(), CommandError> {
    if input
        .path
        .extension()
        .is_some_and(|extension| extension == "rs")
    {
        return elaborate_rust(input, flags);
    }
    input.compile(flags)?;
    output::print(&inspect::elaborate(&analyse(input, Detail::Winners)))
}

fn elaborate_rust(input: &Input, flags: &Flags) -> Result<(), CommandError> {
    match rust::elaborate(input.root(), input.options.crate_folder.as_deref()) {
        Ok(text) => output::print(&text),
        Err(Refusal::Unbuilt(message)) => Err(CommandError::Call(message)),
        Err(Refusal::Errors(errors, sources)) => {
            output::show_diagnostics(&errors, &sources, flags);
            Err(CommandError::Program)
        }
    }
}

pub fn types(input: &Input, flags: &Flags) -> Result<(), CommandError> {
    input.compile(flags)?;
    output::print(&inspect::types(&analyse(input, Detail::Nothing)))
}

/// A program with errors is explained too, before its diagnostics.
pub fn explain(
    FilePosition { file, line, column }: &FilePosition,
    flags: &Flags,
) -> Result<(), CommandError> {
    let input = Input::read(file, flags)?;
    let explanation = inspect::explain(&analyse(&input, Detail::Rivals), *line, *column);
    if let Some(text) = &explanation {
        output::print(text)?;
    }
    input::conclude(input.compilation(flags), flags)?;
    if explanation.is_some() {
        return Ok(());
    }
    let column = column.map_or_else(String::new, |column| format!(":{column}"));
    Err(CommandError::Call(format!(
        "no name is resolved at {}:{line}{column}",
        input.path.display()
    )))
}
