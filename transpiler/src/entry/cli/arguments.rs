//! What the command accepts.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::error::ErrorKind;
use clap::{Args, ColorChoice, Parser, Subcommand, ValueEnum};

/// Implicit parameters and static overloading, compiled to plain Rust
#[derive(Parser)]
#[command(
    name = "implik",
    version,
    after_help = "Status: 0 success, 1 a faulty program, 2 a faulty call."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    #[command(flatten)]
    pub flags: Flags,
}

impl Arguments {
    /// Those of this process. Ends it if they are faulty or ask for help.
    pub fn read() -> Self {
        let mut words: Vec<_> = std::env::args_os().collect();
        let is_unknown = |error: &clap::Error| error.kind() == ErrorKind::UnknownArgument;
        match Self::try_parse_from(&words) {
            Ok(arguments) => return arguments,
            Err(error) if !is_unknown(&error) => error.exit(),
            Err(_) => {}
        }
        // After the file of `run`, an unknown option starts the program's arguments. Clap's
        // `allow_hyphen_values` would take `-Ifolder` for such an option.
        let unknown = (1..words.len()).find(|&last| {
            Self::try_parse_from(&words[..=last]).is_err_and(|error| is_unknown(&error))
        });
        if let Some(unknown) = unknown
            && let Ok(before) = Self::try_parse_from(&words[..unknown])
            && let Command::Run { .. } = before.command
        {
            words.insert(unknown, "--".into());
        }
        Self::parse_from(words)
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Compile a program with rustc and run it
    Run {
        /// A .kk file, or - for standard input
        file: PathBuf,
        /// Optimise the program
        #[arg(long)]
        release: bool,
        /// Passed to the program. They start after `--`, or at the first word that is no option
        #[arg(value_name = "ARGS", trailing_var_arg = true)]
        arguments: Vec<OsString>,
    },
    /// Print a program as Rust
    Transpile {
        /// A .kk file, or - for standard input
        file: PathBuf,
        /// Write the Rust to this file
        #[arg(short, long, value_name = "OUT")]
        output: Option<PathBuf>,
        /// Include the runtime, so that the Rust needs no crate
        #[arg(long)]
        standalone: bool,
        /// Make failures at run time name lines of the source, not of the Rust
        #[arg(long)]
        source_lines: bool,
    },
    /// Report a program's errors and warnings
    Check {
        /// A .kk file, or - for standard input
        file: PathBuf,
    },
    /// Print a program with every name qualified and every implicit passed
    Elaborate {
        /// A .kk file, a .rs file that uses `#[implicits]`, or - for standard input
        file: PathBuf,
    },
    /// Print the type of each top-level definition
    Types {
        /// A .kk file, or - for standard input
        file: PathBuf,
    },
    /// Show what the names at a place were taken to mean, and why
    Explain {
        /// A .kk file, or - for standard input, with a line and perhaps a column
        #[arg(value_name = "FILE:LINE[:COL]")]
        position: super::inspect::FilePosition,
    },
    /// Serve an editor, on standard input and output
    Lsp {
        /// Some editors always pass this
        #[arg(long, hide = true)]
        stdio: bool,
    },
}

#[derive(Args)]
#[command(next_help_heading = "Common options")]
pub struct Flags {
    /// Also look for imports in this folder
    #[arg(short = 'I', long = "include", value_name = "DIR", global = true)]
    pub include_folders: Vec<PathBuf>,
    /// Refuse resolutions that are unstable, backtrack or might not end
    #[arg(long, global = true)]
    pub strict: bool,
    /// Fail on a warning
    #[arg(long, global = true)]
    pub deny_warnings: bool,
    /// When to colour diagnostics
    #[arg(long, value_name = "WHEN", default_value = "auto", global = true)]
    pub color: ColorChoice,
    /// How to print diagnostics
    #[arg(long, value_name = "FORMAT", default_value = "human", global = true)]
    pub message_format: MessageFormat,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum MessageFormat {
    Human,
    Json,
}
