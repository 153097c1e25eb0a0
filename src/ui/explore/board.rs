//! A topic's working, as a table that follows the step.

use std::rc::Rc;

use web_sys::Element;
use yew::prelude::*;

use crate::lesson::explore::{Board, BoardRow};
use crate::ui::widgets::{Panel, Sentence};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub board: Rc<Board>,
}

#[component]
pub fn BoardPanel(Props { board }: &Props) -> Html {
    let node = use_node_ref();
    use_effect_with((board.clone(), node.clone()), |(_, node)| _ = node.cast().and_then(show_current_row));
    html! {
        <Panel title={board.title} class="board">
            <div ref={node} class="scroller vertical" role="group" aria-label={board.title} tabindex="0">
                <table data-testid="board">
                    if !board.columns.is_empty() {
                        <thead>
                            <tr>
                                for column in &board.columns {
                                    <th scope="col">{ *column }</th>
                                }
                            </tr>
                        </thead>
                    }
                    <tbody>
                        for row in &board.rows {
                            <Line row={row.clone()} />
                        }
                    </tbody>
                </table>
            </div>
        </Panel>
    }
}

#[derive(PartialEq, Properties)]
struct LineProps {
    row: BoardRow,
}

#[component]
fn Line(LineProps { row }: &LineProps) -> Html {
    html! {
        <tr class={classes!(row.is_current.then_some("current"), row.is_ruled.then_some("ruled-off"))}>
            for cell in &row.cells {
                <td><Sentence prose={cell.clone()} /></td>
            }
        </tr>
    }
}

/// Scrolls the table alone: `scrollIntoView` would move the page too.
fn show_current_row(scroller: Element) -> Option<()> {
    let row = [".current.ruled-off", ".current"]
        .iter()
        .find_map(|wanted| scroller.query_selector(wanted).ok()?)?;
    let (row, view) = (row.get_bounding_client_rect(), scroller.get_bounding_client_rect());
    if row.top() < view.top() + row.height() || row.bottom() > view.bottom() {
        scroller
            .set_scroll_top(scroller.scroll_top() + (row.top() - view.top() - view.height() / 2.0) as i32);
    }
    Some(())
}
