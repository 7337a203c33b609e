import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** The editor asks no questions, calls no server, and does nothing unasked. None of this concerns our extension. */
const SETTINGS = {
  'security.workspace.trust.startupPrompt': 'never',
  'workbench.startupEditor': 'none',
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'workbench.editor.enablePreview': false,
  'security.workspace.trust.untrustedFiles': 'open',
  'workbench.reduceMotion': 'on',
  'workbench.enableExperiments': false,
  'telemetry.telemetryLevel': 'off',
  'update.mode': 'none',
  'extensions.autoCheckUpdates': false,
  'extensions.autoUpdate': false,
  'extensions.ignoreRecommendations': true,
  'json.schemaDownload.enable': false,
  'npm.fetchOnlinePackageInfo': false,
  'chat.disableAIFeatures': true,
  'remote.autoForwardPorts': false,
  'git.enabled': false,
  'files.autoSave': 'off',
  'editor.wordBasedSuggestions': 'off',
  'editor.minimap.enabled': false,
};

/** Installs an extension into a code-server that keeps all its files in `home`, and starts it on loopback. */
export async function startCodeServer(home: string, vsix: string) {
  const prefix = process.env.CODE_SERVER_PREFIX!;
  // The package's own launcher splits its arguments at spaces.
  const node = join(prefix, 'bin/node');
  const entry = [
    join(prefix, 'share/code-server/out/node/entry.js'),
    ...['--user-data-dir', join(home, 'data'), '--extensions-dir', join(home, 'extensions')],
  ];
  // An empty gallery turns the marketplace off.
  const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: '{}' };
  mkdirSync(join(home, 'data/User'), { recursive: true });
  writeFileSync(join(home, 'data/User/settings.json'), JSON.stringify(SETTINGS));
  execFileSync(node, [...entry, '--install-extension', vsix], { env });

  const flags = [
    '--bind-addr=127.0.0.1:0',
    '--auth=none',
    '--disable-telemetry',
    '--disable-update-check',
    '--disable-proxy',
    // It ends by itself if the tests are killed.
    '--idle-timeout-seconds=600',
  ];
  const server = spawn(node, [...entry, ...flags], { env, detached: true });
  const closed = once(server, 'exit');
  let log = '';
  const origin = await new Promise<string>((resolve, reject) => {
    for (const stream of [server.stdout, server.stderr])
      stream.on('data', (chunk) => {
        log += chunk;
        const found = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(log);
        if (found) resolve(found[1]);
      });
    closed.then(() => reject(new Error(`code-server has ended:\n${log}`)), reject);
  });
  return {
    origin,
    /** Ends its whole group of processes, with the extension's. */
    async stop() {
      process.kill(-server.pid!, 'SIGKILL');
      await closed;
    },
  };
}
