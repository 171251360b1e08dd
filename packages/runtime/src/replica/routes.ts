const ASK = 'ask:';

/** The route of a replica's port for answers. Each question adds "/" and its number. */
export const askRoute = (replica: string): string => ASK + replica;

/** The route that a port has to serve to get a message. */
export const servedRoute = (route: string): string =>
  route.startsWith(ASK) ? route.slice(0, route.lastIndexOf('/')) : route;

/** For each route, the ports with the lowest priority number. A lane's messages go to `ports[lane % ports.length]`. */
export function preferredPorts<P>(
  ports: Iterable<P>,
  routesOf: (port: P) => Iterable<readonly [string, number]>,
): Map<string, P[]> {
  const best = new Map<string, number>();
  const preferred = new Map<string, P[]>();
  for (const port of ports) {
    for (const [route, priority] of routesOf(port)) {
      const rival = best.get(route) ?? Infinity;
      if (priority === rival) preferred.get(route)!.push(port);
      if (priority >= rival) continue;
      best.set(route, priority);
      preferred.set(route, [port]);
    }
  }
  return preferred;
}
