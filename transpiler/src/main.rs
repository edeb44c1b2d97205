//! The `implik` command.

/// Token streams and syntax trees are many small blocks, on which the system allocator spends a
/// third of the time.
#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

fn main() -> std::process::ExitCode {
    implik::cli::main()
}
