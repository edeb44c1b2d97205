//! Tokens. The grammar reads one character for each, so that pest never looks at a name, a comment
//! or a space.

/// Each value is the character that stands for the kind in `grammar.pest`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Kind {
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
    pub kind: Kind,
    pub starts_line: bool,
    pub start: u32,
    pub end: u32,
}

impl Token {
    /// A token that the text only implies, such as the brace of an indented block.
    pub fn implied(kind: Kind, offset: u32) -> Self {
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

impl Kind {
    pub fn of_word(word: &str) -> Self {
        match word {
            "abstract" => Kind::Abstract,
            "alias" => Kind::Alias,
            "as" => Kind::As,
            "elif" => Kind::Elif,
            "else" => Kind::Else,
            "extern" => Kind::Extern,
            "fn" => Kind::Fn,
            "forall" => Kind::Forall,
            "fun" => Kind::Fun,
            "if" => Kind::If,
            "import" => Kind::Import,
            "in" => Kind::In,
            "infix" | "infixl" | "infixr" => Kind::Infix,
            "match" => Kind::Match,
            "module" => Kind::Module,
            "pub" => Kind::Pub,
            "return" => Kind::Return,
            "struct" => Kind::Struct,
            "then" => Kind::Then,
            "type" => Kind::Type,
            "val" => Kind::Val,
            "var" => Kind::Var,
            "with" => Kind::With,
            "rust" => Kind::Rust,
            "derive" => Kind::Derive,
            "mut" => Kind::Mut,
            "int" | "int32" | "int64" | "float64" | "bool" | "char" | "string" | "order"
            | "list" | "maybe" | "either" | "vector" => Kind::ValueType,
            "value" | "ref" | "reference" | "inline" | "noinline" | "fip" | "fbip" | "tail"
            | "con" | "div" | "rec" | "co" => Kind::Hint,
            "effect" | "handler" | "handle" | "mask" | "ctl" | "ctx" | "lazy" | "open"
            | "extend" | "exists" | "some" | "override" => Kind::Outside,
            _ => Kind::Name,
        }
    }

    pub fn of_symbols(symbols: &str) -> Self {
        match symbols {
            "->" => Kind::Arrow,
            "<-" => Kind::BackArrow,
            ":=" => Kind::Assign,
            "::" => Kind::DoubleColon,
            "!" | "~" => Kind::Prefix,
            "&" => Kind::Ampersand,
            "^" => Kind::Caret,
            "?" => Kind::Question,
            "<" => Kind::Less,
            ">" => Kind::Greater,
            "|" => Kind::Bar,
            ":" => Kind::Colon,
            "=" => Kind::Equals,
            "." => Kind::Dot,
            _ => Kind::Operator,
        }
    }

    pub fn is_name(self) -> bool {
        (Kind::Name as u8..=Kind::Outside as u8).contains(&(self as u8))
    }

    /// A name, a constructor, an implicit, a literal or a wildcard.
    pub fn is_leaf(self) -> bool {
        (Kind::Name as u8..=Kind::Wildcard as u8).contains(&(self as u8))
    }

    pub fn is_keyword(self) -> bool {
        (self as u8).is_ascii_uppercase()
    }

    pub fn is_binary_operator(self) -> bool {
        matches!(
            self,
            Kind::Operator | Kind::Ampersand | Kind::Caret | Kind::Less | Kind::Greater
        )
    }

    pub fn ends_operand(self) -> bool {
        self.is_leaf() || matches!(self, Kind::CloseParenthesis | Kind::CloseBracket)
    }

    pub fn starts_declaration(self) -> bool {
        use Kind::*;
        matches!(
            self,
            Abstract | Alias | Extern | Fun | Import | Infix | Module | Pub | Struct | Type | Val
        )
    }

    pub fn can_be_in_type(self) -> bool {
        use Kind::*;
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

    pub fn closer(self) -> Option<Kind> {
        match self {
            Kind::OpenParenthesis => Some(Kind::CloseParenthesis),
            Kind::OpenBracket => Some(Kind::CloseBracket),
            Kind::OpenBrace => Some(Kind::CloseBrace),
            _ => None,
        }
    }

    pub fn is_closer(self) -> bool {
        matches!(
            self,
            Kind::CloseParenthesis | Kind::CloseBracket | Kind::CloseBrace
        )
    }
}
