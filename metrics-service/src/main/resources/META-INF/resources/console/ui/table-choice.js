// The controls that choose which scheme and protection mode are shown.
import { protectName, schemeName } from '../data/schemes.js';
import { h } from './dom.js';
import { segmented } from './widgets.js';

/** Why a choice that shows utilisation is unavailable. */
export const NEEDS_TRAFFIC = 'Needs demands and capacities';

const distinct = (snapshot, field) => [...new Set(snapshot.report.schemes.map((figures) => figures[field]))];

export function schemeChoice(route, snapshot, figures) {
  return h(
    'select',
    { 'aria-label': 'Scheme', onchange: (event) => route.with({ scheme: event.target.value, page: null }).go() },
    distinct(snapshot, 'scheme').map((scheme) =>
      h('option', { value: scheme, selected: scheme === figures.scheme }, schemeName(scheme)),
    ),
  );
}

/** Without a scheme, every mode that any scheme has is available. */
export function protectChoice(route, snapshot, { scheme, protect: current }) {
  return segmented(
    'Protection mode',
    distinct(snapshot, 'protect').map((protect) => ({
      label: protectName(protect),
      route: route.with({ protect, page: null }),
      current: protect === current,
      unavailable: scheme && !snapshot.find({ scheme, protect }) && `${schemeName(scheme)} has no such mode`,
    })),
  );
}
