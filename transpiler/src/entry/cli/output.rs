//! Writes results to standard output, and diagnostics to standard error.

use std::env;
use std::io::{self, IsTerminal, Write};

use clap::ColorChoice;

use super::CommandError;
use super::arguments::{Flags, MessageFormat};
use crate::base::source::Sources;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::render::{self, Style, json};
use crate::driver::disk;

/// A reader that has gone, as `head` does, is not a failure.
pub fn print(text: &str) -> Result<(), CommandError> {
    let mut output = io::stdout().lock();
    match output
        .write_all(text.as_bytes())
        .and_then(|()| output.flush())
    {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(CommandError::Call(
            format!("cannot write to standard output: {}", disk::reason(&error)),
        )),
        _ => Ok(()),
    }
}

pub fn show_diagnostics(diagnostics: &[Diagnostic], sources: &Sources, flags: &Flags) {
    show(&match flags.message_format {
        MessageFormat::Human => render::render_all(diagnostics, sources, style(flags)),
        MessageFormat::Json => json::render_all(diagnostics, sources),
    });
    let only_warnings = !diagnostics.is_empty()
        && diagnostics
            .iter()
            .all(|diagnostic| diagnostic.code.is_warning());
    if only_warnings && flags.deny_warnings && flags.message_format == MessageFormat::Human {
        show_error("warnings are denied by `--deny-warnings`", flags);
    }
}

pub fn show_error(message: &str, flags: &Flags) {
    let colour = annotate_snippets::renderer::DEFAULT_ERROR_STYLE;
    show(&match (flags.message_format, style(flags)) {
        (MessageFormat::Json, _) => json::render_command_error(message),
        (MessageFormat::Human, Style::Plain) => format!("error: {message}\n"),
        (MessageFormat::Human, Style::Coloured) => format!("{colour}error{colour:#}: {message}\n"),
    });
}

/// With standard error closed there is nobody left to tell, and the status still says what
/// happened.
fn show(text: &str) {
    let _ = io::stderr().write_all(text.as_bytes());
}

fn style(flags: &Flags) -> Style {
    let is_wanted = match flags.color {
        ColorChoice::Always => true,
        ColorChoice::Never => false,
        ColorChoice::Auto => {
            io::stderr().is_terminal()
                && env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
                && env::var_os("TERM").is_none_or(|terminal| terminal != "dumb")
        }
    };
    if is_wanted {
        Style::Coloured
    } else {
        Style::Plain
    }
}
