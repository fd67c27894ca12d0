import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import sirv from 'sirv';

const HOST = '127.0.0.1';
/** Nothing is served outside it, so an absolute path in the site fails every test. */
const SUB_PATH = '/course/girth/';

export const siteAddress = (port: number): string => `http://${HOST}:${port}${SUB_PATH}`;
export const portOf = (server: Server): number => (server.address() as AddressInfo).port;

/** Serves a built site under a sub-path, as a static host would. By default a browser may keep nothing. */
export async function startSite(port = 0, folder = 'dist/site', cache = 'no-store'): Promise<Server> {
  const files = sirv(folder, {
    dev: true,
    // An asset's name holds its hash.
    setHeaders: (response, path) => path.startsWith('/assets/') && response.setHeader('Cache-Control', cache),
  });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(SUB_PATH)) return void response.writeHead(404).end();
    request.url = request.url.slice(SUB_PATH.length - 1);
    files(request, response);
  });
  await once(server.listen(port, HOST), 'listening');
  return server;
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const port = portOf(server);
  await once(server.close(), 'close');
  return port;
}
