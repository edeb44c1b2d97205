//! Turns a function's calls of itself into a loop, when they come last or directly under
//! constructors.

use super::cycles::Exempt;
use super::frames;
use super::sites::{Recursion, Site, expose_site};
use crate::back::ir::{Expr, Op, Program, Type};

pub fn loop_self_calls(program: &mut Program, exempt: &Exempt) {
    for id in program.functions.ids() {
        if exempt.contains(&id)
            || !program.functions[id]
                .body
                .any(&mut |expr| expr.callee() == Some(id))
        {
            continue;
        }
        program.rewrite(id, |program, body| {
            body.for_each_result(&mut |result| expose_site(program, id, result))
        });
        let recursion = Recursion::of(program, id);
        program.rewrite(id, |program, body| loop_body(program, &recursion, body));
    }
}

fn loop_body(program: &mut Program, recursion: &Recursion, body: &mut Expr) {
    let mut sites = Vec::new();
    body.for_each_result(&mut |result| sites.extend(recursion.site(program, result)));
    if sites.is_empty() {
        return;
    }
    let mut placeholder = None;
    if sites.iter().any(|site| !site.path.is_empty()) {
        placeholder = program.placeholder(&body.ty, body.span);
        if placeholder.is_none() || sites.iter().any(|site| !site.is_last_work) {
            return frames::loop_with_frames(program, recursion, body);
        }
    }
    body.for_each_result(&mut |result| {
        if let Some(site) = recursion.site(program, result) {
            result.replace(|result| jump(recursion, result, site, placeholder.as_ref()));
        }
    });
    let placeholder = placeholder.map(Box::new);
    let ty = body.ty.clone();
    body.replace(|body| body.wrap(ty, |body| Op::Repeat { placeholder, body }));
}

/// Builds the constructors around the call, with a hole for its result, and starts the next round.
fn jump(recursion: &Recursion, mut result: Expr, site: Site, placeholder: Option<&Expr>) -> Expr {
    let Some(placeholder) = placeholder.filter(|_| !site.path.is_empty()) else {
        return recursion.again(result);
    };
    let call = std::mem::replace(site.call(&mut result), placeholder.clone());
    let extend = result.wrap(Type::UNIT, |value| Op::Extend {
        value,
        path: site.path,
    });
    Expr::bind(None, extend, recursion.again(call))
}
