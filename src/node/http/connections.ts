import { Agent, buildConnector, Pool, ProxyAgent, type Dispatcher } from 'undici';
import type { Reach } from './address.js';
import { corrected } from './connector.js';
import { guardAddress, guardedLookup, guardProxied } from './guard.js';
import { proxyFor } from './proxy.js';
import { basicCredentials, portOf } from './urls.js';

/** `exchange` keeps the time, since only it knows when the server is being waited for. */
const SETTINGS = { maxHeaderSize: 128 * 1024, headersTimeout: 0, bodyTimeout: 0 };

/** A ProxyAgent hands on its connector, and for plain http none of its settings. */
function proxiedPool(origin: string | URL, { connect }: { connect?: unknown }): Pool {
  return new Pool(origin, { ...SETTINGS, connect: corrected(connect as buildConnector.connector) });
}

/** The open connections of a client, each within reach. */
export class Connections {
  private readonly dispatchers = new Map<string, Dispatcher>();

  constructor(private readonly timeout: number) {}

  /** What sends the requests for a URL. It rejects, before any packet goes to the server, if that is out of reach. */
  async to(url: URL, reach: Reach): Promise<Dispatcher> {
    guardAddress(url, reach);
    const proxy = proxyFor(url);
    const connect = { timeout: this.timeout, autoSelectFamily: true };
    if (proxy) {
      await guardProxied(url, reach);
      // Proxies often refuse a tunnel to port 80, so plain http goes as a request for the whole URL.
      const route = { uri: proxy.origin, token: basicCredentials(proxy), proxyTunnel: false, proxyTls: connect };
      return this.kept(proxy.href, () => new ProxyAgent({ ...route, factory: proxiedPool }));
    }
    const port = portOf(url);
    // A socket that is kept alive skips the look-up, so each reach has sockets of its own.
    return this.kept(
      JSON.stringify([reach, port]),
      () =>
        new Agent({
          ...SETTINGS,
          connect: corrected(buildConnector({ ...connect, lookup: guardedLookup(reach, port) })),
        }),
    );
  }

  async close(): Promise<void> {
    await Promise.all([...this.dispatchers.values()].map((dispatcher) => dispatcher.destroy()));
  }

  private kept(key: string, create: () => Dispatcher): Dispatcher {
    const dispatcher = this.dispatchers.get(key) ?? create();
    this.dispatchers.set(key, dispatcher);
    return dispatcher;
  }
}
