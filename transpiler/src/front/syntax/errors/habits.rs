//! Recognises the spellings of other languages, Rust above all, around the token where parsing
//! stopped.

use crate::diagnostics::wording::habits::Habit;
use crate::diagnostics::wording::syntax::Expected;
use crate::front::syntax::passage::Passage;
use crate::front::syntax::token::TokenKind;

/// The habit, and the token that shows it.
pub fn habit(passage: Passage, index: usize, expected: &[Expected]) -> Option<(Habit, usize)> {
    if expected == [Expected::Declaration] {
        return Some((of_declaration(passage, index), index));
    }
    let previous = index.checked_sub(1)?;
    of_previous(passage, previous)
        .map(|habit| (habit, previous))
        .or_else(|| Some((of_found(passage, index, expected)?, index)))
}

fn of_declaration(passage: Passage, index: usize) -> Habit {
    match passage.word(index) {
        "fn" | "def" | "func" | "function" => Habit::Fn,
        "let" | "const" | "static" => Habit::Let,
        "var" => Habit::TopLevelVar,
        "enum" | "data" => Habit::Enum,
        "use" | "mod" => Habit::Use,
        "impl" | "trait" | "class" | "instance" => Habit::Trait,
        "#" if passage.kind(index + 1) == TokenKind::OpenBracket => Habit::Attribute,
        "#" | "--" => Habit::Comment,
        _ => Habit::TopLevelStatement,
    }
}

fn of_previous(passage: Passage, previous: usize) -> Option<Habit> {
    let found = passage.kind(previous + 1);
    let starts_operand = found.is_leaf() || found == TokenKind::Prefix;
    Some(match passage.word(previous) {
        "let" if found == TokenKind::Mut => Habit::LetMut,

        "let" => Habit::Let,
        "mut" if found.is_name() => Habit::LetMut,
        "fn" | "def" if found.is_name() => Habit::Fn,
        "fun" if found == TokenKind::OpenParenthesis => Habit::Closure,
        "for" if starts_operand => Habit::For,
        "while" if found == TokenKind::Val => Habit::WhileLet,
        "var" if found == TokenKind::OpenParenthesis => Habit::VarPattern,
        "while" if starts_operand => Habit::While,
        "." if matches!(found, TokenKind::Integer | TokenKind::Float) => Habit::TupleIndex,

        _ => return None,
    })
}

fn of_found(passage: Passage, index: usize, expected: &[Expected]) -> Option<Habit> {
    let wants = |what| expected.contains(&what);
    let wants_type = wants(Expected::Type) || wants(Expected::TypeName) || wants(Expected::Field);
    let kind = passage.kind(index);
    let previous = passage.kind(index - 1);
    Some(match passage.word(index) {
        "=>" => Habit::FatArrow,
        "::" => Habit::Path,
        "->" if wants(Expected::Body) || wants(Expected::Colon) => Habit::ResultArrow,
        "!" if previous.is_name() && passage.touches_next(index - 1) => Habit::Macro,
        "?" if previous.ends_operand() => Habit::Try,
        "=" if wants(Expected::Assign) => Habit::Assign,
        ":=" if wants(Expected::Equals) => Habit::ValAssign,
        "=" if passage
            .tokens
            .iter()
            .take(3)
            .any(|token| token.kind == TokenKind::Type) =>
        {
            Habit::TypeEquals
        }
        "=" if wants(Expected::Then) => Habit::Compare,
        "=" if wants(Expected::LineEnd)
            && passage.word(statement_start(passage, index)) == "let" =>
        {
            Habit::Let
        }
        "=" if wants(Expected::LineEnd) => Habit::Assign,
        "," if wants(Expected::LineEnd) => Habit::CommaSeparator,
        ":" if wants(Expected::Comma) && previous.is_name() => Habit::NamedArgument,
        ":" if wants(Expected::Then) || wants(Expected::Branches) => Habit::BlockColon,
        "if" if wants(Expected::Arrow) => Habit::IfGuard,
        "@" if wants(Expected::Arrow) || wants(Expected::Comma) => Habit::AtPattern,
        "as" => Habit::Cast,
        "else" | "elif" => Habit::StrayElse,
        "and" | "or" if previous.ends_operand() => Habit::WordOperator,
        "&" | "&&" if wants_type => Habit::ReferenceType,
        "&" if wants(Expected::Parameter) => Habit::ReferenceParameter,
        "#" | "--" if passage.token(index).starts_line => Habit::Comment,

        "&" | "*" if wants(Expected::Expression) && passage.touches_next(index) => Habit::Borrow,
        "|" | "||" | "\\" if wants(Expected::Expression) => Habit::Closure,
        ".." if wants(Expected::Pattern) => Habit::RestPattern,
        _ if kind == TokenKind::Constructor && wants_type => Habit::CapitalType,
        _ if kind == TokenKind::Constructor && wants(Expected::Name) => Habit::CapitalName,
        _ if kind.is_name() && wants(Expected::Constructor) => Habit::LowercaseConstructor,
        _ if kind == TokenKind::Wildcard && wants(Expected::Expression) => Habit::WildcardValue,
        _ if kind == TokenKind::Implicit && wants_type => Habit::OptionalType,
        _ if kind.is_keyword() && (wants(Expected::Name) || wants(Expected::Parameter)) => {
            Habit::Keyword
        }
        _ if kind.is_keyword() && (wants(Expected::Pattern) || wants(Expected::Field)) => {
            Habit::Keyword
        }
        _ if kind.is_binary_operator() && wants(Expected::Name) => Habit::BareOperator,
        _ if passage.token(index).is_implied()
            && (wants(Expected::Body) || wants(Expected::Branches)) =>
        {
            Habit::Unindented
        }
        _ if passage.token(index).is_implied()
            && matches!(
                previous,
                TokenKind::Then | TokenKind::Else | TokenKind::Arrow | TokenKind::Equals
            ) =>
        {
            Habit::Unindented
        }
        _ if kind.is_leaf() && previous.is_name() && wants(Expected::LineEnd) => {
            Habit::Juxtaposition
        }
        _ => return None,
    })
}

fn statement_start(passage: Passage, index: usize) -> usize {
    let before = passage.tokens[..index]
        .iter()
        .rposition(|token| matches!(token.kind, TokenKind::Semicolon | TokenKind::OpenBrace));
    before.map_or(0, |separator| separator + 1)
}
