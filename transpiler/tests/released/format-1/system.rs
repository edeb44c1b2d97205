#[allow(unused_imports)]
pub use system_kk::exported::main;

#[allow(
    clippy::complexity,
    clippy::invisible_characters,
    clippy::large_enum_variant,
    clippy::manual_unwrap_or_default,
    clippy::style,
    dead_code
)]
mod system_kk {
    use ::implik_std::{self, List, Str, console, list, system, text};

    const _: () = ::core::assert!(
        ::implik_std::supports(1),
        "this code needs the version of implik-std that goes with Implik 0.1.0"
    );

    fn main() {
        console::println(&list::show(&system::arguments(), |x| text::show(&x)));
        console::println(
            &list::show(
                &List::from([
                    system::variable("RELEASED_GREETING"),
                    system::variable("RELEASED_UNSET"),
                ]),
                |x| match x {
                    Some(x) => Str::literal("Just(") + &text::show(&x) + ")",
                    None => Str::literal("Nothing"),
                },
            ),
        );
        console::println(
            &list::show(
                &list::map(
                    &List::from([
                        Str::literal("a/./b//../c"),
                        Str::literal(""),
                        Str::literal("../a/.."),
                    ]),
                    |x| path_path(&x),
                ),
                |x| path_show(&x),
            ),
        );
        file_write_text_file(&path_path("made/note.txt"), "é\nsecond", None);
        console::println(&text::show(&file_read_text_file(&path_path("made/note.txt"))));
        console::println(
            &bool_show(
                matches!(
                    implik_std::catch(| | file_read_text_file(&
                    path_path("missing.txt"))), Err(_)
                ),
            ),
        );
        console::println(
            &bool_show(
                matches!(
                    implik_std::catch(| | { file_write_text_file(&
                    path_path("absent/note.txt"), "", Some(false)); }), Err(_)
                ),
            ),
        );
        console::println(
            &list::show(
                &List::from([console::read_line(), console::read_line()]),
                |x| text::show(&x),
            ),
        );
        console::trace("traced");
        console::println(&console::read_line());
    }

    fn file_read_text_file(path: &Path) -> Str {
        system::read_text(&path_string(path))
    }

    fn file_write_text_file(path: &Path, content: &str, create_dir: Option<bool>) {
        let create_dir = match create_dir {
            Some(given) => given,
            None => true,
        };
        system::write_text(&path_string(path), content, create_dir);
    }

    /// The name of a file or folder.
    #[derive(Clone)]
    pub enum Path {
        Path(Str),
    }

    fn path_path(s: &str) -> Path {
        Path::Path(system::normalise(s))
    }

    fn path_string(p: &Path) -> Str {
        let Path::Path(text) = p;
        text.clone()
    }

    fn path_show(p: &Path) -> Str {
        text::show(&path_string(p))
    }

    fn bool_show(b: bool) -> Str {
        if b { Str::literal("True") } else { Str::literal("False") }
    }

    pub mod exported {
        #[allow(unused_imports)]
        use super::*;

        /// Runs the program.
        pub fn main() {
            implik_std::run(super::main);
        }
    }
}
