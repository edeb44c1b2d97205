implik_macros::implicit! {
    #![fast]
}

implik_macros::implicit!(file = report);

fn main() {}
