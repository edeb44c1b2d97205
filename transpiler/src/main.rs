//! The `implik` command.

fn main() -> std::process::ExitCode {
    implik::cli::main()
}
