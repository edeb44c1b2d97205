//! What rustc shows for each code. After a change that is meant, `TRYBUILD=overwrite` rewrites the
//! expectations.

#[test]
fn diagnostics() {
    let cases = trybuild::TestCases::new();
    cases.compile_fail("tests/fail/*.rs");
    cases.pass("tests/pass/*.rs");
}
