implik_macros::implicit! {
    pub val big = 9223372036854775808
}

fn main() {}
