use example_macro::{digits, spell};
use implik_macros::implicit;

fn main() {
    // To Rust, an implicit is an ordinary last parameter.
    println!("{:?}", digits(255, 10));

    // Or the macro takes it from the variable of that name.
    let alphabet = String::from("0123456789abcdef");
    println!("{} {}", implicit!(spell(255)), implicit!(spell(48879)));
}
