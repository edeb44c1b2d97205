use std::collections::LinkedList;

pub struct Index {
    pub size: usize,
    pub entries: LinkedList<String>,
}

pub struct Secret(u8);

pub fn index() -> Index {
    Index { size: usize::from(hidden().0), entries: LinkedList::new() }
}

pub fn count(entries: &LinkedList<String>) -> usize {
    entries.len()
}

pub struct Sealed<T>(T);

pub fn sealed() -> Sealed<&'static str> {
    Sealed("")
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
