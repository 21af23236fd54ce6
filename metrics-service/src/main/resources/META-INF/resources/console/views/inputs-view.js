import { get, send } from '../data/api.js';
import { ask } from '../ui/dialog.js';
import { h, render } from '../ui/dom.js';
import { download } from '../ui/downloads.js';
import { duration, percent, plural, sentence } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { field, notice, submitted, waiting } from '../ui/widgets.js';
import { chooseFiles, dropTarget, unmatchedRows, upload } from './upload.js';

/** What Byway knows of a network besides its topology. Each card takes a file. */
export class InputsView {
  #network;
  #redraw;

  /** By kind of input, a function that draws what came of the last upload. */
  #outcomes = new Map();

  /** The destinations that are chosen here, which a new revision must not undo before they are saved. */
  #chosen = null;

  element = h('.page');

  constructor(network, redraw) {
    this.#network = network;
    this.#redraw = redraw;
  }

  async draw(route, snapshot, wanted) {
    const path = `networks/${this.#network}`;
    const [inventory, settings, topology] = await Promise.all([
      get(`${path}/inventory`).catch((error) => (error.status === 404 ? null : Promise.reject(error))),
      get(`${path}/settings`),
      snapshot.topology(),
    ]);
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
        this.#card(
          'routes',
          'Route tables',
          'What the routers have installed, in a file named after each. Their audit joins the findings until the topology changes.',
        ),
        this.#destinations(settings, topology),
      ),
    );
  }

  #card(what, title, about, state, ...buttons) {
    const several = what === 'routes';
    const take = async (files) => {
      const outcomes = [];
      for (const file of several ? files : files.slice(0, 1)) {
        this.#show(what, () => waiting(`Reading ${file.name}…`));
        outcomes.push(await upload(file, this.#network, several ? `${what}/${stem(file)}` : what));
      }
      this.#show(what, () => outcomes.map((outcome) => outcome()));
    };
    return h(
      'section.card.input',
      { 'aria-label': title, ...dropTarget(take) },
      h('h3', title),
      h('p.muted', about),
      h('.outcomes', this.#outcomes.get(what)?.()),
      state,
      h(
        '.actions',
        h(
          'button.button',
          { onclick: () => chooseFiles(take, several) },
          icon('upload'),
          several ? 'Choose files' : 'Choose a file',
        ),
        buttons,
      ),
    );
  }

  #destinations({ destinations = 'routers', maxLabels }, { prefixes }) {
    const option = (value, label, disabled) =>
      h('option', { value, selected: value === (this.#chosen ?? destinations), disabled }, label);
    return h(
      'form.card.input',
      { 'aria-label': 'Destinations', onsubmit: submitted((fields) => this.#saveSettings(fields)) },
      h('h3', 'Destinations'),
      h(
        'p.muted',
        'What coverage and the repair tables count. The network has ',
        plural(prefixes.size, 'prefix', 'prefixes'),
        '.',
      ),
      h(
        '.field-pair',
        h(
          'label.field',
          h('span', 'Count'),
          h(
            'select',
            { name: 'destinations', onchange: (event) => (this.#chosen = event.target.value) },
            option('routers', 'Routers'),
            option('prefixes', 'Prefixes', !prefixes.size),
          ),
        ),
        field('Most labels', {
          name: 'maxLabels',
          type: 'number',
          min: 1,
          value: maxLabels,
          placeholder: 'as advertised',
        }),
      ),
      h('.outcomes', this.#outcomes.get('settings')?.()),
      h('.actions', h('button.button', 'Save')),
    );
  }

  async #saveSettings({ destinations, maxLabels }) {
    const path = `networks/${this.#network}/settings`;
    try {
      const body = { ...(await get(path)), destinations, maxLabels: maxLabels ? Number(maxLabels) : undefined };
      await send('PUT', path, { body });
      this.#chosen = null;
      this.#show('settings', () => notice('good', 'Saved.'));
    } catch (error) {
      this.#show('settings', () => notice('bad', sentence(error.message)));
    }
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

const stem = (file) => encodeURIComponent(file.name.replace(/(\.(txt|log|json))?(\.gz)?$/, ''));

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
