//! The `implik` command.

mod arguments;
mod input;
mod inspect;
mod output;
mod run;
mod serve;

use std::path::Path;
use std::process::ExitCode;

use arguments::{Arguments, Command, Flags};
use input::Input;

use crate::back::emit::Lines;
use crate::back::emit::call_macro::Callers;
use crate::driver::{crash, disk};
use crate::tools::standalone::with_runtime;

/// Why a command did not succeed.
enum CommandError {
    /// The program has errors, which have been shown.
    Program,
    /// The command was called wrongly, or the machine lacks something.
    Call(String),
}

impl CommandError {
    fn io(action: &str, path: &Path, error: &std::io::Error) -> Self {
        CommandError::Call(format!(
            "cannot {action} `{}`: {}",
            path.display(),
            disk::reason(error)
        ))
    }
}

/// Carries out the command line of this process.
pub fn main() -> ExitCode {
    if let Some(status) = run::stand_in_for_rustc() {
        return status;
    }
    let Arguments { command, flags } = Arguments::read();
    match crate::base::stack::with_large_stack(|| crash::guard(|| execute(command, &flags))) {
        Ok(Ok(status)) => status,
        Ok(Err(CommandError::Program)) => ExitCode::from(1),
        Ok(Err(CommandError::Call(message))) => {
            output::show_error(&message, &flags);
            ExitCode::from(2)
        }
        Err(crash) => {
            output::show_error(&crash.to_string(), &flags);
            ExitCode::from(101)
        }
    }
}

fn execute(command: Command, flags: &Flags) -> Result<ExitCode, CommandError> {
    match command {
        Command::Run {
            file,
            release,
            arguments,
        } => {
            let profile = if release {
                run::Profile::Release
            } else {
                run::Profile::Debug
            };
            return run::run(Input::read(&file, flags)?, profile, &arguments, flags);
        }
        Command::Transpile {
            file,
            output,
            standalone,
            source_lines,
        } => {
            let input = Input::read(&file, flags)?;
            let program = input.compile(flags)?;
            let name = input.stem();
            let lines = if source_lines {
                Lines::OfSource
            } else {
                Lines::OfRust
            };
            let rust = if standalone {
                with_runtime(program.standalone(&name, lines))
            } else {
                program.module(&name, Callers::ThisCrate, lines)
            };
            // The process is about to end, which frees it much sooner.
            std::mem::forget(program);
            match output.filter(|path| path != Path::new("-")) {
                Some(path) => write_output(&path, &rust, &file)?,
                None => output::print(&rust)?,
            }
        }
        Command::Check { file } => {
            Input::read(&file, flags)?.compile(flags)?;
        }
        Command::Elaborate { file } => inspect::elaborate(&Input::read(&file, flags)?, flags)?,
        Command::Types { file } => inspect::types(&Input::read(&file, flags)?, flags)?,
        Command::Explain { position } => inspect::explain(&position, flags)?,
        Command::Lsp { .. } => return Ok(serve::serve(flags)),
    }
    Ok(ExitCode::SUCCESS)
}

fn write_output(path: &Path, rust: &str, source: &Path) -> Result<(), CommandError> {
    if source
        .canonicalize()
        .is_ok_and(|source| path.canonicalize().is_ok_and(|path| path == source))
    {
        return Err(CommandError::Call(format!(
            "cannot write `{}`: it is the source file",
            path.display()
        )));
    }
    disk::replace(path, rust).map_err(|error| CommandError::io("write", path, &error))
}
