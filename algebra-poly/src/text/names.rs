//! The names that an expression may use.

use rustc_hash::FxHashMap;

use super::excerpt;
use super::expression::Atom;

pub(super) struct Names {
    indices: FxHashMap<String, usize>,
    variable_count: usize,
    /// Whether each name is one letter, so that `x2y` can only be x²y.
    pub are_letters: bool,
}

impl Names {
    pub fn new(variables: &[String], constants: Vec<String>) -> Self {
        let indices: FxHashMap<_, _> =
            variables.iter().cloned().chain(constants).zip(0..).collect();
        let are_letters = indices.keys().all(|name| name.chars().count() == 1);
        Self { indices, variable_count: variables.len(), are_letters }
    }

    #[inline]
    pub fn get(&self, name: &str) -> Option<Atom<'static>> {
        let &index = self.indices.get(name)?;
        Some(index.checked_sub(self.variable_count).map_or(Atom::Variable(index), Atom::Constant))
    }

    /// What to do about a name that is not declared.
    pub fn fix(&self, unknown: &str) -> String {
        let skeleton = |name: &str| name.to_lowercase().replace(['_', '(', ')'], "");
        let (wanted, names) = (skeleton(unknown), || self.indices.keys());
        let prefix = names().filter(|name| unknown.starts_with(*name)).max();
        let split = prefix.map(|name| (name, &unknown[name.len()..]));
        match (names().filter(|name| skeleton(name) == wanted).min(), split) {
            (Some(name), _) => format!("write `{name}`, or add the name to the ring"),
            (_, Some((name, rest))) if self.get(rest).is_some() => {
                format!("write `{name}*{rest}` for a product, or add the name to the ring")
            }
            (_, Some((name, rest))) if rest.parse::<u32>().is_ok() => {
                format!("write `{name}^{rest}` for a power, or add the name to the ring")
            }
            _ => format!("add `{}` to the variables of the ring", excerpt(unknown)),
        }
    }
}
