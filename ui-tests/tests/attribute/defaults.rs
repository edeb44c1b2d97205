use implik_macros::implicits;

#[implicits]
mod shop {
    pub use self::private::rounded;

    pub struct Locale {
        unit: String,
    }

    #[derive(Clone, Copy, Debug)]
    pub enum Side {
        Left,
    }

    const WIDTH: usize = 4;
    static NOWHERE: Locale = Locale {
        unit: String::new(),
    };

    fn greeting() -> String {
        "hello".to_owned()
    }

    pub fn label(
        #[implicit(default = WIDTH)] width: usize,
        #[implicit(default = &NOWHERE)] locale: &Locale,
        #[implicit(default = greeting())] text: String,
        #[implicit(default = Side::Left)] side: Side,
    ) -> String {
        format!("{width} [{}] {text} {side:?}", locale.unit)
    }

    pub fn apply(
        #[implicit(default = |n| n + WIDTH)] step: impl Fn(usize) -> usize,
        #[implicit(default = &mut Vec::new())] log: &mut Vec<usize>,
    ) -> usize {
        log.push(step(1));
        log.iter().sum()
    }

    impl Locale {
        const DIGITS: u8 = 3;

        pub fn digits(#[implicit(default = Self::DIGITS)] digits: u8) -> u8 {
            digits
        }
    }

    mod private {
        const STEP: i64 = 2 * HALF;
        const HALF: i64 = 5;

        pub fn rounded(n: i64, #[implicit(default = STEP)] multiple: i64) -> i64 {
            n / multiple * multiple
        }
    }
}

const WIDTH: usize = 9;

#[implicits]
#[test]
fn a_default_means_what_it_means_where_it_is_written() {
    let greeting = || "bye".to_owned();
    assert_eq!(shop::label(), "4 [] hello Left");
    assert_eq!(
        shop::label(text = greeting(), width = WIDTH),
        "9 [] bye Left"
    );
    assert_eq!((shop::apply(), shop::Locale::digits()), (5, 3));
    assert_eq!(shop::rounded(47), 40);
}
