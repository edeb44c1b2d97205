//! Turns the rules that pest tried last into what a user would say is missing.

use pest::error::{Error, ErrorVariant, InputLocation};

use super::habits::habit;
use super::rewrites::rewrites;
use super::rust_forms::rust_form;
use super::unsupported::unsupported_near;
use crate::base::source::Span;
use crate::diagnostics::Diagnostic;
use crate::diagnostics::wording::syntax as wording;
use crate::diagnostics::wording::syntax::{Expected, Found};
use crate::front::syntax::grammar::Rule;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

pub fn explain(passage: Passage, goal: Rule, error: &Error<Rule>) -> Diagnostic {
    let (InputLocation::Pos(index) | InputLocation::Span((index, _))) = error.location;
    let ErrorVariant::ParsingError { positives, .. } = &error.variant else {
        return wording::nested_too_deeply(passage.span(index));
    };
    if let Some(diagnostic) = unsupported_near(passage, index) {
        return diagnostic;
    }
    let expected = if goal == Rule::whole_declaration
        && positives.contains(&Rule::function_declaration)
        && positives.contains(&Rule::import)
    {
        vec![Expected::Declaration]
    } else {
        summarise(positives)
    };
    let (span, found) = found(passage, index);
    let diagnostic = wording::unexpected(span, &expected, found);
    if let Some(fixes) = rust_form(passage, index) {
        return diagnostic.alternatives(fixes);
    }
    let Some((habit, token)) = habit(passage, index, &expected) else {
        return diagnostic;
    };
    match rewrites(passage, habit, token) {
        Some(ways) => diagnostic.alternatives(ways.into_iter().map(|edits| habit.fix(edits))),
        None => habit.advise(diagnostic, passage.span(token)),
    }
}

fn found(passage: Passage<'_>, index: usize) -> (Span, Found<'_>) {
    let token = passage.token(index);
    let mut span = passage.span(index);
    let found = match token.kind {
        TokenKind::OpenBrace if token.is_implied() => {
            span = passage.span(index + 1);
            Found::Indentation
        }
        TokenKind::Semicolon
            if token.is_implied()
                && !passage.token(index + 1).is_implied()
                && !passage.token(index + 1).starts_line =>
        {
            return found(passage, index + 1);
        }
        TokenKind::Glue => return found(passage, index + 1),
        _ if token.is_implied() => Found::LineEnd,
        TokenKind::String => Found::String,
        kind if kind.is_keyword() => Found::Keyword(passage.word(index)),
        _ => {
            let last = (index..)
                .step_by(2)
                .find(|&part| passage.kind(part + 1) != TokenKind::Glue)
                .unwrap_or(index);
            span = span.to(passage.span(last));
            Found::Text(passage.words(index, last))
        }
    };
    (span, found)
}

/// Leaves out what could also have come, but is rarely what was meant.
fn summarise(rules: &[Rule]) -> Vec<Expected> {
    let mut expected: Vec<_> = rules.iter().filter_map(|&rule| expectation(rule)).collect();
    expected.sort();
    expected.dedup();
    let mut prefer = |wanted: Expected, over: &[Expected]| {
        if expected.contains(&wanted) {
            expected.retain(|other| !over.contains(other));
        }
    };
    prefer(Expected::Then, &[Expected::Expression, Expected::Type]);
    prefer(Expected::Body, &[Expected::Expression, Expected::Type]);
    prefer(Expected::Expression, &[Expected::Pattern]);
    for end in [
        Expected::Comma,
        Expected::LineEnd,
        Expected::Equals,
        Expected::Assign,
        Expected::Target,
    ] {
        prefer(end, &[Expected::Type]);
    }
    expected
}

fn expectation(rule: Rule) -> Option<Expected> {
    Some(match rule {
        Rule::expression | Rule::subject | Rule::leaf => Expected::Expression,
        Rule::pattern | Rule::leaf_pattern => Expected::Pattern,
        Rule::parameter => Expected::Parameter,
        Rule::ty | Rule::result | Rule::named_type | Rule::parameter_type => Expected::Type,
        Rule::name | Rule::member => Expected::Name,
        Rule::type_name | Rule::type_parameter => Expected::TypeName,
        Rule::module_name => Expected::ModuleName,
        Rule::constructor_name => Expected::Constructor,
        Rule::field => Expected::Field,
        Rule::kind | Rule::kind_name => Expected::Kind,
        Rule::precedence => Expected::Precedence,
        Rule::string => Expected::String,
        Rule::target => Expected::Target,
        Rule::missing_arrow => Expected::Arrow,
        Rule::missing_assign => Expected::Assign,
        Rule::missing_body => Expected::Body,
        Rule::missing_branches => Expected::Branches,
        Rule::missing_close_bracket => Expected::CloseBracket,
        Rule::missing_close_parenthesis => Expected::CloseParenthesis,
        Rule::missing_colon => Expected::Colon,
        Rule::missing_comma => Expected::Comma,
        Rule::missing_end => Expected::LineEnd,
        Rule::missing_equals => Expected::Equals,
        Rule::missing_greater => Expected::Greater,
        Rule::missing_parameters => Expected::Parameters,
        Rule::missing_then => Expected::Then,
        _ => return None,
    })
}
