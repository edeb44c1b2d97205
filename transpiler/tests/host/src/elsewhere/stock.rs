use std::time::Duration;
use std::{fmt, num};

use crate::units::Grams as Weight;

pub type Cents = u32;
type Result<T> = std::result::Result<T, ShopError>;

#[derive(Debug)]
pub struct ShopError;

/// Not `Clone`.
pub struct LineItem {
    pub name: String,
    pub unit_price: Cents,
    pub r#type: char,
    pub weight: Weight,
}

impl LineItem {
    pub fn new(name: impl Into<String>, unit_price: Cents) -> Self {
        Self { name: name.into(), unit_price, r#type: 'a', weight: Weight(5) }
    }
}

pub struct Order {
    pub items: Vec<LineItem>,
    pub wait: Duration,
    pub outcome: std::result::Result<u8, String>,
}

pub fn sample() -> Order {
    let items = vec![LineItem::new("tea", 250), LineItem::new("jam", 400)];
    Order { items, wait: Duration::from_secs(3), outcome: Err("late".to_owned()) }
}

#[derive(Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Till {
    pub sales: usize,
    cash: u32,
}

impl Till {
    pub fn open() -> Till {
        Till::default()
    }

    pub fn sell(&mut self, item: &LineItem) -> &mut Self {
        self.sales += 1;
        self.cash += item.unit_price;
        self
    }

    pub fn pay_out(&mut self, amount: Cents) -> Result<Cents> {
        self.cash = self.cash.checked_sub(amount).ok_or(ShopError)?;
        Ok(self.cash)
    }

    pub fn cash(&self) -> &u32 {
        &self.cash
    }
}

impl fmt::Display for Till {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "till of {}", self.cash)
    }
}

pub fn parse_price(text: &str) -> std::result::Result<Cents, num::ParseIntError> {
    text.parse()
}

pub fn greet(name: Option<&str>) -> &str {
    name.unwrap_or("stranger")
}

pub fn add_word(words: &mut Vec<String>, line: &mut String) {
    words.push(line.clone());
    line.push('!');
}
