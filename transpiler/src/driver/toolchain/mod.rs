//! Asks Cargo and rustc about the build at hand, for each way in.

mod arguments;
mod cargo;
mod memory;
mod scripts;

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, OnceLock};
use std::{env, fs};

pub use self::arguments::RustcArguments;
use crate::base::toolchain::{
    BuildFacts, CfgOption, CompiledCrate, Edition, GraphQuery, PackageQuery, Resolved, Settings,
    Toolchain,
};

/// The flags of `-C` on which some `cfg` depends.
const CODEGEN_FLAGS: [&str; 5] = [
    "debug-assertions",
    "opt-level",
    "panic",
    "target-cpu",
    "target-feature",
];

/// By default, those of a plain `cargo build`, without the network.
#[derive(Debug, Default)]
pub struct Tools {
    facts: BuildFacts,
    /// All the options and variables of the host, where a running build tells them.
    host: Option<Settings>,
    platform: OnceLock<Arc<[CfgOption]>>,
    /// For `rustc --print cfg`.
    flags: Vec<String>,
    target: Option<String>,
    /// The folder of a profile, such as `target/debug`, with what build scripts have written.
    artifacts: Option<PathBuf>,
    may_fetch: bool,
    has_needed_script: AtomicBool,
}

impl Tools {
    /// Cargo may resolve and download, as it does when the user calls it.
    pub fn for_command() -> Self {
        Self {
            may_fetch: true,
            ..Self::default()
        }
    }

    /// For a command that builds with these flags of rustc, in this folder of a profile.
    pub fn for_run(flags: &[&str], artifacts: PathBuf) -> Self {
        Self {
            flags: flags.iter().map(|flag| (*flag).to_owned()).collect(),
            artifacts: Some(artifacts),
            ..Self::for_command()
        }
    }

    /// A macro runs inside rustc, whose command line tells all. An editor has none.
    pub fn for_macro() -> Self {
        let arguments = RustcArguments::read(env::args_os().skip(1));
        let out_dir = env::var_os("OUT_DIR").map(PathBuf::from);
        let mut host = Settings {
            options: Vec::new(),
            variables: variables(),
        };
        let mut tools = Self::default();
        if arguments.value("--crate-name").is_none() && arguments.value("--edition").is_none() {
            host.options = out_dir
                .as_deref()
                .map_or(Vec::new(), |folder| scripts::beside(folder).options);
            tools.facts.is_test = true;
            tools.artifacts = out_dir.as_deref().and_then(scripts::profile_of);
            tools.host = Some(host);
            return tools;
        }
        host.options = arguments.values("--cfg").map(CfgOption::parse).collect();
        let features = host
            .options
            .iter()
            .filter(|option| option.name == "feature");
        let externs = arguments
            .values("--extern")
            .filter_map(|each| each.split('=').next()?.rsplit(':').next());
        tools.facts = BuildFacts {
            features: Some(features.filter_map(|option| option.value.clone()).collect()),
            is_test: arguments.has("--test") || host.options.contains(&CfgOption::parse("test")),
            compiled: arguments.input().map(|root| CompiledCrate {
                root: root.into(),
                edition: Edition::named(arguments.value("--edition")).unwrap_or(Edition::FIRST),
                externs: externs.map(str::to_owned).collect(),
            }),
        };
        let is_wanted = |flag: &&str| CODEGEN_FLAGS.iter().any(|name| flag.starts_with(name));
        tools.flags = arguments
            .values("-C")
            .filter(is_wanted)
            .map(|flag| format!("-C{flag}"))
            .collect();
        tools
            .flags
            .extend(arguments.has("-O").then(|| "-O".to_owned()));
        tools.target = arguments.value("--target").map(str::to_owned);
        tools.artifacts = arguments
            .value("--out-dir")
            .and_then(|folder| Some(Path::new(folder).parent()?.to_owned()));
        tools.host = Some(host);
        tools
    }

    /// Cargo tells a build script through its environment. `own` are the options that it sets.
    pub fn for_build_script(own: &[String]) -> Self {
        let mut options: Vec<_> = own.iter().map(|option| CfgOption::parse(option)).collect();
        let mut tools = Self::default();
        let variables = variables();
        for (name, values) in &variables {
            let Some(name) = name.strip_prefix("CARGO_CFG_").map(str::to_lowercase) else {
                continue;
            };
            options.extend(values.split(',').map(|value| CfgOption {
                name: name.clone(),
                value: (!value.is_empty() || name.starts_with("target_")).then(|| value.to_owned()),
            }));
        }
        if let Ok(target) = env::var("TARGET") {
            // Before Rust 1.93 Cargo does not tell, but it builds the script with the same setting.
            options.extend(cfg!(debug_assertions).then(|| CfgOption::parse("debug_assertions")));
            let features = options.iter().filter(|option| option.name == "feature");
            tools.facts.features =
                Some(features.filter_map(|option| option.value.clone()).collect());
            tools.platform = OnceLock::from(Arc::from(options.clone()));
            tools.target = (env::var("HOST").as_ref() != Ok(&target)).then_some(target);
            tools.artifacts =
                env::var_os("OUT_DIR").and_then(|folder| scripts::profile_of(Path::new(&folder)));
        }
        tools.host = Some(Settings { options, variables });
        tools
    }

    /// Where answers are kept from one build to the next.
    fn memory(&self) -> Option<&Path> {
        self.artifacts
            .as_deref()
            .filter(|_| self.facts.compiled.is_some())
    }

    /// Whether something that was read depends on what a build script does.
    pub fn has_needed_script(&self) -> bool {
        self.has_needed_script.load(Ordering::Relaxed)
    }
}

impl Toolchain for Tools {
    fn build(&self) -> &BuildFacts {
        &self.facts
    }

    fn platform(&self) -> Arc<[CfgOption]> {
        let ask = || {
            let mut command = tool("RUSTC", "rustc");
            command.args(["--print", "cfg"]).args(&self.flags);
            command.args(
                self.target
                    .iter()
                    .map(|target| format!("--target={target}")),
            );
            // For a macro, this process is the compiler.
            let own = |_: &str| Vec::from_iter(env::current_exe());
            let printed = memory::recall(self.memory(), &format!("{command:?}"), own, || {
                output(&mut command)
            });
            printed
                .unwrap_or_else(|_| own_platform())
                .lines()
                .map(CfgOption::parse)
                .collect()
        };
        self.platform.get_or_init(ask).clone()
    }

    fn settings(&self, package: &PackageQuery) -> Settings {
        if let Some(host) = self.host.as_ref().filter(|_| package.is_host) {
            return host.clone();
        }
        let mut settings = Settings::default();
        if package.has_script {
            self.has_needed_script.store(true, Ordering::Relaxed);
            let usual = || scripts::usual_profile(package.workspace);
            settings = scripts::latest(&self.artifacts.clone().unwrap_or_else(usual), package.name);
        }
        settings
            .options
            .extend(scripts::flag_options(package.workspace));
        settings
    }

    fn packages(&self, query: &GraphQuery) -> Result<Arc<[Resolved]>, String> {
        cargo::packages(self, query)
    }

    fn folders(&self, query: &GraphQuery, package: &Resolved) -> Vec<PathBuf> {
        cargo::folders(self, query, package)
    }

    fn list(&self, folder: &Path) -> Vec<PathBuf> {
        entries(folder)
    }
}

pub fn entries(folder: &Path) -> Vec<PathBuf> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut paths: Vec<_> = entries.map(|entry| entry.path()).collect();
    paths.sort();
    paths
}

/// The program that a variable names, or else the usual one.
pub fn tool(variable: &str, usual: &str) -> Command {
    let named = env::var_os(variable).filter(|path| !path.is_empty());
    let mut command = Command::new(named.unwrap_or_else(|| OsString::from(usual)));
    command.stdin(Stdio::null());
    command
}

/// What a tool prints, or else its first complaint.
fn output(command: &mut Command) -> Result<String, String> {
    let answer = command.output().map_err(|error| {
        let reason = super::disk::reason(&error);
        format!(
            "`{}` did not start: {reason}",
            command.get_program().display()
        )
    })?;
    if answer.status.success() {
        return Ok(String::from_utf8_lossy(&answer.stdout).into_owned());
    }
    let said = String::from_utf8_lossy(&answer.stderr);
    let complaint = said.lines().find_map(|line| line.strip_prefix("error: "));
    Err(complaint.unwrap_or(said.trim()).to_owned())
}

fn variables() -> Vec<(String, String)> {
    let text =
        |(name, value): (OsString, OsString)| name.into_string().ok().zip(value.into_string().ok());
    env::vars_os().filter_map(text).collect()
}

/// For a machine without rustc.
fn own_platform() -> String {
    use env::consts::{ARCH, FAMILY, OS};
    format!(
        "{FAMILY}\ndebug_assertions\npanic=unwind\ntarget_family={FAMILY}\ntarget_os={OS}\n\
         target_arch={ARCH}\ntarget_pointer_width={}",
        usize::BITS
    )
}
