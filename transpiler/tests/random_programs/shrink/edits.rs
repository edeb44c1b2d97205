//! The small changes that keep a program well typed.

use crate::language::{Callee, Expr, Form, Keyword, Pattern, Program, Role, smallest};
use crate::print;

/// Edits are applied from the greatest down, so that none moves what a later one points at.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Edit {
    MakePrivate {
        function: usize,
    },
    DropParameter {
        function: usize,
        position: usize,
    },
    /// `path` leads from the function's body through the positions of parts.
    Rewrite {
        function: usize,
        path: Vec<usize>,
        rewrite: Rewrite,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rewrite {
    Smallest,
    /// Puts a part of the same type in the place of the whole.
    Hoist(usize),
    /// Evaluates a part for its effects, and then gives the smallest value.
    KeepEffects(usize),
    DropBranch(usize),
    DropGuard(usize),
}

/// Each edit, with a description that stays the same while other parts of the program change.
pub fn all(program: &Program) -> Vec<(Edit, String)> {
    let mut edits = Vec::new();
    for function in program.reached() {
        let definition = &program.functions[function];
        if function > 0 && definition.keyword == Keyword::PubFun {
            edits.push((Edit::MakePrivate { function }, format!("pub {function}")));
        }
        for (position, parameter) in definition.lambda.parameters.iter().enumerate() {
            // Only a witness tells the caller's types, and only its premise those of a rule.
            let is_group = matches!(
                definition.lambda.signature.slots[position].role,
                Role::Group(_)
            );
            if !(parameter.local.is_witness() || (is_group && position == 0)) {
                let description = format!("{:?}", parameter.local);
                edits.push((Edit::DropParameter { function, position }, description));
            }
        }
        collect(
            program,
            &definition.lambda.body,
            function,
            &mut Vec::new(),
            &mut edits,
        );
    }
    edits
}

fn collect(
    program: &Program,
    expr: &Expr,
    function: usize,
    path: &mut Vec<usize>,
    edits: &mut Vec<(Edit, String)>,
) {
    let parts = expr.parts();
    let text = print::excerpt(program, expr);
    let mut rewrites = vec![Rewrite::Smallest];
    // A lambda's body has its own effects, and its own `return`.
    if !matches!(expr.form, Form::Lambda(_)) {
        rewrites.extend((0..parts.len()).map(Rewrite::Hoist));
        rewrites.extend((0..parts.len()).map(Rewrite::KeepEffects));
    }
    if let Form::Match(_, branches) = &expr.form {
        rewrites.extend((0..branches.len()).map(Rewrite::DropBranch));
        rewrites.extend((0..branches.len()).map(Rewrite::DropGuard));
    }
    for rewrite in rewrites {
        if rewritten(expr, rewrite).is_some() {
            let description = format!("{function} {rewrite:?} {text}");
            edits.push((
                Edit::Rewrite {
                    function,
                    path: path.clone(),
                    rewrite,
                },
                description,
            ));
        }
    }
    // What the compiler finds cannot be changed from here.
    if matches!(expr.form, Form::Resolved(_)) {
        return;
    }
    for (position, part) in parts.into_iter().enumerate() {
        path.push(position);
        collect(program, part, function, path, edits);
        path.pop();
    }
}

fn rewritten(expr: &Expr, rewrite: Rewrite) -> Option<Expr> {
    let part = |position: usize| expr.parts().get(position).copied().cloned();
    match rewrite {
        Rewrite::Smallest => smallest(&expr.ty),
        Rewrite::Hoist(position) => part(position).filter(|part| part.ty == expr.ty),
        Rewrite::KeepEffects(position) => {
            let has_effects = |part: &Expr| part.ty.is_first_order() && !part.parts().is_empty();
            let part = part(position).filter(has_effects)?;
            Some(smallest(&expr.ty)?.after(part.discarded()))
        }
        Rewrite::DropBranch(position) | Rewrite::DropGuard(position) => {
            let mut result = expr.clone();
            let Form::Match(_, branches) = &mut result.form else {
                return None;
            };
            if rewrite == Rewrite::DropGuard(position) {
                branches.get_mut(position)?.guard.take()?;
                return Some(result);
            }
            let (last, others) = branches.split_last()?;
            let takes_all = last.guard.is_none() && is_irrefutable(&last.pattern);
            if !takes_all || position >= others.len() {
                return None;
            }
            branches.remove(position);
            Some(result)
        }
    }
}

fn is_irrefutable(pattern: &Pattern) -> bool {
    match pattern {
        Pattern::Any => true,
        Pattern::Bind(_, inner) => is_irrefutable(inner),
        _ => false,
    }
}

pub fn apply(program: &Program, edits: &[Edit]) -> Program {
    let mut program = program.clone();
    let mut edits = edits.to_vec();
    edits.sort();
    for edit in edits.into_iter().rev() {
        match edit {
            Edit::MakePrivate { function } => program.functions[function].keyword = Keyword::Fun,
            Edit::DropParameter { function, position } => {
                let lambda = &mut program.functions[function].lambda;
                lambda.parameters.remove(position);
                std::sync::Arc::make_mut(&mut lambda.signature)
                    .slots
                    .remove(position);
                for caller in &mut program.functions {
                    drop_argument(&mut caller.lambda.body, function, position);
                }
            }
            Edit::Rewrite {
                function,
                path,
                rewrite,
            } => {
                let body = &mut program.functions[function].lambda.body;
                let expr = path
                    .iter()
                    .fold(body, |expr, &at| expr.parts_mut().swap_remove(at));
                if let Some(result) = rewritten(expr, rewrite) {
                    *expr = result;
                }
            }
        }
    }
    program
}

fn drop_argument(expr: &mut Expr, function: usize, position: usize) {
    if let Form::Call(call) = &mut expr.form
        && matches!(call.callee, Callee::Function(callee) if callee == function)
    {
        call.arguments.remove(position);
    }
    for part in expr.parts_mut() {
        drop_argument(part, function, position);
    }
}
