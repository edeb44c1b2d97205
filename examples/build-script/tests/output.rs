#[test]
fn prints_both_reports() {
    let output = std::process::Command::new(env!("CARGO_BIN_EXE_example-build-script"))
        .output()
        .unwrap();
    let expected = "north...120\nsouth...80\ntotal...200\ntea.......True\nnegative stock of jam\n";
    assert_eq!(String::from_utf8_lossy(&output.stdout), expected);
}
