use crate::support::{Answer, implik, write};

/// Of a file that belongs to no package.
fn elaborate(text: &str) -> Answer {
    let work = tempfile::tempdir().unwrap();
    write(&work.path().join("till.rs"), text);
    Answer::of(
        implik()
            .args(["elaborate", "till.rs"])
            .current_dir(work.path()),
    )
}

const TILL: &str = r#"use implik_macros::implicits;

const WIDTH: usize = 4;

/// Comments stay.
#[implicits]
fn money(cents: i64, #[implicit] unit: &str, #[implicit(default = WIDTH)] width: usize) -> String {
    format!("{cents:width$} {unit}") // money(0)
}

#[implicits]
fn receipt(prices: Vec<i64>, #[implicit] unit: &str, #[implicit] log: &mut Vec<String>) {
    log.extend(prices.into_iter().map(money));
    log.push(money(money(1).len() as i64, width = 0));
}

#[cfg(test)]
#[implicits]
mod tests {
    use super::*;

    fn run(unit: String) {
        let mut log = Vec::new();
        receipt(
            vec![1],
        );
    }
}
"#;

#[test]
fn the_implicits_are_passed_and_the_marks_go() {
    let expected = r#"const WIDTH: usize = 4;

/// Comments stay.
fn money(cents: i64, unit: &str, width: usize) -> String {
    format!("{cents:width$} {unit}") // money(0)
}

fn receipt(prices: Vec<i64>, unit: &str, log: &mut Vec<String>) {
    log.extend(prices.into_iter().map(move |arg1| money(arg1, unit, crate::WIDTH)));
    log.push(money(money(1, unit, crate::WIDTH).len() as i64, unit, 0));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn run(unit: String) {
        let mut log = Vec::new();
        receipt(
            vec![1], &unit, &mut log
        );
    }
}
"#;
    assert_eq!(elaborate(TILL).success().unwrap().stdout, expected);
}

#[test]
fn lines_keep_their_numbers_where_one_is_passed() {
    let text =
        "#[implicits]\nfn here(#[implicit] kk_line: u32) {}\n#[implicits]\nfn f() { here() }\n";
    let expected = "\nfn here(kk_line: u32) {}\n\nfn f() { here(line!() as _) }\n";
    assert_eq!(elaborate(text).success().unwrap().stdout, expected);
}

#[test]
fn a_missing_binding_is_shown_at_its_call() {
    let answer = elaborate(&TILL.replace("unit: String", ""));
    assert_eq!((answer.status, &*answer.stdout), (Some(1), ""));
    for part in [
        "error[unresolved]",
        "till.rs:24:9",
        "`#[implicit] unit: &str` to `run`",
    ] {
        assert!(answer.stderr.contains(part), "{}", answer.stderr);
    }
}

/// Each damaged copy of a function stands beside the others, so that one run reads them all.
#[test]
fn half_typed_code_gets_a_result_or_a_diagnostic() {
    let whole = "pub fn f < T : A > ( # [ implicit ( default = & X ) ] mut unit : & 'a str , n : T \
        ) -> T { let Some ( width ) = a :: < u8 > ( n ) . b ( ) ? else { return } ; \
        match n { P { c , .. } if let d = 1 => | e : T | money ( 1 , width = 2 ) as u8 , } \
        for g in 0 .. { m ! ( money , $ h ) ; } impl < T > A for T \
        { fn b ( # [ implicit ] i : T ) ; } \
        mod j { use super :: * ; const K : u8 = < T as A > :: b ( ) ; } }";
    let words: Vec<_> = whole.split(' ').collect();
    let is_bracket = |word: &&str| "()[]{}".contains(*word);
    let mut text = TILL.to_owned();
    for start in 0..words.len() {
        for end in [start + 1, start + 3, words.len()] {
            let is_kept =
                |(at, word): &(usize, &&str)| !(start..end).contains(at) || is_bracket(word);
            let kept = words
                .iter()
                .enumerate()
                .filter(is_kept)
                .map(|(_, word)| *word);
            text += &format!(
                "mod m{start}_{end} {{ use super::*; #[implicits] {} }}\n",
                Vec::from_iter(kept).join(" ")
            );
        }
    }
    let answer = elaborate(&text);
    assert!(matches!(answer.status, Some(0 | 1)), "{}", answer.stderr);
}
