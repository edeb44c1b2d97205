//! The user's Rust that `imports.kk` imports.

#[derive(Clone, Debug, PartialEq)]
pub struct Item {
    pub name: String,
    pub price: u32,
    pub ratio: f32,
    pub tags: Vec<String>,
    pub counts: Vec<i64>,
}

#[derive(Clone)]
pub enum Tree {
    Leaf(u16),
    Fork(Box<Tree>, Box<Tree>),
}

#[derive(Clone)]
pub struct Chain<T> {
    pub item: T,
    pub next: Option<Box<Chain<T>>>,
}

#[derive(Debug)]
pub struct OnlyDebug;

pub struct Mute;

pub fn chain(text: &str) -> Chain<String> {
    let next = Chain { item: text.to_uppercase(), next: None };
    Chain { item: text.to_owned(), next: Some(Box::new(next)) }
}

pub fn links(chain: Chain<String>) -> usize {
    1 + chain.next.map_or(0, |next| links(*next))
}

pub fn by_display(text: &str) -> Result<u8, std::num::ParseIntError> {
    text.parse()
}

pub fn by_debug() -> Result<u8, OnlyDebug> {
    Err(OnlyDebug)
}

pub fn by_name() -> Result<u8, Mute> {
    Err(Mute)
}

pub fn outcomes(outcome: Result<u8, String>) -> Vec<Result<u8, String>> {
    vec![outcome, Err("late".to_owned())]
}

pub fn greet(name: Option<&str>) -> &str {
    name.unwrap_or("stranger")
}

pub fn size(items: Option<&[i64]>) -> usize {
    items.map_or(0, <[i64]>::len)
}

pub fn rest(items: &[i64]) -> &[i64] {
    &items[1..]
}

pub fn rest_of_words(words: &[String]) -> &[String] {
    &words[1..]
}

pub fn name_of(item: &Item) -> &String {
    &item.name
}

pub fn add_word(words: &mut Vec<String>, line: &mut String, count: &mut u8) {
    words.push(line.clone());
    line.push('!');
    *count += 1;
}

pub fn turn(items: &mut [i64]) {
    items.reverse();
}

pub fn weigh(by_text: impl Fn(&str) -> i64, by_items: impl Fn(&[i64]) -> i64) -> i64 {
    by_text("four") + by_items(&[10, 20])
}

pub fn shout(text: impl Into<String>, end: impl AsRef<str>) -> String {
    text.into().to_uppercase() + end.as_ref()
}

pub fn widths(a: i8, b: i16, c: i128, d: isize, e: u64, f: u128) -> (i8, i16, i128, isize, u64, u128) {
    (a, b, c, d, e, f)
}

pub fn narrowed(value: f32) -> f32 {
    value
}

pub fn byte(value: u8) -> u8 {
    value
}
