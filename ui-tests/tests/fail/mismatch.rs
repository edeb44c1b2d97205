implik_macros::implicit! {
    pub fun one() : int
      "one"
}

implik_macros::implicit!(
    r#"
pub fun two( x' : string ) : int
  x'
"#
);

fn main() {
    println!("{}", one() + two("2"));
}
