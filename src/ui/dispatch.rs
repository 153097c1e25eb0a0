//! How components change the state. It never changes itself, so it can be a context at no cost.

use yew::prelude::*;

use crate::state::Action;

#[derive(Clone, Default, PartialEq)]
pub struct Dispatch(pub Callback<Action>);

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().unwrap_or_default()
}

impl Dispatch {
    pub fn emit(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// A listener that always does `action`.
    pub fn always<E>(&self, action: impl Into<Action>) -> Callback<E> {
        let action: Action = action.into();
        self.0.reform(move |_| action.clone())
    }

    /// A listener that does what `action_for` makes of its event.
    pub fn map<E, A: Into<Action>>(&self, action_for: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.0.reform(move |event| action_for(event).into())
    }

    /// A listener that does what `action_for` makes of its event, if anything.
    pub fn filter_map<E, A: Into<Action>>(
        &self,
        action_for: impl Fn(E) -> Option<A> + 'static,
    ) -> Callback<E> {
        let dispatch = self.clone();
        Callback::from(move |event| {
            if let Some(action) = action_for(event) {
                dispatch.emit(action);
            }
        })
    }
}
