//! Says which programs fail and how, and leaves each in a file beside what it should print.

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

use crate::failure::{Failure, Symptom};
use crate::sample::Sample;
use crate::settings::Settings;
use crate::shrink::shrink;
use crate::support::{in_parallel, write};
use crate::toolchain::Toolchain;

pub fn report(
    settings: &Settings,
    toolchain: &Toolchain,
    failures: &BTreeMap<usize, Failure>,
) -> String {
    let name = format!("random-programs-{}", settings.seed);
    let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
    let mut numbers: BTreeMap<&Symptom, Vec<usize>> = BTreeMap::new();
    for (&number, failure) in failures {
        numbers.entry(&failure.symptom).or_default().push(number);
        let sample = Sample::numbered(settings, number);
        save(&folder, &format!("program{number}"), &sample, failure);
    }
    let chosen = numbers
        .values()
        .flat_map(|alike| alike.iter().take(settings.shrink));
    let mut lines = in_parallel(&chosen.collect::<Vec<_>>(), |&&number| {
        let sample = Sample::numbered(settings, number);
        let (sample, failure) = shrink(toolchain, sample, failures[&number].clone());
        let path = save(&folder, &format!("shrunk{number}"), &sample, &failure);
        format!(
            "program {number}: {}\nshrunk to {}\n{}{}\n",
            failure.symptom,
            path.display(),
            sample.text,
            failure.details
        )
    });
    for (symptom, alike) in &numbers {
        lines.push(format!("{symptom}: programs {alike:?}"));
    }
    lines.push(format!(
        "program N is in {}",
        folder.join("programN.kk").display()
    ));
    lines.join("\n")
}

/// Writes the program, its output, and what went wrong.
fn save(folder: &Path, name: &str, sample: &Sample, failure: &Failure) -> PathBuf {
    let path = folder.join(name).with_extension("kk");
    write(&path, &sample.text);
    write(&path.with_extension("out"), &sample.expected.output);
    write(&path.with_extension("txt"), &failure.details);
    path
}
