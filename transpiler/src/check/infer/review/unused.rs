//! The warning `unused-implicit`.

use crate::base::source::Span;
use crate::check::infer::names::NameScope;
use crate::check::resolve::Target;
use crate::check::typed::{Expression, ExpressionKind, Function, LocalId};
use crate::diagnostics::wording::review as wording;
use crate::front::syntax::tree::{self, Binder};

/// How a body uses a parameter, from least to most.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Usage {
    Never,
    HandedOn,
    Used,
}

pub fn warn_of_unused_implicits(
    names: &mut NameScope,
    own: Target,
    syntax: &tree::Function,
    function: &Function,
) {
    if names.reporter.has_errors() || !names.is_user_code() {
        return;
    }
    for (position, (written, parameter)) in syntax
        .parameters
        .iter()
        .zip(&function.parameters)
        .enumerate()
    {
        let (Binder::Implicit(name) | Binder::Group(name)) = &written.binder else {
            continue;
        };
        // A derived function has parameters that nobody wrote.
        if name.text.starts_with('_') || !names.input.text(written.span).contains('?') {
            continue;
        }
        let mut most = Usage::Never;
        function.for_each_child(&mut |part| {
            most = most.max(usage(part, parameter.local, (own, position)))
        });
        let removal = match (position.checked_sub(1), syntax.parameters.get(position + 1)) {
            (Some(previous), _) => Span {
                start: syntax.parameters[previous].span.end,
                ..written.span
            },
            (None, Some(next)) => Span {
                end: next.span.start,
                ..written.span
            },
            (None, None) => written.span,
        };
        if most != Usage::Used {
            names.reporter.warn(
                names.prefix,
                wording::unused_implicit(name, written.span, removal, most == Usage::HandedOn),
            );
        }
    }
}

/// `own` is the function, and the parameter's position in it. Passing the parameter to a recursive
/// call in that same position is no use of it.
fn usage(expression: &Expression, parameter: LocalId, own: (Target, usize)) -> Usage {
    let is_it = |each: &Expression| Target::of(each) == Some(Target::Local(parameter));
    match &expression.kind {
        _ if is_it(expression) => Usage::Used,
        ExpressionKind::Assign(local, _) if *local == parameter => Usage::Used,
        ExpressionKind::Call(callee, arguments) if Target::of(callee) == Some(own.0) => {
            let of_argument = |(position, each): (usize, &Option<Expression>)| {
                let each = each.as_ref()?;
                Some(if position == own.1 && is_it(each) {
                    Usage::HandedOn
                } else {
                    usage(each, parameter, own)
                })
            };
            arguments
                .iter()
                .enumerate()
                .filter_map(of_argument)
                .max()
                .unwrap_or(Usage::Never)
        }
        _ => {
            let mut most = Usage::Never;
            expression.for_each_child(&mut |child| most = most.max(usage(child, parameter, own)));
            most
        }
    }
}
