//! Light or dark. The page follows the system unless the user has chosen the other.

use web_sys::Storage;

use super::{document, media_matches, window};

/// In local storage: `light` or `dark`.
const KEY: &str = "huffman.theme";
const ATTRIBUTE: &str = "data-theme";

fn storage() -> Option<Storage> {
    window().local_storage().ok()?
}

pub fn restore() -> Option<()> {
    document().document_element()?.set_attribute(ATTRIBUTE, &storage()?.get_item(KEY).ok()??).ok()
}

/// Switching back to what the system has follows the system again.
pub fn switch() -> Option<()> {
    let root = document().document_element()?;
    let other = if media_matches("(prefers-color-scheme: dark)") { "light" } else { "dark" };
    if root.get_attribute(ATTRIBUTE).is_some_and(|theme| theme == other) {
        root.remove_attribute(ATTRIBUTE).ok()?;
        storage()?.remove_item(KEY).ok()
    } else {
        root.set_attribute(ATTRIBUTE, other).ok()?;
        storage()?.set_item(KEY, other).ok()
    }
}
