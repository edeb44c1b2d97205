//! `include!`, and the macros that spell its path.

use crate::base::limits;
use crate::front::crates::collect::Context;
use crate::front::crates::files::folder_of;
use crate::front::crates::{Crates, ItemId, RustModuleId, RustPath, Tokens};

impl Crates<'_> {
    pub(super) fn include(&mut self, call: ItemId, context: &mut Context) -> Option<()> {
        let written = self.string(context.module, self.items[call].body.clone()?, 0)?;
        let path = folder_of(&self.files[context.file].path).join(written);
        let file = self.read_file(self.crate_of(call), &path)?.ok()?;
        let tokens = self.files[file].tokens.clone();
        self.expansion.steps += tokens.count();
        let inner = Context {
            file,
            base: folder_of(&path),
            folder: folder_of(&path),
            call: None,
            ..context.clone()
        };
        (self.expansion.steps <= limits::RUST_MACRO_STEPS)
            .then(|| self.collect_expanded(tokens, inner, context))
    }

    /// The value of a literal, a `concat!` or an `env!`.
    fn string(&mut self, module: RustModuleId, mut tokens: Tokens, depth: usize) -> Option<String> {
        let Some(name) = RustPath::take(&mut tokens).segments.pop() else {
            return tokens.string();
        };
        let mut arguments = tokens
            .rest()
            .any_group()
            .filter(|_| depth < limits::NESTING)?;
        let krate = self.modules[module].krate;
        match (&*name, arguments.clone().string().as_deref()) {
            ("concat", _) => {
                let parts = arguments.split_at_commas().into_iter();
                parts
                    .map(|part| self.string(module, part, depth + 1))
                    .collect()
            }
            ("env", Some("CARGO_MANIFEST_DIR")) => {
                let folder = self.crates[krate].package.as_ref()?.folder.join(".");
                std::path::absolute(folder)
                    .ok()?
                    .to_str()
                    .map(str::to_owned)
            }
            ("env", _) => {
                let wanted = arguments.string()?;
                let settings = self.settings(krate);
                let found = settings.variables.iter().find(|(name, _)| *name == wanted);
                found.map(|(_, value)| value.clone())
            }
            _ => None,
        }
    }
}
