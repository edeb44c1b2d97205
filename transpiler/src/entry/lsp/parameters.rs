//! Reads the parameters of a message one at a time, so that an editor may leave out those that the
//! server does not need.

use serde::de::DeserializeOwned;
use serde_json::Value;
use url::Url;

pub struct Parameters(Value);

impl Parameters {
    pub fn new(mut value: Value) -> Self {
        clamp_numbers(&mut value);
        Self(value)
    }

    /// The parameter at a JSON pointer such as `/textDocument/text`, unless it is malformed.
    pub fn get<T: DeserializeOwned>(&self, pointer: &str) -> Option<T> {
        T::deserialize(self.0.pointer(pointer)?).ok()
    }

    pub fn document(&self) -> Option<Url> {
        self.get("/textDocument/uri")
    }
}

/// Some editors mean the end of a line by a column that is too large for the protocol.
fn clamp_numbers(value: &mut Value) {
    match value {
        Value::Array(items) => {
            for item in items {
                clamp_numbers(item);
            }
        }
        Value::Object(fields) => {
            for field in fields.values_mut() {
                clamp_numbers(field);
            }
        }
        _ if value.as_u64() > Some(u32::MAX.into()) => *value = u32::MAX.into(),
        _ => {}
    }
}
