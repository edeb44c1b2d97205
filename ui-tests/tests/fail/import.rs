implik_macros::implicit! {
    import no/such/place
}

implik_macros::implicit!(file = "absent.kk");

fn main() {}
