//! Builds Yew's virtual DOM by method calls: `el("p.error").attr("role", "alert").child("…")`.
//!
//! `html!` expands to several hundred bytes of WebAssembly for each element, which would take the
//! page past its download budget. Here an element costs a few calls. Components still use `html!`.

use std::cell::RefCell;
use std::rc::Rc;

use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, Listener, ListenerKind, VList, VTag};

pub type Handler = Callback<Event>;

/// An element in the making. It is boxed so that passing it along moves one pointer.
pub struct El(Box<Parts>);

struct Parts {
    tag: VTag,
    class: AttrValue,
    names: Vec<&'static str>,
    values: Vec<Option<AttributeOrProperty>>,
    children: Vec<Html>,
}

/// `selector` is a tag name, perhaps with a dot and classes after it: `section.panel stage`.
pub fn el(selector: &'static str) -> El {
    let (tag, class) = selector.split_once('.').unwrap_or((selector, ""));
    El(Box::new(Parts {
        tag: VTag::new(tag),
        class: class.into(),
        names: Vec::new(),
        values: Vec::new(),
        children: Vec::new(),
    }))
}

impl El {
    /// Leaves the attribute out where `value` is `None`.
    pub fn attr(self, name: &'static str, value: impl Value) -> El {
        self.with(name, value.into_value().map(AttributeOrProperty::Attribute))
    }

    /// For what an attribute sets only at first, such as a menu's choice.
    pub fn property(self, name: &'static str, value: usize) -> El {
        self.with(name, Some(AttributeOrProperty::Property((value as f64).into())))
    }

    /// What an `<input>` holds.
    pub fn value(mut self, value: String) -> El {
        self.0.tag.set_value(value);
        self
    }

    pub fn class(mut self, class: &'static str) -> El {
        self.0.class =
            if self.0.class.is_empty() { class.into() } else { [&self.0.class, class].join(" ").into() };
        self
    }

    pub fn class_if(self, is_on: bool, class: &'static str) -> El {
        if is_on { self.class(class) } else { self }
    }

    pub fn test_id(self, id: &'static str) -> El {
        self.attr("data-testid", id)
    }

    /// The name that a screen reader says.
    pub fn label(self, label: impl Value) -> El {
        self.attr("aria-label", label)
    }

    pub fn group(self, label: &'static str) -> El {
        self.attr("role", "group").label(label)
    }

    /// Whatever scrolls must take the focus, so that keys can scroll it.
    pub fn focusable(self) -> El {
        self.attr("tabindex", "0")
    }

    /// A screen reader announces changes in it.
    pub fn live(self) -> El {
        self.attr("aria-live", "polite")
    }

    pub fn current_step(self, is_current: bool) -> El {
        self.attr("aria-current", is_current.then_some("step"))
    }

    /// Yew pairs the items of a list without keys from the end, so one that grows needs keys.
    pub fn key(mut self, key: usize) -> El {
        self.0.tag.key = Some(key.into());
        self
    }

    pub fn node_ref(mut self, node: &NodeRef) -> El {
        self.0.tag.node_ref = node.clone();
        self
    }

    pub fn on(mut self, kind: ListenerKind, handler: Handler) -> El {
        self.0.tag.add_listener(Rc::new(On(kind, handler)));
        self
    }

    pub fn on_click(self, handler: Handler) -> El {
        self.on(ListenerKind::onclick, handler)
    }

    /// A `None` keeps its place, so that its siblings keep their elements and their focus.
    pub fn child(mut self, child: impl Child) -> El {
        self.0.children.push(child.into_html());
        self
    }

    pub fn children(mut self, children: impl IntoIterator<Item = impl Child>) -> El {
        for child in children {
            self = self.child(child);
        }
        self
    }

    fn with(mut self, name: &'static str, value: Option<AttributeOrProperty>) -> El {
        self.0.names.push(name);
        self.0.values.push(value);
        self
    }
}

/// The one lasting copy of a list of attribute names. Where two elements share their list,
/// Yew compares their values side by side instead of hashing every name.
fn shared(names: &[&'static str]) -> &'static [&'static str] {
    thread_local!(static LISTS: RefCell<Vec<&'static [&'static str]>> = const { RefCell::new(Vec::new()) });
    LISTS.with_borrow_mut(|lists| {
        let is_same = |list: &[&str]| {
            list.len() == names.len() && list.iter().zip(names).all(|(&a, &b)| std::ptr::eq(a, b))
        };
        lists.iter().copied().find(|list| is_same(list)).unwrap_or_else(|| {
            let list: &[&str] = names.to_vec().leak();
            lists.push(list);
            list
        })
    })
}

struct On(ListenerKind, Handler);

impl Listener for On {
    fn kind(&self) -> ListenerKind {
        self.0.clone()
    }

    fn handle(&self, event: Event) {
        self.1.emit(event);
    }

    fn passive(&self) -> bool {
        false
    }
}

/// What an attribute can be set to.
pub trait Value {
    fn into_value(self) -> Option<AttrValue>;
}

impl Value for &'static str {
    fn into_value(self) -> Option<AttrValue> {
        Some(self.into())
    }
}

impl Value for String {
    fn into_value(self) -> Option<AttrValue> {
        Some(self.into())
    }
}

impl Value for bool {
    fn into_value(self) -> Option<AttrValue> {
        (if self { "true" } else { "false" }).into_value()
    }
}

impl Value for usize {
    fn into_value(self) -> Option<AttrValue> {
        self.to_string().into_value()
    }
}

/// A coordinate, to the nearest unit.
impl Value for f64 {
    fn into_value(self) -> Option<AttrValue> {
        (self.round() as i32).to_string().into_value()
    }
}

impl<V: Value> Value for Option<V> {
    fn into_value(self) -> Option<AttrValue> {
        self?.into_value()
    }
}

/// What an element can hold. A string is always text, never markup.
pub trait Child {
    fn into_html(self) -> Html;
}

impl Child for El {
    fn into_html(self) -> Html {
        let class = self.0.class.clone();
        let finished = if class.is_empty() {
            self
        } else {
            self.with("class", Some(AttributeOrProperty::Attribute(class)))
        };
        let Parts { mut tag, names, values, mut children, .. } = *finished.0;
        if !names.is_empty() {
            tag.attributes = Attributes::Dynamic { keys: shared(&names), values: values.into() };
        }
        if let Some(content) = tag.children_mut() {
            let only = (children.len() == 1).then(|| children.pop()).flatten();
            *content = only.unwrap_or_else(|| children.into_html());
        }
        tag.into()
    }
}

impl Child for Html {
    fn into_html(self) -> Html {
        self
    }
}

impl Child for Vec<Html> {
    fn into_html(self) -> Html {
        VList::with_children(self, None).into()
    }
}

impl Child for String {
    fn into_html(self) -> Html {
        Html::VText(yew::virtual_dom::VText::new(self))
    }
}

impl Child for &str {
    fn into_html(self) -> Html {
        self.to_owned().into_html()
    }
}

impl<C: Child> Child for Option<C> {
    fn into_html(self) -> Html {
        self.map_or_else(Html::default, C::into_html)
    }
}
