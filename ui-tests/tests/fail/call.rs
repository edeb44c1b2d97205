use implik_macros::implicit;

implicit! {
    pub fun digits( n : int, ?base : int ) : div int
      if n < base then 1 else 1 + digits(n / base)
}

fn main() {
    implicit!(digits(255));
    let base = "ten";
    implicit!(digits(255));
    implicit!(digits());
    implicit!(digits(255, radix = 2));
    implicit!(digits(255, 2, 3));
    implicit!(digits(255) + 1);
}
