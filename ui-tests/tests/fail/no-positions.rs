macro_rules! two_readings {
    ($name:ident) => {
        implik_macros::implicit! {
            pub fun $name( a : int, b : int ) : int { val a-b = 0; a-b }
        }
    };
}

macro_rules! indented {
    ($name:ident) => {
        implik_macros::implicit! {
            pub fun $name( a : int ) : int
              val b = a
              val c = b
              c
        }
    };
}

two_readings!(first);
indented!(second);

fn main() {
    println!("{}", first(1, 2) + second(3));
}
