import { dirname } from 'node:path';
import { languages, window, workspace, type LogOutputChannel, type TextDocument } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { DOCUMENTS } from './documents.js';
import { canServe, findInstall } from './install.js';

/** The language servers of a window: one for each install that an open document has called for. */
export class Servers {
  private readonly clients = new Map<string, Promise<LanguageClient>>();
  /** A document stays with its server, even if the package is installed meanwhile. */
  private readonly commands = new WeakMap<TextDocument, string>();
  private readonly isTrusted = workspace.isTrusted;

  /** @param carried The command that the extension carries. */
  constructor(
    private readonly carried: string,
    private readonly log: LogOutputChannel,
  ) {}

  /** Starts the server of a document, unless it runs already. */
  serve(document: TextDocument): void {
    if (!languages.match(DOCUMENTS, document)) return;
    const command = this.commandFor(document);
    if (!this.clients.has(command)) this.clients.set(command, this.start(command));
  }

  /** Stops them all. One that is still starting is waited for. */
  async stop(): Promise<void> {
    await Promise.allSettled([...this.clients.values()].map(async (client) => (await client).dispose()));
  }

  private commandFor(document: TextDocument): string {
    const command = this.commands.get(document) ?? this.installFor(document) ?? this.carried;
    this.commands.set(document, command);
    return command;
  }

  /** Trust is given to the workspace, so what lies beside a file from elsewhere is not run. */
  private installFor({ uri, isUntitled }: TextDocument): string | undefined {
    const folder = isUntitled ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(uri);
    if (!this.isTrusted || !folder) return undefined;
    return findInstall(isUntitled ? folder.uri.fsPath : dirname(uri.fsPath));
  }

  private async start(command: string): Promise<LanguageClient> {
    const module = command === this.carried || (await canServe(command)) ? command : this.carried;
    if (module !== command)
      void window.showWarningMessage(
        "sdo-validate: The project's install is too old or does not start, so the extension uses its own copy. " +
          'Install the package again, and run "sdo-validate: Restart".',
      );
    // A configuration can name any file, and turn on the fetching of contexts.
    const args = this.isTrusted ? ['lsp'] : ['lsp', '--no-config'];
    this.log.info(`Starting ${module} ${args.join(' ')}`);
    const client = new LanguageClient(
      'sdo-validate',
      { module, args, transport: TransportKind.stdio },
      {
        documentSelector: DOCUMENTS,
        outputChannel: this.log,
        // A server says nothing about a document that it has not been sent.
        middleware: {
          didOpen: async (document, send) => (this.commandFor(document) === command ? send(document) : undefined),
        },
      },
    );
    // The client tells the user why it has failed.
    await client.start().catch(() => {});
    return client;
  }
}
