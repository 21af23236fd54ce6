// Chooses the panel for what the URL picks. Each gives a `panel` and a `highlight` for the map.
import { isAddress } from '../data/topology.js';
import { notice } from '../ui/widgets.js';
import { findingPanel } from './finding.js';
import { linkPanel } from './link.js';
import { pastPlacePanel } from './moment.js';
import { pairPanel } from './pair.js';
import { heading } from './parts.js';
import { routerPanel } from './router.js';

/** Null if nothing is picked. */
export function inspect(context) {
  const { route, snapshot, topology } = context;
  const { router, destination, link, finding } = route.query;
  if (finding) {
    return findingPanel(context, finding);
  }
  const missing = link
    ? !topology.links.has(link) && link
    : router && [router, !isAddress(destination ?? '') && destination].find((id) => id && !topology.routers.has(id));
  if (missing) {
    return { panel: [heading(route, 'Not found', missing), notice('info', 'This revision has nothing of that name.')] };
  }
  if (snapshot.past && (link || router)) {
    return pastPlacePanel(context, { link, router });
  }
  if (link) {
    return linkPanel(context, topology.links.get(link));
  }
  if (router && destination && router !== destination) {
    return pairPanel(context, router, destination);
  }
  return router ? routerPanel(context, topology.routers.get(router)) : null;
}
