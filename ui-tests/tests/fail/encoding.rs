implik_macros::implicit! {
    import latin
}

fn main() {}
