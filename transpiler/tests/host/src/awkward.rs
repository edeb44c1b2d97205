use std::collections::HashMap;

pub struct Index {
    pub size: usize,
    pub entries: HashMap<String, usize>,
}

pub struct View<'a>(pub &'a str);

pub struct Secret(u8);

pub fn index() -> Index {
    Index { size: usize::from(hidden().0), entries: HashMap::new() }
}

pub fn count(entries: &HashMap<String, usize>) -> usize {
    entries.len()
}

pub struct Sealed<T>(T);

pub fn sealed() -> Sealed<String> {
    Sealed(String::new())
}

pub fn itself(index: &Index) -> &Index {
    index
}

pub fn glue(words: &[&str]) -> String {
    words.concat()
}

pub async fn later() {}

pub fn byte(value: u8) -> u8 {
    value
}

fn hidden() -> Secret {
    Secret(2)
}
