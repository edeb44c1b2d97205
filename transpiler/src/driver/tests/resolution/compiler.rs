//! Asks the compiler.

use std::io;
use std::path::Path;

use crate::base::source::{Loader, Span};
use crate::check::infer::{Analysis, Detail, Resolution};
use crate::check::resolve::{ResolutionError, Target};
use crate::diagnostics::Code;
use crate::driver::{Options, Root, analyse};

use super::model::World;
use super::{Elaboration, Verdict};

struct Files<F>(F);

impl<F: Fn(&Path) -> io::Result<Vec<u8>>> Loader for Files<F> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        self.0(path)
    }
}

pub fn analysis(path: &Path, text: &str, read: impl Fn(&Path) -> io::Result<Vec<u8>>) -> Analysis {
    let options = Options {
        detail: Detail::Winners,
        ..Options::default()
    };
    stacker::grow(crate::base::limits::STACK_BYTES, || {
        analyse(
            Root {
                path,
                bytes: text.as_bytes(),
            },
            &mut Files(read),
            &options,
        )
    })
}

/// One for each goal. None for a goal that is past a limit.
pub fn verdicts(world: &World) -> Vec<Option<Verdict>> {
    let text = world.root_text();
    let analysis = analysis(Path::new("root.kk"), &text, |_| {
        Ok(world.imported_text().into_bytes())
    });
    let verdict = |number: usize| {
        let start = text.find(&format!("goal{number}()")).unwrap() as u32;
        let is_here = |span: Span| {
            span.start == start && analysis.sources[span.file].path.ends_with("root.kk")
        };
        let code = analysis
            .diagnostics
            .iter()
            .find(|each| is_here(each.label.span))
            .map(|each| each.code);
        let found = analysis
            .insight
            .uses
            .iter()
            .find(|each| is_here(each.span))
            .filter(|_| code != Some(Code::Limit))?;
        let resolution = &analysis.insight.resolutions[found.resolution];
        let (verdict, due) = match resolution.error {
            None => (
                Verdict::Unique(elaboration(&analysis, resolution, &[])),
                None,
            ),
            Some(ResolutionError::Missing(_)) => (Verdict::Missing, Some(Code::Unresolved)),
            Some(ResolutionError::Ambiguous(..)) => (Verdict::Ambiguous, Some(Code::Ambiguous)),
            Some(ResolutionError::Endless(_)) => (Verdict::Endless, Some(Code::Endless)),
        };
        assert_eq!(
            code.filter(|code| !code.is_warning()),
            due,
            "goal {number} of\n{text}"
        );
        Some(verdict)
    };
    (0..world.goals.len()).map(verdict).collect()
}

fn elaboration(analysis: &Analysis, resolution: &Resolution, path: &[String]) -> Elaboration {
    let mut all = Elaboration::new();
    for (parameter, premise) in &resolution.premises {
        let path = [path, &[parameter.to_string()]].concat();
        let premise = &analysis.insight.resolutions[*premise];
        all.extend(elaboration(analysis, premise, &path));
        all.insert(path, name(analysis, premise.winner.unwrap()));
    }
    all
}

pub fn name(analysis: &Analysis, target: Target) -> String {
    match target {
        Target::Definition(definition) => analysis.program.definitions[definition].name.to_string(),
        Target::Local(local) => analysis.program.locals[local].name.to_string(),
        other => format!("{other:?}"),
    }
}
