//! The finished tree, on its side where that is easier to read.

use std::rc::Rc;

use yew::prelude::*;

use crate::figure::{Drawing, Orientation, Size};
use crate::lesson::Solution;
use crate::ui::browser::size::use_size;
use crate::ui::figure::use_orientation;
use crate::ui::sheet::printed;

/// In pixels: about a printed page.
const PAGE: Size = Size { width: 800.0, height: 900.0 };

#[derive(PartialEq, Properties)]
pub struct Props {
    pub solution: Rc<Solution>,
}

#[component]
pub fn FinishedTree(Props { solution }: &Props) -> Html {
    let heading = use_node_ref();
    let width = use_size(&heading).map_or(PAGE.width, |size| size.width);
    let forest = solution.finished_forest();
    let drawing = Drawing { orientation: use_orientation().chosen, ..Drawing::of(&forest) };
    let picture = drawing.picture(Size { width, ..PAGE });
    html! {
        <section class="whole">
            <h2 ref={heading}>{ "The tree" }</h2>
            <p class="aside">
                { (picture.orientation == Orientation::Sideways).then_some("It lies on its side: the left child, bit 0, is the upper one.") }
            </p>
            { printed(&picture, "The finished tree", 0.9) }
        </section>
    }
}
