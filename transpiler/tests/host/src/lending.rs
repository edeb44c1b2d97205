//! Traits, guards and types that borrow.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::{Add, Deref, DerefMut};
use std::sync::{Arc, Mutex};

pub trait Sink {
    fn note(&self, line: &str);
    fn twice(&self, line: &str) {
        self.note(line);
        self.note(line);
    }
}

pub struct Screen;

impl Sink for Screen {
    fn note(&self, line: &str) {
        println!("{line}");
    }
}

pub struct Prefixed<'a>(pub &'a str);

impl Sink for Prefixed<'_> {
    fn note(&self, line: &str) {
        println!("{}{line}", self.0);
    }
}

pub fn boxed_screen() -> Box<dyn Sink> {
    Box::new(Screen)
}

pub fn shared_screen() -> Arc<dyn Sink + Send + Sync> {
    Arc::new(Screen)
}

pub trait Tally {
    fn add(&mut self, amount: i64);
    fn total(&self) -> i64;
}

#[derive(Default)]
pub struct Counter(i64);

impl Tally for Counter {
    fn add(&mut self, amount: i64) {
        self.0 += amount;
    }
    fn total(&self) -> i64 {
        self.0
    }
}

pub trait Weigh {
    const UNIT: i64 = 1;
    fn grams(&self) -> i64;
}

#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Parcel(pub i64);

impl Weigh for Parcel {
    fn grams(&self) -> i64 {
        self.0
    }
}

impl Weigh for String {
    fn grams(&self) -> i64 {
        self.len() as i64
    }
}

impl fmt::Display for Parcel {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{} g", self.0)
    }
}

impl Add for Parcel {
    type Output = Parcel;
    fn add(self, other: Parcel) -> Parcel {
        Parcel(self.0 + other.0)
    }
}

impl From<bool> for Parcel {
    fn from(is_heavy: bool) -> Self {
        Parcel(if is_heavy { 1000 } else { 1 })
    }
}

impl From<char> for Parcel {
    fn from(letter: char) -> Self {
        Parcel(letter as i64)
    }
}

pub fn postage<T: Weigh>(item: &T) -> i64 {
    50 + item.grams() / 10
}

pub fn label(item: impl fmt::Display) -> String {
    format!("<{item}>")
}

pub struct Text(String);

#[derive(Clone, Copy)]
pub struct Word<'a>(&'a str);

/// It says so when it ends.
pub struct Edit<'a>(&'a mut Text);

impl Text {
    pub fn new(text: &str) -> Self {
        Self(text.to_owned())
    }
    pub fn first(&self) -> Word<'_> {
        Word(self.0.split(' ').next().unwrap_or(""))
    }
    pub fn find(&self, letter: char) -> Option<Word<'_>> {
        self.words().find(|word| word.0.contains(letter))
    }
    pub fn words(&self) -> impl Iterator<Item = Word<'_>> {
        self.0.split(' ').map(Word)
    }
    pub fn pieces(&self) -> std::str::SplitWhitespace<'_> {
        self.0.split_whitespace()
    }
    pub fn size(&self) -> usize {
        self.0.len()
    }
    pub fn clear(&mut self) {
        self.0.clear();
    }
    pub fn edit(&mut self) -> Edit<'_> {
        Edit(self)
    }
    pub fn try_edit(&mut self) -> Option<Edit<'_>> {
        (!self.0.is_empty()).then(|| Edit(self))
    }
    pub fn finish(self) -> String {
        self.0
    }
}

impl<'a> Word<'a> {
    pub fn of(text: &'a str) -> Self {
        Word(text)
    }
    pub fn size(&self) -> usize {
        self.0.len()
    }
    pub fn spelling(&self) -> &'a str {
        self.0
    }
    pub fn longer(self, other: Word<'a>) -> Word<'a> {
        if other.0.len() > self.0.len() {
            other
        } else {
            self
        }
    }
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str(self.0)
    }
}

impl Edit<'_> {
    pub fn append(&mut self, more: &str) {
        self.0.0 += more;
    }
}

impl Deref for Edit<'_> {
    type Target = Text;
    fn deref(&self) -> &Text {
        self.0
    }
}

impl DerefMut for Edit<'_> {
    fn deref_mut(&mut self) -> &mut Text {
        self.0
    }
}

impl Drop for Edit<'_> {
    fn drop(&mut self) {
        println!("edited");
    }
}

pub struct Parser<'a>(std::str::Split<'a, char>);

impl<'a> Parser<'a> {
    pub fn new(text: &'a str) -> Self {
        Self(text.split(' '))
    }
    pub fn token(&mut self) -> Option<Word<'a>> {
        self.0.next().map(Word)
    }
}

#[derive(Default)]
pub struct Sentence<'a>(Vec<Word<'a>>);

impl<'a> Sentence<'a> {
    pub fn push(&mut self, word: Word<'a>) {
        self.0.push(word);
    }
    pub fn count(&self) -> usize {
        self.0.len()
    }
}

pub struct Request<'a> {
    pub user: &'a str,
    pub shelf: &'a Shelf,
}

pub struct Job {
    pub name: String,
    pub priority: i64,
}

impl Job {
    pub fn run(self) -> String {
        self.name
    }
    pub fn is_urgent(&self) -> bool {
        self.priority > 5
    }
}

pub fn jobs() -> Vec<Job> {
    let job = |(name, priority): (&str, i64)| Job {
        name: name.to_owned(),
        priority,
    };
    [("mail", 7), ("sweep", 1), ("backup", 9)].map(job).into()
}

pub struct Shelf {
    pub best: Job,
    pub queue: Vec<Job>,
}

impl Shelf {
    pub fn sample() -> Self {
        Self {
            best: jobs().remove(2),
            queue: jobs(),
        }
    }
    pub fn front(&self) -> &Job {
        &self.queue[0]
    }
    pub fn named(&self, name: &str) -> Option<&Job> {
        self.queue.iter().find(|job| job.name == name)
    }
    pub fn named_mut(&mut self, name: &str) -> Option<&mut Job> {
        self.queue.iter_mut().find(|job| job.name == name)
    }
    pub fn all(&self) -> &[Job] {
        &self.queue
    }
    pub fn iter(&self) -> std::slice::Iter<'_, Job> {
        self.queue.iter()
    }
}

/// It never ends.
pub struct Naturals(u32);

pub fn naturals() -> Naturals {
    Naturals(0)
}

impl Iterator for Naturals {
    type Item = u32;
    fn next(&mut self) -> Option<u32> {
        self.0 += 1;
        Some(self.0)
    }
}

#[derive(Default)]
pub struct Metrics {
    pub hits: u32,
    pub names: Vec<String>,
}

impl Metrics {
    pub fn hit(&mut self) {
        self.hits += 1;
    }
}

pub type Board = Arc<Mutex<Metrics>>;

pub fn board() -> Board {
    Board::default()
}

pub fn level() -> RefCell<i64> {
    RefCell::new(0)
}

pub fn stock() -> BTreeMap<String, u32> {
    BTreeMap::from([("jam".to_owned(), 2), ("tea".to_owned(), 5)])
}

#[derive(Default)]
pub struct Ledger(Vec<Metrics>);

impl Ledger {
    pub fn add_page(&mut self) -> &mut Metrics {
        self.0.push(Metrics::default());
        self.0.last_mut().unwrap()
    }
    pub fn pages(&self) -> usize {
        self.0.len()
    }
}

pub fn note_sized(sink: &impl Sink) {
    sink.note("sized");
}

pub fn add_all(numbers: impl Iterator<Item = i64>) -> i64 {
    numbers.sum()
}
