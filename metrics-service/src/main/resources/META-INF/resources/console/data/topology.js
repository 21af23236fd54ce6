/** Whether this text looks like an IPv4 or IPv6 address or prefix. The service has the last word. */
export const isAddress = (text) => /^(\d+(\.\d+){3}|[\da-f]*:[\da-f:.]*:[\da-f:.]*)(\/\d+)?$/i.test(text);

/** A network in native JSON, indexed by id. A LAN counts as a link, as it does in the API. */
export class Topology {
  constructor({ routers, links = [], lans = [], prefixes = [] }) {
    this.routers = new Map(routers.map((router) => [router.id, router]));
    this.links = new Map([...links, ...lans].map((link) => [link.id, link]));
    this.prefixes = Map.groupBy(prefixes, ({ prefix }) => prefix);
  }

  /** The ids of the routers on a link or LAN. */
  ends(link) {
    return link.members?.map((member) => member.router) ?? [link.a, link.b];
  }

  /** The name of a router's interface on a link or LAN, where an inventory gives it. */
  interfaceName(link, router) {
    const port = link.members
      ? link.members.find((member) => member.router === router)?.port
      : link[router === link.a ? 'portA' : 'portB'];
    return port?.name;
  }

  /** The routers that a destination stands for: itself, or those that advertise a prefix. */
  routersOf(destination) {
    return this.routers.has(destination)
      ? [destination]
      : (this.prefixes.get(destination) ?? []).map(({ router }) => router);
  }

  linksAt(router) {
    return [...this.links.values()].filter((link) => this.ends(link).includes(router));
  }

  /** Whether it is up, and so are at least two of its routers. */
  works(link) {
    return link.up !== false && this.ends(link).filter((id) => this.routers.get(id).up !== false).length >= 2;
  }

  /** Whether any router has a site. */
  get sited() {
    return [...this.routers.values()].some((router) => router.site);
  }

  /** Whether most routers have coordinates, and not all the same ones. */
  get located() {
    const places = [...this.routers.values()]
      .filter((router) => router.latitude != null && router.longitude != null)
      .map((router) => `${router.latitude} ${router.longitude}`);
    return places.length >= 0.7 * this.routers.size && new Set(places).size > 2;
  }
}
