//! A value that no pattern matches.

use super::Data;
use crate::check::typed::{Builtin, ConstructorId, DataForm};

pub enum Witness {
    Any,
    Construct(ConstructorId, Vec<Witness>),
}

impl Witness {
    /// Makes this the first column of a row.
    pub fn before(self, mut rest: Vec<Witness>) -> Vec<Witness> {
        rest.push(self);
        rest
    }

    /// As a pattern that the user could add.
    pub fn describe(&self, types: &dyn Data) -> String {
        let Witness::Construct(constructor, fields) = self else {
            return "_".to_owned();
        };
        let data = types.data(constructor.data);
        let name = &data.constructors[constructor.index].name;
        let inside = fields
            .iter()
            .map(|field| field.describe(types))
            .collect::<Vec<_>>()
            .join(",");
        match data.form {
            DataForm::Builtin(Builtin::Tuple(_)) => format!("({inside})"),
            _ if fields.is_empty() => name.to_string(),
            _ => format!("{name}({inside})"),
        }
    }
}
