//! The working's table of symbols, weights and codes.

use yew::prelude::*;

use crate::lesson::working::Table;
use crate::ui::widgets::{Digits, SymbolChip};

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
}

#[component]
pub fn CodeTable(Props { table }: &Props) -> Html {
    let [name, sums @ ..] = table.sums();
    html! {
        <div class="ruled" role="group" aria-label="The table of codes" tabindex="0">
            <table data-testid="codes">
                <thead>
                    <tr>
                        for heading in Table::HEADINGS {
                            <th scope="col">{ heading }</th>
                        }
                    </tr>
                </thead>
                <tbody>
                    for line in &table.lines {
                        <tr
                            data-symbol={line.row.raw.clone()}
                            data-weight={line.row.plain_weight.clone()}
                            data-code={line.row.code.clone()}
                        >
                            <th scope="row"><SymbolChip chip={line.row.chip.clone()} /></th>
                            <td>{ &line.row.weight }</td>
                            <td>{ &line.probability }</td>
                            <td><Digits digits={line.row.code.clone()} /></td>
                            <td>{ line.row.code.len() }</td>
                            <td>{ &line.row.bits_spent }</td>
                        </tr>
                    }
                </tbody>
                <tfoot>
                    <tr>
                        <th scope="row">{ name }</th>
                        for sum in sums {
                            <td>{ sum }</td>
                        }
                    </tr>
                </tfoot>
            </table>
        </div>
    }
}
