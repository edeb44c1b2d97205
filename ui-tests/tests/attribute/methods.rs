use std::sync::{Arc, Mutex};

use implik_macros::implicits;

#[derive(Default)]
struct Price(i64);

struct Weight(i64);

struct Plain;

struct Parcel {
    price: Price,
    weights: Vec<Weight>,
}

#[implicits]
impl Price {
    fn new(#[implicit] cents: i64) -> Self {
        Self(cents)
    }

    fn show(&self, #[implicit] currency: &str) -> String {
        format!("{}{currency}", self.0)
    }

    fn push(&mut self, n: i64, #[implicit] cents: i64) {
        self.0 += n * cents;
    }

    fn only_here(&self, #[implicit] cents: i64) -> i64 {
        self.0 + cents
    }
}

impl Weight {
    #[implicits]
    fn show(&self, #[implicit] unit: &str) -> String {
        format!("{}{unit}", self.0)
    }

    #[implicits]
    fn twice(&self, unit: &str) -> String {
        self.show() + &Self::show(self)
    }
}

impl Plain {
    fn push(&self, n: i64) -> i64 {
        n
    }
}

#[implicits]
trait Describe {
    fn name(&self, #[implicit] language: &str) -> String;

    fn describe(&self, #[implicit] language: &str) -> String {
        format!("<{}>", self.name())
    }
}

#[implicits]
impl Describe for i64 {
    fn name(&self, #[implicit] language: &str) -> String {
        format!("{self} in {language}")
    }
}

fn hidden<T>(value: T) -> T {
    value
}

#[implicits]
#[test]
fn the_receiver_chooses_among_methods_of_one_name() {
    let (currency, unit, cents) = ("$", "g", 5);
    let parcel = Parcel {
        price: Price::new(),
        weights: vec![Weight(1)],
    };
    let mut shown = vec![parcel.price.show(), parcel.weights[0].show()];
    shown.extend(parcel.weights.iter().map(|weight| weight.show()));
    shown.extend(parcel.weights.iter().map(Weight::show));
    if let Some(weight) = parcel.weights.first() {
        shown.push(weight.twice("oz"));
    }
    let shared = Arc::new(Mutex::new(Price::default()));
    shown.push(shared.lock().unwrap().show(currency = "c"));
    shown.push(Price::show(&hidden(Price(2))));
    assert_eq!(shown, ["5$", "1g", "1g", "1g", "1oz1oz", "0c", "2$"]);
}

#[implicits]
#[test]
fn a_name_that_only_one_method_has_needs_no_type() {
    let cents = 5;
    assert_eq!(hidden(Price(1)).only_here(), 6);
}

#[implicits]
#[test]
fn a_complete_call_of_a_namesake_stays() {
    let cents = 5;
    let mut price = Price(0);
    price.push(2);
    let mut numbers = hidden(vec![price.0]);
    numbers.push(Plain.push(1));
    numbers.push(hidden(Plain).push(2));
    assert_eq!(numbers, [10, 1, 2]);
}

#[implicits]
#[test]
fn a_trait_declares_the_implicits_of_its_methods() {
    fn generic<T: Describe>(item: &T, object: &dyn Describe, language: &str) -> [String; 3] {
        [item.name(), T::name(item), object.describe()]
    }
    let language = "Welsh";
    assert_eq!(
        generic(&1, &2, "Dutch"),
        ["1 in Dutch", "1 in Dutch", "<2 in Dutch>"]
    );
    assert_eq!(<i64 as Describe>::name(&3), 3_i64.name());
}
