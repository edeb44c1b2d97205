//! Refuses top-level values that need themselves in order to be computed.

use crate::base::graph;
use crate::base::ids::Table;
use crate::check::infer::input::Input;
use crate::check::typed::{Body, Definition, DefinitionId, Expression, ExpressionKind};
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::names as wording;

pub fn value_cycles(
    input: &Input,
    definitions: &Table<DefinitionId, Definition>,
) -> Vec<Diagnostic> {
    let is_users_value =
        |each: &Definition| matches!(each.body, Body::Value(_)) && !input.is_library(each.module);
    if !definitions.values().any(is_users_value) {
        return Vec::new();
    }
    let error = |value: DefinitionId, cycle: &[DefinitionId]| {
        let others: Vec<_> = cycle
            .iter()
            .filter(|each| **each != value)
            .map(|each| (&*definitions[*each].name, definitions[*each].span))
            .collect();
        wording::value_cycle(&definitions[value].name, definitions[value].span, &others)
    };
    let bodies = || definitions.values().map(|definition| &definition.body);
    let needs: Table<DefinitionId, _> = bodies().map(direct_needs).collect();
    let mut errors = Vec::new();
    // A value that makes a call may need all that it mentions.
    for cycle in cycles(&bodies().map(mentions).collect()) {
        if let Some(value) = cycle.iter().find(|each| needs[**each].is_none()) {
            errors.push(error(*value, &cycle));
        }
    }
    // Any other needs only the values outside its lambdas.
    let direct = needs.values().map(|each| each.clone().unwrap_or_default());
    for cycle in cycles(&direct.collect()) {
        errors.push(error(cycle[0], &cycle));
    }
    errors
}

fn cycles(edges: &Table<DefinitionId, Vec<DefinitionId>>) -> Vec<Vec<DefinitionId>> {
    let mut components = graph::components(edges);
    components.retain(|component| graph::is_cyclic(component, edges));
    components
}

fn mentions(body: &Body) -> Vec<DefinitionId> {
    let mut found = Vec::new();
    let mut collect = |expression: &Expression| {
        expression.walk(&mut |part| {
            if let ExpressionKind::Global(definition, _) = part.kind {
                found.push(definition);
            }
        })
    };
    match body {
        Body::Function(function) => function.for_each_child(&mut collect),
        Body::Value(value) => collect(value),
        _ => {}
    }
    found
}

/// None for a value that makes a call.
fn direct_needs(body: &Body) -> Option<Vec<DefinitionId>> {
    fn collect(expression: &Expression, found: &mut Option<Vec<DefinitionId>>) {
        match &expression.kind {
            ExpressionKind::Call(..) => *found = None,
            ExpressionKind::Global(definition, _) => {
                if let Some(found) = found {
                    found.push(*definition);
                }
            }
            ExpressionKind::Lambda(_) => {}
            _ => expression.for_each_child(&mut |child| collect(child, found)),
        }
    }
    let mut found = Some(Vec::new());
    if let Body::Value(value) = body {
        collect(value, &mut found);
    }
    found
}
