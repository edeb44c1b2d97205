use implik_macros::implicits;

#[implicits]
fn note(
    text: &str,
    #[implicit] log: &mut Vec<String>,
    #[implicit(default = "1".len())] _depth: u32,
) {
    log.push(text.to_owned());
}

#[implicits]
fn mistyped(_depth: u32, #[implicit] log: &mut Vec<String>) {
    note(7);
    let _depth = "deep";
    note("seven");
}

#[implicits]
fn immutable(_depth: u32) {
    let log = Vec::new();
    note("seven");
}

fn main() {}
