//! What the keys do.

use super::{Action, InputAction, Menu, OverlayAction, PlayerAction, State};

/// For the list that `?` shows.
pub const KEYS: [(&str, &str); 9] = [
    ("→  ↓  Page Down", "Next step"),
    ("←  ↑  Page Up", "Previous step"),
    ("Space", "Play or pause"),
    ("Home", "Go to the start"),
    ("End", "Go to the result"),
    ("+  −  0", "Zoom in, zoom out, fit (on the tree)"),
    ("Shift + arrows", "Move the view (on the tree)"),
    ("Esc", "Close a menu, or stop presenting"),
    ("?", "Show this list"),
];

/// What has the keyboard's focus.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Focus {
    /// Takes all keys for itself.
    Field,
    /// Takes Space.
    Button,
    /// A list that scrolls with the arrows.
    Scroller,
    /// A row of the code table. It leaves the keys that go up and down to its table.
    Row,
    Page,
}

impl State {
    /// For Ctrl+Z. A field's own undo cannot reach back past an example or a file.
    pub fn action_for_undo(&self) -> Option<Action> {
        self.input.displaced.as_ref().map(|_| InputAction::BringBack.into())
    }

    pub fn action_for_key(&self, key: &str, focus: Focus) -> Option<Action> {
        if self.overlay.is_open() {
            None
        } else if key == "?" && focus != Focus::Field {
            Some(OverlayAction::OpenMenu(Menu::Keys).into())
        } else {
            self.player_action_for(key, focus).map(Action::Player)
        }
    }

    fn player_action_for(&self, key: &str, focus: Focus) -> Option<PlayerAction> {
        let is_presenting = self.link.present;
        match key {
            "Escape" if is_presenting => Some(PlayerAction::Present(false)),
            _ if !self.link.has_steps() => None,
            // A clicker must work even right after the teacher has typed.
            "PageDown" if is_presenting => Some(PlayerAction::Next),
            "PageUp" if is_presenting => Some(PlayerAction::Previous),
            _ if matches!(focus, Focus::Field | Focus::Scroller) => None,
            _ if focus == Focus::Row && !matches!(key, "ArrowLeft" | "ArrowRight") => None,
            "ArrowRight" | "ArrowDown" | "PageDown" => Some(PlayerAction::Next),
            "ArrowLeft" | "ArrowUp" | "PageUp" => Some(PlayerAction::Previous),
            "Home" => Some(PlayerAction::GoTo(0)),
            "End" => Some(PlayerAction::GoTo(usize::MAX)),
            " " if focus == Focus::Page => Some(PlayerAction::TogglePlay),
            _ => None,
        }
    }
}
