pub struct Arc<T>(_);
pub struct Mutex<T>(_);
pub struct MutexGuard<'a, T>(_);
pub struct PoisonError<T>(_);
pub struct RwLock<T>(_);
pub struct RwLockReadGuard<'a, T>(_);
pub struct RwLockWriteGuard<'a, T>(_);
pub struct Weak<T>(_);

impl<T> Clone for Arc<T> {}
impl<T> Clone for Weak<T> {}

impl<T> Arc<T> {
    pub fn new(value: T) -> Arc<T>;
    pub fn downgrade(this: &Arc<T>) -> Weak<T>;
    pub fn into_inner(this: Arc<T>) -> Option<T>;
    pub fn ptr_eq(this: &Arc<T>, other: &Arc<T>) -> bool;
    pub fn strong_count(this: &Arc<T>) -> usize;
}

impl<T: Clone> Arc<T> {
    pub fn unwrap_or_clone(this: Arc<T>) -> T;
}

impl<T> Weak<T> {
    pub fn upgrade(&self) -> Option<Arc<T>>;
}

impl<T> Mutex<T> {
    pub fn new(value: T) -> Mutex<T>;
    pub fn lock(&self) -> Result<MutexGuard<'_, T>, PoisonError<MutexGuard<'_, T>>>;
    pub fn into_inner(self) -> Result<T, PoisonError<T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
}

impl<T> RwLock<T> {
    pub fn new(value: T) -> RwLock<T>;
    pub fn read(&self) -> Result<RwLockReadGuard<'_, T>, PoisonError<RwLockReadGuard<'_, T>>>;
    pub fn write(&self) -> Result<RwLockWriteGuard<'_, T>, PoisonError<RwLockWriteGuard<'_, T>>>;
    pub fn into_inner(self) -> Result<T, PoisonError<T>>;
    pub fn is_poisoned(&self) -> bool;
    pub fn clear_poison(&self);
}

impl<T> std::ops::Deref for Arc<T> { type Target = T; }
impl<'a, T> std::ops::Deref for MutexGuard<'a, T> { type Target = T; }
impl<'a, T> std::ops::Deref for RwLockReadGuard<'a, T> { type Target = T; }
impl<'a, T> std::ops::Deref for RwLockWriteGuard<'a, T> { type Target = T; }
impl<'a, T> std::ops::DerefMut for MutexGuard<'a, T> {}
impl<'a, T> std::ops::DerefMut for RwLockWriteGuard<'a, T> {}

impl<'a, T> Drop for MutexGuard<'a, T> {}
impl<'a, T> Drop for RwLockReadGuard<'a, T> {}
impl<'a, T> Drop for RwLockWriteGuard<'a, T> {}

impl<T: std::fmt::Display> std::fmt::Display for Arc<T> {}
impl<'a, T: std::fmt::Display> std::fmt::Display for MutexGuard<'a, T> {}
impl<'a, T: std::fmt::Display> std::fmt::Display for RwLockReadGuard<'a, T> {}
impl<'a, T: std::fmt::Display> std::fmt::Display for RwLockWriteGuard<'a, T> {}
