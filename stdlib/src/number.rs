//! Checked conversions between Rust's number types.

#[inline]
#[track_caller]
pub fn convert<From: Copy + std::fmt::Display, To: TryFrom<From>>(value: From) -> To {
    match To::try_from(value) {
        Ok(converted) => converted,
        Err(_) => panic!(
            "overflow: {value} does not fit in {}",
            std::any::type_name::<To>()
        ),
    }
}

#[inline]
#[track_caller]
pub fn narrow(value: f64) -> f32 {
    match checked_narrow(value) {
        Some(narrowed) => narrowed,
        None => panic!("overflow: {value:e} does not fit in f32"),
    }
}

#[inline]
pub(super) fn checked_narrow(value: f64) -> Option<f32> {
    let narrowed = value as f32;
    (narrowed.is_finite() || !value.is_finite()).then_some(narrowed)
}
