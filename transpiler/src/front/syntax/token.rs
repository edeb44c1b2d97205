//! Tokens. The grammar reads one character for each, so that pest never looks at a name, a comment
//! or a space.

/// Each value is the character that stands for the kind in `grammar.pest`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum TokenKind {
    Name = b'a',
    // The next six are names too, which mean more in some places.
    /// A standard type, which is therefore no effect.
    ValueType = b'b',
    Hint = b'c',
    Rust = b'd',
    Derive = b'e',
    Mut = b'f',
    /// A keyword of the Koka outside the subset.
    Outside = b'g',
    Constructor = b'h',
    Implicit = b'i',
    Integer = b'j',
    Float = b'k',
    Char = b'l',
    String = b'm',
    Wildcard = b'n',
    Operator = b'o',
    Arrow = b'p',
    BackArrow = b'q',
    Assign = b'r',
    DoubleColon = b's',
    /// A minus directly before a digit.
    Sign = b'-',
    Prefix = b'!',
    Ampersand = b'&',
    Caret = b'^',
    Question = b'?',
    Less = b'<',
    Greater = b'>',
    /// Has no text, and joins the parts of `>>` or `>=`: one operator in an expression, but two
    /// tokens in a type.
    Glue = b'~',
    Bar = b'|',
    Colon = b':',
    Equals = b'=',
    Dot = b'.',
    Comma = b',',
    Semicolon = b';',
    OpenParenthesis = b'(',
    CloseParenthesis = b')',
    OpenBracket = b'[',
    CloseBracket = b']',
    OpenBrace = b'{',
    CloseBrace = b'}',
    Abstract = b'A',
    Alias = b'B',
    As = b'C',
    Elif = b'D',
    Else = b'E',
    Extern = b'F',
    Fn = b'G',
    Forall = b'H',
    Fun = b'I',
    If = b'J',
    Import = b'K',
    In = b'L',
    Infix = b'M',
    Match = b'N',
    Module = b'O',
    Pub = b'P',
    Return = b'Q',
    Struct = b'R',
    Then = b'S',
    Type = b'T',
    Val = b'U',
    Var = b'V',
    With = b'W',
    /// Text that is no token.
    Invalid = b'#',
    /// Follows the last token of a declaration.
    End = b'$',
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub kind: TokenKind,
    pub starts_line: bool,
    pub start: u32,
    pub end: u32,
}

impl Token {
    /// A token that the text only implies, such as the brace of an indented block.
    pub fn implied(kind: TokenKind, offset: u32) -> Self {
        Self {
            kind,
            starts_line: false,
            start: offset,
            end: offset,
        }
    }

    pub fn is_implied(self) -> bool {
        self.start == self.end
    }
}

impl TokenKind {
    pub fn of_word(word: &str) -> Self {
        match word {
            "abstract" => TokenKind::Abstract,
            "alias" => TokenKind::Alias,
            "as" => TokenKind::As,
            "elif" => TokenKind::Elif,
            "else" => TokenKind::Else,
            "extern" => TokenKind::Extern,
            "fn" => TokenKind::Fn,
            "forall" => TokenKind::Forall,
            "fun" => TokenKind::Fun,
            "if" => TokenKind::If,
            "import" => TokenKind::Import,
            "in" => TokenKind::In,
            "infix" | "infixl" | "infixr" => TokenKind::Infix,
            "match" => TokenKind::Match,
            "module" => TokenKind::Module,
            "pub" => TokenKind::Pub,
            "return" => TokenKind::Return,
            "struct" => TokenKind::Struct,
            "then" => TokenKind::Then,
            "type" => TokenKind::Type,
            "val" => TokenKind::Val,
            "var" => TokenKind::Var,
            "with" => TokenKind::With,
            "rust" => TokenKind::Rust,
            "derive" => TokenKind::Derive,
            "mut" => TokenKind::Mut,
            "int" | "int32" | "int64" | "float64" | "bool" | "char" | "string" | "order"
            | "list" | "maybe" | "either" | "vector" => TokenKind::ValueType,
            "value" | "ref" | "reference" | "inline" | "noinline" | "fip" | "fbip" | "tail"
            | "con" | "div" | "rec" | "co" => TokenKind::Hint,
            "effect" | "handler" | "handle" | "mask" | "ctl" | "ctx" | "lazy" | "open"
            | "extend" | "exists" | "some" | "override" => TokenKind::Outside,
            _ => TokenKind::Name,
        }
    }

    pub fn of_symbols(symbols: &str) -> Self {
        match symbols {
            "->" => TokenKind::Arrow,
            "<-" => TokenKind::BackArrow,
            ":=" => TokenKind::Assign,
            "::" => TokenKind::DoubleColon,
            "!" | "~" => TokenKind::Prefix,
            "&" => TokenKind::Ampersand,
            "^" => TokenKind::Caret,
            "?" => TokenKind::Question,
            "<" => TokenKind::Less,
            ">" => TokenKind::Greater,
            "|" => TokenKind::Bar,
            ":" => TokenKind::Colon,
            "=" => TokenKind::Equals,
            "." => TokenKind::Dot,
            _ => TokenKind::Operator,
        }
    }

    pub fn is_name(self) -> bool {
        (TokenKind::Name as u8..=TokenKind::Outside as u8).contains(&(self as u8))
    }

    /// A name, a constructor, an implicit, a literal or a wildcard.
    pub fn is_leaf(self) -> bool {
        (TokenKind::Name as u8..=TokenKind::Wildcard as u8).contains(&(self as u8))
    }

    pub fn is_keyword(self) -> bool {
        (self as u8).is_ascii_uppercase()
    }

    pub fn is_binary_operator(self) -> bool {
        matches!(
            self,
            TokenKind::Operator
                | TokenKind::Ampersand
                | TokenKind::Caret
                | TokenKind::Less
                | TokenKind::Greater
        )
    }

    pub fn ends_operand(self) -> bool {
        self.is_leaf() || matches!(self, TokenKind::CloseParenthesis | TokenKind::CloseBracket)
    }

    pub fn starts_declaration(self) -> bool {
        use TokenKind::*;
        matches!(
            self,
            Abstract | Alias | Extern | Fun | Import | Infix | Module | Pub | Struct | Type | Val
        )
    }

    pub fn can_be_in_type(self) -> bool {
        use TokenKind::*;
        self.is_name()
            || matches!(
                self,
                Wildcard | Implicit | Constructor | Forall | Arrow | Colon | DoubleColon | Question
            )
            || matches!(self, Ampersand | Less | Greater | Glue | Bar | Comma)
            || matches!(
                self,
                OpenParenthesis | CloseParenthesis | OpenBracket | CloseBracket
            )
    }

    pub fn closer(self) -> Option<TokenKind> {
        match self {
            TokenKind::OpenParenthesis => Some(TokenKind::CloseParenthesis),
            TokenKind::OpenBracket => Some(TokenKind::CloseBracket),
            TokenKind::OpenBrace => Some(TokenKind::CloseBrace),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        matches!(
            self,
            TokenKind::CloseParenthesis | TokenKind::CloseBracket | TokenKind::CloseBrace
        )
    }
}
