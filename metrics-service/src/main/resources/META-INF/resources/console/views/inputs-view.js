import { get, send } from '../data/api.js';
import { ask } from '../ui/dialog.js';
import { h, render } from '../ui/dom.js';
import { download } from '../ui/downloads.js';
import { duration, percent, plural, sentence } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { notice, waiting } from '../ui/widgets.js';
import { chooseFiles, dropTarget, unmatchedRows, upload } from './upload.js';

/** What Byway knows of a network besides its topology. Each card takes a file. */
export class InputsView {
  #network;
  #redraw;

  /** By kind of input, a function that draws what came of the last upload. */
  #outcomes = new Map();

  element = h('.page');

  constructor(network, redraw) {
    this.#network = network;
    this.#redraw = redraw;
  }

  async draw(route, snapshot, wanted) {
    const path = `networks/${this.#network}`;
    const inventory = await get(`${path}/inventory`).catch((error) =>
      error.status === 404 ? null : Promise.reject(error),
    );
    if (!wanted()) {
      return;
    }
    render(
      this.element,
      h(
        'header.page-heading',
        h(
          'div',
          h('h2', 'Inputs'),
          h('p.muted', 'What the link-state database does not say. Drop a file on its card.'),
        ),
      ),
      h(
        '.inputs',
        this.#card(
          'inventory',
          'Inventory',
          'A CSV or Excel sheet of capacities, interface names, sites, shared risks and what each router runs. ' +
            'It is applied to every later dump.',
          inventory
            ? [h('p', sentence(inventory.summary)), unmatchedRows(inventory.unmatched)]
            : h('p', 'There is none.'),
          download('A sheet to fill in', `${path}/inventory/sheet`),
          inventory && h('button.button', { onclick: () => this.#removeInventory() }, 'Remove'),
        ),
        this.#card(
          'counters',
          'Counters',
          'A CSV of what each interface sends. Byway estimates the demands from it, in place of those that it has.',
          estimate(snapshot.report.estimate),
        ),
        this.#card('demands', 'Demands', 'A traffic matrix, where you have one: from, to and rate.'),
      ),
    );
  }

  #card(what, title, about, state, ...buttons) {
    const take = async ([file]) => {
      this.#show(what, () => waiting(`Reading ${file.name}…`));
      this.#show(what, await upload(file, this.#network, what));
    };
    return h(
      'section.card.input',
      { 'aria-label': title, ...dropTarget(take) },
      h('h3', title),
      h('p.muted', about),
      h('.outcomes', this.#outcomes.get(what)?.()),
      state,
      h('.actions', h('button.button', { onclick: () => chooseFiles(take) }, icon('upload'), 'Choose a file'), buttons),
    );
  }

  async #removeInventory() {
    const content = h('p', 'The network goes back to what its own file says.');
    if (await ask({ title: 'Remove the inventory?', content, action: 'Remove', danger: true })) {
      const failure = await send('DELETE', `networks/${this.#network}/inventory`).then(
        () => null,
        (error) => error,
      );
      this.#show('inventory', () => failure && notice('bad', sentence(failure.message)));
    }
  }

  #show(what, outcome) {
    this.#outcomes.set(what, outcome);
    this.#redraw();
  }
}

function estimate({ counted, interfaces, error, warnings = [], measuredAt } = {}) {
  return (
    counted != null && [
      h(
        'p',
        `The demands are estimated from ${counted} of ${plural(interfaces, 'interface')}, and fit them within ${percent(error)}.`,
        measuredAt && ` The counters are ${duration((Date.now() - Date.parse(measuredAt)) / 1000)} old.`,
      ),
      warnings.map((warning) => notice('warn', sentence(warning))),
    ]
  );
}
