//! The argument for an implicit that a call leaves out.

use super::Walker;
use super::arguments::{Arguments, Call};
use super::lending::Binding;
use super::scope::{EntryKind, Found, Lookup};
use super::values;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::attribute::{self as wording, Wanted};
use crate::entry::attribute::edit::Piece;
use crate::entry::attribute::model::{Parameter, Passing, Route, Signature, Unreachable};
use crate::entry::attribute::source::unraw;
use crate::front::crates::Meaning;

/// Functions that are passed as implicits of one another.
const MOST_FUNCTIONS: usize = 6;

#[derive(Clone, Copy)]
enum Phantom {
    Line,
    File,
    Module,
    FileLine,
}

impl Walker<'_, '_> {
    pub(super) fn supply(
        &mut self,
        signature: &Signature,
        parameter: &Parameter,
        call: Call,
        depth: usize,
        pieces: &mut Vec<Piece>,
    ) {
        let before = pieces.len();
        let is_direct = matches!(signature.route, Route::Direct);
        if let Err(error) = self.try_supply(signature, parameter, call, depth, pieces) {
            pieces.push(Piece::Error(error));
        }
        if !is_direct && pieces.len() > before {
            pieces.splice(
                before..before,
                [Piece::Name(parameter.name.clone()), Piece::Mark('=')],
            );
        }
    }

    fn try_supply(
        &mut self,
        signature: &Signature,
        parameter: &Parameter,
        call: Call,
        depth: usize,
        pieces: &mut Vec<Piece>,
    ) -> Result<(), Box<Diagnostic>> {
        let name = &parameter.name;
        let Lookup { found, doubt } = self.lookup(unraw(name), call.anchor, self.scope);
        let phantom = Phantom::named(name);
        let wanted = || Wanted {
            function: &signature.name,
            name,
            ty: parameter.ty.as_ref().map_or("…", |ty| ty.text()),
        };
        let source = self.source;
        let span = || source.span(call.name);
        let binding = match (found, doubt, phantom, &parameter.default) {
            (Found::Nothing, None, None, None) => {
                return Err(Box::new(wording::unbound(
                    span(),
                    wanted(),
                    self.function_name(),
                )));
            }
            (Found::Nothing, None, Some(phantom), _) => {
                pieces.extend(phantom.pieces(parameter, call));
                return Ok(());
            }
            (Found::Nothing, None, None, Some(default)) => {
                let code = self
                    .model
                    .default(signature, parameter, default, self.module());
                let refuse = |Unreachable(part)| wording::hidden_default(span(), wanted(), &part);
                pieces.push(Piece::Code(code.map_err(refuse)?));
                return Ok(());
            }
            (Found::Nothing, Some(_), None, None) => Binding::Unsure,
            (Found::Nothing, Some(binder), ..) => {
                let binder = match self.is_mark(binder + 1, b'!') {
                    true => format!("`{}!`", self.name(binder)),
                    false => "the output of another macro".to_owned(),
                };
                return Err(Box::new(wording::maybe_bound(span(), wanted(), &binder)));
            }
            (_, Some(_), ..) => Binding::Unsure,
            (Found::Variable(entry), ..) => match &self.entries[entry].kind {
                EntryKind::Variable(variable) => Binding::Variable(variable.clone()),
                _ => Binding::Unsure,
            },
            (Found::Item(meaning), ..) => {
                if let Meaning::Item(item) = meaning
                    && let Some(function) = self.model.callee(item)
                {
                    if depth >= MOST_FUNCTIONS {
                        return Err(Box::new(wording::endless(span(), wanted())));
                    }
                    return self.pass_function(&function, parameter, call, depth, pieces);
                }
                Binding::Item
            }
        };
        let variable = Piece::Name(name.clone());
        match (signature.route, phantom) {
            (_, Some(Phantom::Line)) => pieces.extend([variable, Piece::code(" as _")]),
            (Route::Program(_), Some(_)) => pieces.extend([Piece::Mark('&'), variable]),
            (Route::Program(_), None) => {}
            (Route::Direct, _) => self.pass(variable, &binding, signature, parameter, pieces),
        }
        Ok(())
    }

    /// The binding is a function with implicits of its own.
    fn pass_function(
        &mut self,
        function: &Signature,
        parameter: &Parameter,
        call: Call,
        depth: usize,
        pieces: &mut Vec<Piece>,
    ) -> Result<(), Box<Diagnostic>> {
        let count = function.required();
        let Some(mut completion) =
            self.completion(function, call, &Arguments::counted(count), depth + 1)
        else {
            return Ok(());
        };
        if let Some(at) = completion
            .pieces
            .iter()
            .position(|it| matches!(it, Piece::Error(_)))
            && let Piece::Error(error) = completion.pieces.swap_remove(at)
        {
            return Err(error);
        }
        match parameter.passing {
            Passing::Lent(_) => pieces.push(Piece::Mark('&')),
            Passing::LentMutably(_) => pieces.push(Piece::code("&mut ")),
            _ => {}
        }
        pieces.extend(values::closure(
            Piece::Name(parameter.name.clone()),
            &vec![""; count],
            completion,
        ));
        Ok(())
    }
}

impl Phantom {
    fn named(name: &str) -> Option<Self> {
        match name.as_bytes() {
            b"kk_line" => Some(Self::Line),
            b"kk_file" => Some(Self::File),
            b"kk_module" => Some(Self::Module),
            b"kk_file_line" => Some(Self::FileLine),
            _ => None,
        }
    }

    fn pieces(self, parameter: &Parameter, call: Call) -> Vec<Piece> {
        let mut pieces = match self {
            Self::Line => return vec![Piece::Line(call.name), Piece::code(" as _")],
            Self::File => vec![Piece::code("::core::file!()")],
            Self::Module => vec![Piece::code("::core::module_path!()")],
            Self::FileLine => {
                let file = Piece::code("::core::file!(), \"(\", ");
                let parts = vec![file, Piece::Line(call.name), Piece::code(", \")\"")];
                vec![Piece::code("::core::concat!"), Piece::Parentheses(parts)]
            }
        };
        if matches!(parameter.passing, Passing::Cloned) {
            pieces.push(Piece::code(".into()"));
        }
        pieces
    }
}
