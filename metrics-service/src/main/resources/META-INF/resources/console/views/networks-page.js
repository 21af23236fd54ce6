import { get, pause, send } from '../data/api.js';
import { level } from '../data/findings.js';
import { schemeName } from '../data/schemes.js';
import { Snapshot } from '../data/snapshot.js';
import { loadMeter } from '../inspect/parts.js';
import { Route } from '../route.js';
import { ask } from '../ui/dialog.js';
import { h, render } from '../ui/dom.js';
import { count, duration, plural, sentence } from '../ui/format.js';
import { icon } from '../ui/icons.js';
import { iconButton, notice, shareMeter, table, tag, waiting } from '../ui/widgets.js';
import { chooseFiles, dropTarget, nameFor, notLoaded, upload } from './upload.js';

const REFRESH_SECONDS = 2;

/** The list of networks, which is also where files are dropped. */
export class NetworksPage {
  #closed = new AbortController();
  #networks = null;
  #reports = new Map();
  #failures = new Map();
  #error = null;

  /** Refreshes overlap, so they are numbered, and a slow one is not shown after a later one. */
  #asked = 0;
  #shown = 0;

  /** Functions that draw what came of the last uploads. */
  #outcomes = [];

  element = h(
    '.page.networks',
    dropTarget((files) => this.#add(files)),
  );

  async show() {
    document.title = 'Networks · Byway';
    this.#closed.abort();
    const { signal } = (this.#closed = new AbortController());
    this.#draw();
    while (!signal.aborted) {
      await this.#refresh();
      await pause(REFRESH_SECONDS);
    }
  }

  close() {
    this.#closed.abort();
  }

  async #refresh() {
    const turn = ++this.#asked;
    const { networks, reports, failures, error } = await survey().catch((error) => ({ error }));
    if (turn < this.#shown) {
      return;
    }
    this.#shown = turn;
    this.#error = error;
    if (!error) {
      [this.#networks, this.#reports, this.#failures] = [networks, reports, failures];
    }
    this.#draw();
  }

  async #add(files) {
    this.#outcomes = [];
    for (const file of files) {
      const name = await nameFor(file).catch((error) => {
        this.#outcomes.push(() => notLoaded(file, error));
        this.#draw();
      });
      if (name) {
        await this.#send(file, name);
      }
    }
  }

  async #send(file, name) {
    const outcomes = this.#outcomes;
    const at = outcomes.push(() => waiting(`Reading ${file.name}…`)) - 1;
    this.#draw();
    outcomes[at] = await upload(file, name, 'network');
    this.#draw();
    await this.#refresh();
  }

  async #delete(name) {
    const content = h('p', 'Its history and reports go with it. This cannot be undone.');
    if (await ask({ title: `Delete ${name}?`, content, action: 'Delete', danger: true })) {
      this.#outcomes = await send('DELETE', `networks/${name}`).then(
        () => [],
        (error) => [() => notice('bad', sentence(error.message))],
      );
      await this.#refresh();
    }
  }

  #draw() {
    const [networks, forks] = [false, true].map(
      (fork) => this.#networks?.filter((each) => Boolean(each.forkOf) === fork) ?? [],
    );
    const choose = () => chooseFiles((files) => this.#add(files));
    render(
      this.element,
      h(
        'header.page-heading',
        h('div', h('h1', 'Networks'), h('p.muted', 'What fast reroute protects, and what it leaves exposed.')),
        h('button.button.primary', { onclick: choose }, icon('plus'), 'Add a network'),
      ),
      this.#error &&
        notice('bad', this.#error.outage && h('strong', 'Connection lost. '), sentence(this.#error.message)),
      h(
        '.outcomes',
        this.#outcomes.map((outcome) => outcome()),
      ),
      networks.length > 0 && h('.card', table('Networks', this.#columns(), networks)),
      h(
        '.drop',
        { class: this.#networks?.length === 0 ? 'alone' : null },
        icon('upload'),
        h('p.strong', 'Drop a file to add a network'),
        h(
          'p.muted',
          'An IS-IS or OSPF database dump, a links CSV, GraphML, GML or Byway’s JSON. The format is detected.',
        ),
        h('button.button', { onclick: choose }, 'Choose a file'),
      ),
      forks.length > 0 &&
        h(
          'details.more',
          h('summary', plural(forks.length, 'temporary what-if fork')),
          h(
            'ul.forks',
            forks.map(({ name }) => h('li', h('a', { href: new Route(name).href }, name))),
          ),
        ),
    );
  }

  #columns() {
    const figures = ({ name }) => this.#reports.has(name) && new Snapshot(this.#reports.get(name)).figures({});
    return [
      { title: 'Name', cell: ({ name }) => h('a.strong', { href: new Route(name).href }, name) },
      { title: 'Verdict', cell: ({ name }) => verdictOf(this.#reports.get(name)) },
      { title: 'Routers', number: true, cell: (network) => count(network.routers) },
      { title: 'Links', number: true, cell: (network) => count(network.links + network.lans) },
      {
        title: 'Coverage',
        cell: (network) =>
          figures(network)
            ? h(
                'span.measured',
                shareMeter(figures(network).coverage),
                h('small.muted', schemeName(figures(network).scheme)),
              )
            : '–',
      },
      {
        title: 'Peak MLU',
        cell: (network) => (figures(network).peakMlu == null ? '–' : loadMeter(figures(network).peakMlu)),
      },
      { title: 'Revision', cell: (network) => this.#standing(network) },
      {
        title: '',
        number: true,
        cell: ({ name }) =>
          h(
            '.row-actions',
            h('a.text-button', { href: new Route(name, 'inputs').href }, 'Inventory and traffic'),
            iconButton('trash', `Delete ${name}`, () => this.#delete(name)),
          ),
      },
    ];
  }

  #standing({ name }) {
    const report = this.#reports.get(name);
    if (!report) {
      return this.#failures.get(name) ? tag('bad', 'failed') : tag('info', 'computing');
    }
    return [
      count(report.revision),
      h('span.muted', ` · ${duration(report.ageSeconds)} old `),
      report.stale && tag('warn', 'stale'),
      report.incomplete && tag('bad', 'incomplete'),
    ];
  }
}

function verdictOf({ verdict, findingCounts, stale } = {}) {
  const { name, tone } = level(verdict);
  const number = findingCounts?.[verdict];
  return [
    tag(verdict === 'ok' && stale ? 'info' : tone, name),
    number > 0 && h('small.muted', ` ${plural(number, 'finding')}`),
  ];
}

/** Every network, and by name their reports and why those without one failed. */
async function survey() {
  const [networks, all] = await Promise.all(['networks', 'reports'].map((path) => get(path, {}, { seconds: 10 })));
  const reports = new Map(all.map((report) => [report.network, report]));
  const failures = await Promise.all(
    networks
      .filter(({ name, forkOf }) => !forkOf && !reports.has(name))
      .map(async ({ name }) => [name, (await get(`reports/${name}/status`).catch(() => ({}))).failure]),
  );
  return { networks, reports, failures: new Map(failures) };
}
