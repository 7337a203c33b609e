// The extension for Visual Studio Code. It starts `sdo-validate lsp`, which does the rest.
import { commands, window, workspace, type ExtensionContext } from 'vscode';
import { Servers } from './servers.js';

let servers: Servers | undefined;

/** The editor calls this when it opens its first document. */
export function activate(context: ExtensionContext): void {
  const log = window.createOutputChannel('sdo-validate', { log: true });

  function start(): void {
    servers = new Servers(context.asAbsolutePath('server.js'), log);
    for (const document of workspace.textDocuments) servers.serve(document);
  }

  let restarted = Promise.resolve();
  const restart = (): Promise<void> => (restarted = restarted.then(deactivate).then(start));

  context.subscriptions.push(
    log,
    workspace.onDidOpenTextDocument((document) => servers?.serve(document)),
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeWorkspaceFolders(restart),
    commands.registerCommand('sdo-validate.restart', restart),
  );
  start();
}

/** The editor calls this when the window closes. */
export async function deactivate(): Promise<void> {
  const running = servers;
  servers = undefined;
  await running?.stop();
}
