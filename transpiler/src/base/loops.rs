//! What every stage says of loops and ranges.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RangeEnd {
    Included,
    Excluded,
}

impl RangeEnd {
    pub fn operator(self) -> &'static str {
        match self {
            RangeEnd::Included => "..=",
            RangeEnd::Excluded => "..",
        }
    }
}

/// Leaves the round of the innermost loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    Break,
    Continue,
}

impl Jump {
    pub fn named(word: &str) -> Option<Jump> {
        match word {
            "break" => Some(Jump::Break),
            "continue" => Some(Jump::Continue),
            _ => None,
        }
    }
}
