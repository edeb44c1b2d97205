use implik_macros::implicits;

#[implicits]
fn digits(n: u32, #[implicit] base: u32, #[implicit(default = 0)] least: u32) -> u32 {
    if n < base { least.max(1) } else { 1 + digits(n / base) }
}

#[implicits]
fn missing() -> u32 {
    digits(255)
}

#[implicits]
fn misnamed(#[implicit] base: u32) {
    digits(255, radix = 2);
    digits(255, 2, base = 2);
    digits(base = 2, 255);
    digits(base = 2);
}

macro_rules! maybe_bind {
    ($name:ident) => {};
}

#[implicits]
fn unsure(#[implicit] base: u32) -> u32 {
    maybe_bind!(least);
    digits(255)
}

struct Price;
struct Weight;

#[implicits]
impl Price {
    fn show(&self, #[implicit] _currency: &str) {}
}

#[implicits]
impl Weight {
    fn show(&self, #[implicit] _unit: &str) {}
}

#[implicits]
fn unknown_receiver(_currency: &str, _unit: &str) {
    std::convert::identity(Price).show();
}

mod stock {
    static LIMIT: u32 = 3;

    #[implik_macros::implicits]
    pub trait Count {
        fn counted(&self, #[implicit(default = LIMIT)] _limit: u32) {}
    }
}

#[implicits]
fn hidden_default(items: &dyn stock::Count) {
    items.counted();
}

#[implicits]
fn step(#[implicit] step: impl Fn() -> u32) -> u32 {
    step()
}

#[implicits]
fn endless() -> u32 {
    step()
}

fn main() {}
