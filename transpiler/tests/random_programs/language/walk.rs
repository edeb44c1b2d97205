//! The parts of each form. Shrinking and the rules need to know no more about a new one.

use super::Step;
use std::rc::Rc;

use super::{Callee, Expr, Form, Program};

/// Lists the parts in the order of the text, behind either kind of reference.
macro_rules! parts {
    ($form:expr, $open:expr $(, $mutable:tt)?) => {{
        let mut parts: Vec<&$($mutable)? Expr> = Vec::new();
        match $form {
            Form::Unit | Form::Number(_) | Form::Text(_) | Form::Local(_) | Form::Instance(_) => {}
            Form::Jump(_) => {}
            Form::For { items: first, body, .. } | Form::While { condition: first, body } => {
                parts.push(first);
                parts.push(body);
            }
            Form::Store(store) => {
                for step in &$($mutable)? store.path {
                    if let Step::Slot(index) = step {
                        parts.push(index);
                    }
                }
                parts.push(&$($mutable)? store.value);
            }
            Form::Resolved(part)
            | Form::Select(part, _)
            | Form::Assign(_, part)
            | Form::Return(part) => parts.push(part),
            Form::Construct(_, fields) => parts.extend(fields),
            Form::Update { original, value, .. } => {
                parts.push(original);
                parts.push(value);
            }
            Form::Call(call) => {
                if let Callee::Closure(closure) = &$($mutable)? call.callee {
                    parts.push(closure);
                }
                for argument in &$($mutable)? call.arguments {
                    parts.push(&$($mutable)? argument.value);
                }
            }
            Form::Lambda(lambda) => parts.push(&$($mutable)? $open(lambda).body),
            Form::Then(statement, rest) => {
                parts.push(&$($mutable)? statement.value);
                parts.push(rest);
            }
            Form::If { condition, then, otherwise } => {
                parts.push(condition);
                parts.push(then);
                parts.push(otherwise);
            }
            Form::Match(subject, branches) => {
                parts.push(subject);
                for branch in branches {
                    parts.extend(&$($mutable)? branch.guard);
                    parts.push(&$($mutable)? branch.body);
                }
            }
        }
        parts
    }};
}

impl Expr {
    pub fn parts(&self) -> Vec<&Expr> {
        parts!(&self.form, Rc::as_ref)
    }

    pub fn parts_mut(&mut self) -> Vec<&mut Expr> {
        parts!(&mut self.form, Rc::make_mut, mut)
    }

    /// Itself and all that is inside it, each before its parts.
    pub fn descendants(&self) -> Vec<&Expr> {
        let mut found = Vec::new();
        let mut pending = vec![self];
        while let Some(next) = pending.pop() {
            found.push(next);
            pending.extend(next.parts().into_iter().rev());
        }
        found
    }

    pub fn callee(&self) -> Option<&Callee> {
        match &self.form {
            Form::Call(call) => Some(&call.callee),
            _ => None,
        }
    }
}

impl Program {
    /// The numbers of `main` and of the functions that it reaches.
    pub fn reached(&self) -> Vec<usize> {
        let mut reached = vec![0];
        let mut pending = vec![0];
        while let Some(index) = pending.pop() {
            for expr in self.functions[index].lambda.body.descendants() {
                if let Some(&Callee::Function(callee)) = expr.callee()
                    && !reached.contains(&callee)
                {
                    reached.push(callee);
                    pending.push(callee);
                }
            }
        }
        reached
    }

    pub fn expressions(&self) -> Vec<&Expr> {
        let body = |index: usize| self.functions[index].lambda.body.descendants();
        self.reached().into_iter().flat_map(body).collect()
    }
}
