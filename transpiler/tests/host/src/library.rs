use std::sync::atomic::{AtomicI64, Ordering::Relaxed};

static COPIES: AtomicI64 = AtomicI64::new(0);

pub struct Book {
    pub title: String,
    pub tags: Vec<String>,
    pub pages: Vec<u32>,
}

impl Clone for Book {
    fn clone(&self) -> Self {
        COPIES.fetch_add(1, Relaxed);
        Book { title: self.title.clone(), tags: self.tags.clone(), pages: self.pages.clone() }
    }
}

pub fn copies() -> i64 {
    COPIES.load(Relaxed)
}

pub fn shelf() -> Vec<Book> {
    let book = |title: &str, tags: &[&str], pages: &[u32]| Book {
        title: title.into(),
        tags: tags.iter().map(|&tag| tag.into()).collect(),
        pages: pages.into(),
    };
    vec![
        book("Tides", &["sea", "moon"], &[10, 20]),
        book("Dunes", &["sand"], &[50]),
        book("Untitled", &[], &[99]),
        book("Reefs", &["sea"], &[5]),
    ]
}
