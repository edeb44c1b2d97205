#[derive(Clone, Debug, PartialEq, Ord, Hash)]
pub struct Duration(_);
#[derive(Clone, Debug, PartialEq, Ord, Hash)]
pub struct Instant(_);
#[derive(Clone, Debug, PartialEq, Ord, Hash)]
pub struct SystemTime(_);
#[derive(Clone)]
pub struct SystemTimeError(_);

pub const UNIX_EPOCH: SystemTime;

impl Duration {
    pub const ZERO: Duration;
    pub const MAX: Duration;

    pub fn new(seconds: u64, nanoseconds: u32) -> Duration;
    pub fn from_hours(hours: u64) -> Duration;
    pub fn from_mins(minutes: u64) -> Duration;
    pub fn from_secs(seconds: u64) -> Duration;
    pub fn from_millis(milliseconds: u64) -> Duration;
    pub fn from_micros(microseconds: u64) -> Duration;
    pub fn from_nanos(nanoseconds: u64) -> Duration;
    pub fn from_secs_f32(seconds: f32) -> Duration;
    pub fn from_secs_f64(seconds: f64) -> Duration;
    pub fn is_zero(&self) -> bool;
    pub fn as_secs(&self) -> u64;
    pub fn as_millis(&self) -> u128;
    pub fn as_micros(&self) -> u128;
    pub fn as_nanos(&self) -> u128;
    pub fn as_secs_f32(&self) -> f32;
    pub fn as_secs_f64(&self) -> f64;
    pub fn subsec_millis(&self) -> u32;
    pub fn subsec_micros(&self) -> u32;
    pub fn subsec_nanos(&self) -> u32;
    pub fn abs_diff(self, other: Duration) -> Duration;
    pub fn checked_add(self, other: Duration) -> Option<Duration>;
    pub fn checked_sub(self, other: Duration) -> Option<Duration>;
    pub fn checked_mul(self, factor: u32) -> Option<Duration>;
    pub fn checked_div(self, divisor: u32) -> Option<Duration>;
    pub fn saturating_add(self, other: Duration) -> Duration;
    pub fn saturating_sub(self, other: Duration) -> Duration;
    pub fn saturating_mul(self, factor: u32) -> Duration;
    pub fn mul_f64(self, factor: f64) -> Duration;
    pub fn div_f64(self, divisor: f64) -> Duration;
}

impl Instant {
    pub fn now() -> Instant;
    pub fn elapsed(&self) -> Duration;
    pub fn duration_since(&self, earlier: Instant) -> Duration;
    pub fn checked_duration_since(&self, earlier: Instant) -> Option<Duration>;
    pub fn saturating_duration_since(&self, earlier: Instant) -> Duration;
    pub fn checked_add(&self, duration: Duration) -> Option<Instant>;
    pub fn checked_sub(&self, duration: Duration) -> Option<Instant>;
}

impl SystemTime {
    pub const UNIX_EPOCH: SystemTime;

    pub fn now() -> SystemTime;
    pub fn elapsed(&self) -> Result<Duration, SystemTimeError>;
    pub fn duration_since(&self, earlier: SystemTime) -> Result<Duration, SystemTimeError>;
    pub fn checked_add(&self, duration: Duration) -> Option<SystemTime>;
    pub fn checked_sub(&self, duration: Duration) -> Option<SystemTime>;
}

impl SystemTimeError {
    pub fn duration(&self) -> Duration;
}

impl std::ops::Add for Duration { type Output = Duration; fn add(self, other: Duration) -> Duration; }
impl std::ops::Sub for Duration { type Output = Duration; fn sub(self, other: Duration) -> Duration; }
impl std::ops::Add<Duration> for Instant { type Output = Instant; fn add(self, later: Duration) -> Instant; }
impl std::ops::Sub for Instant { type Output = Duration; fn sub(self, earlier: Instant) -> Duration; }
