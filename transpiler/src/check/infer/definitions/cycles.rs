//! Refuses top-level values that need themselves in order to be computed.

use crate::base::graph;
use crate::base::ids::Table;
use crate::base::module::Origin;
use crate::check::infer::checker::Checker;
use crate::check::typed::{Body, DefinitionId, Expression, ExpressionKind};
use crate::diagnostics::wording::names as wording;

impl Checker<'_> {
    pub(super) fn report_value_cycles(&mut self) {
        let is_own_value = |each: &crate::check::typed::Definition| {
            matches!(each.body, Body::Value(_)) && self.units[each.module].origin == Origin::User
        };
        if !self.definitions.values().any(is_own_value) {
            return;
        }
        let mentioned: Table<_, _> = self
            .definitions
            .values()
            .map(|definition| mentions(&definition.body))
            .collect();
        // A value that calls nothing only needs the values outside its lambdas. Any other may need
        // all that it mentions.
        let needs: Table<DefinitionId, _> = self
            .definitions
            .values()
            .map(|definition| direct_needs(&definition.body))
            .collect();
        let direct: Table<_, _> = needs
            .values()
            .map(|needs| needs.clone().unwrap_or_default())
            .collect();
        let cyclic = |edges| {
            graph::components(edges)
                .into_iter()
                .filter(move |component| graph::is_cyclic(component, edges))
        };
        let by_call = cyclic(&mentioned).filter_map(|component| {
            Some((
                *component.iter().find(|each| needs[**each].is_none())?,
                component,
            ))
        });
        for (value, component) in
            by_call.chain(cyclic(&direct).map(|component| (component[0], component)))
        {
            let others = component
                .iter()
                .filter(|each| **each != value)
                .map(|each| &self.definitions[*each]);
            let others: Vec<_> = others.map(|each| (&*each.name, each.span)).collect();
            self.diagnostics.push(wording::value_cycle(
                &self.definitions[value].name,
                self.definitions[value].span,
                &others,
            ));
        }
    }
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
                found.iter_mut().for_each(|found| found.push(*definition))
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
