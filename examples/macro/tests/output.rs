#[test]
fn prints_digits_and_spellings() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_example-macro"))
        .output()
        .unwrap();
    assert_eq!(
        String::from_utf8_lossy(&output.stdout),
        "[2, 5, 5]\nff beef\n"
    );
}
