//! Each of the library's additions yields to whatever a program could mean by its name before.

use std::io;
use std::path::Path;

use implik_std::prelude::MODULES;

use crate::base::module::Visibility;
use crate::base::name::base_name;
use crate::base::parameter::Role;
use crate::base::source::Loader;
use crate::base::stack::with_large_stack;
use crate::check::infer::{Analysis, Detail, LibraryCheck};
use crate::check::resolve::{ResolutionError, Target};
use crate::check::typed::{Definition, TypePrinter};
use crate::check::types::Type;
use crate::driver::{Options, Root, analyse};

struct Addition {
    module: String,
    name: String,
    /// The types of its required parameters. None for a value.
    parameters: Option<Vec<String>>,
}

/// Serves this text as the module `own`.
struct OwnModule<'a>(&'a str);

impl Loader for OwnModule<'_> {
    fn read(&mut self, path: &Path) -> io::Result<Vec<u8>> {
        if path.ends_with("own.kk") {
            Ok(self.0.into())
        } else {
            Err(io::ErrorKind::NotFound.into())
        }
    }
}

fn analysis(text: &str, own: &str, library: LibraryCheck) -> Analysis {
    let options = Options {
        detail: Detail::Winners,
        library,
        ..Options::default()
    };
    let root = Root {
        path: Path::new("root.kk"),
        bytes: text.as_bytes(),
    };
    analyse(root, &mut OwnModule(own), &options)
}

fn is_addition(analysis: &Analysis, definition: &Definition) -> bool {
    analysis.units[definition.module].is_addition(definition.span)
}

fn for_each_addition(test: impl Fn(&Addition) + Send + Sync) {
    with_large_stack(|| {
        let imports = MODULES.iter().map(|(name, _)| format!("import {name}\n"));
        let all = analysis(&imports.collect::<String>(), "", LibraryCheck::All);
        let program = &all.program;
        let mut count = 0;
        for definition in program.definitions.values() {
            if definition.visibility == Visibility::Private || !is_addition(&all, definition) {
                continue;
            }
            let mut printer = TypePrinter::new(&program.types, &program.data);
            let parameters = match &program.types[definition.ty] {
                Type::Function(function) => {
                    let required = function
                        .parameters
                        .iter()
                        .filter(|each| each.role == Role::Required);
                    Some(required.map(|each| printer.print(each.ty)).collect())
                }
                _ => None,
            };
            test(&Addition {
                module: program.modules[definition.module].name.to_string(),
                name: base_name(&definition.name).to_owned(),
                parameters,
            });
            count += 1;
        }
        assert!(count > 100, "only {count} additions were found");
    });
}

impl Addition {
    /// One text for each parameter, from its position and its type.
    fn each(&self, write: impl Fn(usize, &str) -> String) -> String {
        let types = self.parameters.iter().flatten().enumerate();
        let texts: Vec<_> = types.map(|(at, ty)| write(at, ty)).collect();
        texts.join(", ")
    }

    /// Of the program's own, which fits wherever the addition does.
    fn rival(&self, qualifier: &str) -> String {
        let name = &self.name;
        if self.parameters.is_none() {
            return format!("pub val {qualifier}{name} = ()\n");
        }
        let parameters = self.each(|at, _| format!("x{at} : a{at}"));
        format!("pub fun {qualifier}{name}({parameters}) : () = ()\n")
    }

    /// A function that uses the name on its parameters.
    fn user(&self, parameter: impl Fn(usize, &str) -> String) -> String {
        let name = &self.name;
        let arguments = self.each(|at, _| format!("x{at}"));
        let body = match (&self.parameters, arguments.strip_prefix("x0")) {
            (None, _) => name.clone(),
            // After a dot, a keyword is a name too.
            (_, Some(rest)) if self.is_word() => {
                format!("x0.{name}({})", rest.trim_start_matches(", "))
            }
            _ => format!("{name}({arguments})"),
        };
        format!("fun user({})\n  {body}\n", self.each(parameter))
    }

    fn is_word(&self) -> bool {
        !self.name.starts_with('(')
    }

    fn is_keyword(&self) -> bool {
        self.name == "then"
    }

    /// Checks that no addition wins or ties anywhere in this program.
    fn analyse(&self, text: &str, own: &str) -> Analysis {
        let text = format!("import {}\n{text}", self.module);
        let analysis = analysis(&text, own, LibraryCheck::default());
        for resolution in analysis.insight.resolutions.values() {
            let tied = match &resolution.error {
                Some(ResolutionError::Ambiguous(_, tied)) => &tied[..],
                _ => &[],
            };
            for target in resolution.winner.iter().chain(tied) {
                if let Target::Definition(id) = *target {
                    let definition = &analysis.program.definitions[id];
                    assert!(!is_addition(&analysis, definition), "{text}");
                }
            }
        }
        analysis
    }

    fn assert_yields(&self, text: &str, own: &str) {
        let mut diagnostics = self.analyse(text, own).diagnostics;
        diagnostics.retain(|each| !each.code.is_warning());
        assert_eq!(diagnostics, [], "{text}");
    }
}

#[test]
fn a_definition_of_the_program_wins() {
    for_each_addition(|addition| {
        let user = addition.user(|at, ty| format!("x{at} : {ty}"));
        for qualifier in ["", "mine/", "default/"] {
            if !(qualifier.is_empty() && addition.is_keyword()) {
                addition.assert_yields(&(addition.rival(qualifier) + &user), "");
            }
        }
        addition.assert_yields(&format!("import own\n{user}"), &addition.rival("default/"));
    });
}

#[test]
fn a_field_and_an_implicit_parameter_win() {
    for_each_addition(|addition| {
        let name = &addition.name;
        if addition.is_word() && !addition.is_keyword() {
            let text = format!(
                "struct holder( {name} : int )\n\
                 fun field( h : holder ) h.{name}\n\
                 fun parameter( ?{name} : int ) : int = {name}\n"
            );
            addition.assert_yields(&text, "");
        }
    });
}

#[test]
fn an_implicit_that_was_missing_stays_missing_if_another_candidate_needs_none() {
    for_each_addition(|addition| {
        let name = &addition.name;
        let ty = match addition.parameters {
            Some(_) => format!("({}) -> e r", addition.each(|_, ty| ty.to_owned())),
            None => "r".to_owned(),
        };
        let text = format!(
            "fun near/probe( x : int, ?{name} : {ty} ) : int = x\n\
             fun default/probe( x : int ) : int = x\n\
             fun user() probe(1)\n"
        );
        addition.assert_yields(&text, "");
    });
}

#[test]
fn a_namesake_on_unknown_types_is_chosen_as_before() {
    for_each_addition(|addition| {
        let user = addition.user(|at, _| format!("x{at}"));
        // The library's namesakes may tie with this one, but no addition may.
        let own = format!("{}{user}", addition.rival("default/"));
        addition.analyse(&own, "");
    });
}
