//! Reading, showing and converting numbers.

use std::panic::catch_unwind;

use implik_std::{character, float, int, number};

#[test]
fn floats_show_their_fewest_digits() {
    let shown = [
        -0.0,
        100.0,
        0.1 + 0.2,
        0.001,
        1e-5,
        1e15,
        1e17,
        -1.5e300,
        f64::NAN,
    ]
    .map(|x| float::show(x, None));
    assert_eq!(
        shown,
        [
            "-0",
            "100",
            "0.30000000000000004",
            "0.001",
            "1e-05",
            "1000000000000000",
            "1e+17",
            "-1.5e+300",
            "nan"
        ]
    );
}

#[test]
fn a_shown_float_reads_back_the_same() {
    let mut bits = 1_u64;
    for _ in 0..20_000 {
        bits = bits.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        for value in [f64::from_bits(bits), bits as f64 / 1e15]
            .into_iter()
            .filter(|value| !value.is_nan())
        {
            assert_eq!(float::parse(&float::show(value, None)), Some(value));
        }
    }
}

#[test]
fn zero_has_no_exponent_at_any_precision() {
    for show in [float::show, float::show_fixed] {
        assert_eq!(show(0.0, Some(2)), "0.00");
        assert_eq!(show(-0.0, Some(1)), "-0.0");
        assert_eq!(show(0.0, Some(0)), "0");
        assert_eq!(show(0.0, Some(-3)), "0");
        assert_eq!(show(0.0, None), "0");
    }
}

#[test]
fn extreme_values_and_precisions_are_shown() {
    assert_eq!(float::show_fixed(9.996, Some(2)), "10.00");
    assert_eq!(float::show_fixed(-0.001, Some(2)), "-0.00");
    assert_eq!(float::show(9.996e21, Some(2)), "1.00e+22");
    assert_eq!(float::show(99.9, Some(-2)), "1e+02");
    assert_eq!(float::show(0.000_099_99, Some(-2)), "0.0001");
    assert_eq!(float::show(5e-324, None), "5e-324");
    assert_eq!(float::show_fixed(f64::MAX, Some(0)), "2e+308");
    assert_eq!(float::show(0.5, Some(i64::MAX)), format!("{:.48}", 0.5));
    assert_eq!(float::show(0.5, Some(i64::MIN)), "0.5");
    assert_eq!(float::show_fixed(-f64::NAN, Some(2)), "nan");
    assert_eq!(float::show_fixed(f64::NEG_INFINITY, Some(-2)), "-inf");
}

#[test]
fn a_hexadecimal_float_is_rounded_once_at_any_size() {
    let long_one = format!("0x1.{}", "0".repeat(300));
    for (text, value) in [
        ("0x0p3000", 0.0),
        ("0x1p99999999999", f64::INFINITY),
        ("0x1p-99999999999", 0.0),
        (&long_one, 1.0),
        ("0x1.fffffffffffffp1023", f64::MAX),
        ("0x1.fffffffffffff8p1023", f64::INFINITY),
        ("0x1.00000000000008", 1.0),
        ("0x1.00000000000008000001", 1.0 + f64::EPSILON),
        ("0x1.00000000000018", 1.0 + 2.0 * f64::EPSILON),
        ("0x1p-1074", 5e-324),
        ("0x1p-1075", 0.0),
        ("0x1.00000000000001p-1075", 5e-324),
    ] {
        assert_eq!(float::parse(text), Some(value), "{text}");
    }
}

#[test]
fn a_precision_counts_decimals_or_significant_digits() {
    assert_eq!(float::show(2.0, Some(3)), "2.000");
    assert_eq!(float::show(1e21, Some(2)), "1.00e+21");
    assert_eq!(float::show_fixed(1234.5678, None), "1.2e+03");
    assert_eq!(float::show_fixed(99.96, Some(-3)), "100");
    assert_eq!(float::show_fixed(-1.996, Some(2)), "-2.00");
}

#[test]
fn floats_are_read_strictly() {
    let read = [
        " 1.5 ",
        "1.",
        "0x1.8p1",
        "0x1p-1074",
        "-inf",
        ".5",
        "--1",
        "1.5x",
        "0x",
        "",
    ]
    .map(float::parse);
    let good = [1.5, 1.0, 3.0, 5e-324, f64::NEG_INFINITY].map(Some);
    assert_eq!(read[..5], good);
    assert_eq!(read[5..], [None; 5]);
}

#[test]
fn integers_are_read_only_if_whole_and_in_range() {
    let read = |text| int::parse(text, None);
    assert_eq!(
        ["-0X1f", "1_000", "1.5e1", "-9223372036854775808"].map(read),
        [-31, 1000, 15, i64::MIN].map(Some)
    );
    assert_eq!(
        [
            "1.5",
            "1_",
            "1e-1",
            "9223372036854775808",
            "1e99",
            "+-1",
            " 1"
        ]
        .map(read),
        [None; 7]
    );
}

#[test]
fn division_is_euclidean_and_total() {
    assert_eq!(
        [(-7, 2), (7, -2), (7, 0)].map(|(x, y)| (int::div(x, y), int::rem(x, y))),
        [(-4, 1), (-3, 1), (0, 7)]
    );
    assert_eq!(int::rem(i64::MIN, -1), 0);
    assert_eq!(int::div32(i32::MIN, -1), i32::MIN);
}

#[test]
fn what_does_not_fit_stops_the_program() {
    assert_eq!(number::convert::<i64, u8>(255), 255);
    assert!(catch_unwind(|| number::convert::<i64, u8>(256)).is_err());
    assert!(catch_unwind(|| number::narrow(1e300)).is_err());
    assert!(catch_unwind(|| int::div(i64::MIN, -1)).is_err());
    assert!(catch_unwind(|| int::pow(2, 63)).is_err());
    assert!(catch_unwind(|| float::to_int(i64::MAX as f64)).is_err());
}

#[test]
fn a_negative_difference_of_characters_can_be_added_back() {
    assert_eq!(character::add('q', character::subtract('A', 'a')), 'Q');
}
