#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    pub x: i64,
    pub y: i64,
}

impl Point {
    pub fn origin() -> Self {
        Self { x: 0, y: 0 }
    }

    pub fn shift(&mut self, by: i32) {
        self.x += i64::from(by);
    }

    pub fn scaled(&self, factor: f32) -> (f32, f32) {
        (self.x as f32 * factor, self.y as f32 * factor)
    }
}
