/** The commands. `validate` is the default. */
export const COMMANDS = ['validate', 'normalize', 'export', 'report', 'explain', 'inspect', 'compare', 'lsp'] as const;
/** The name of a command. */
export type CommandName = (typeof COMMANDS)[number];

/** The commands that read sources and check them. */
export const READERS: readonly CommandName[] = ['validate', 'normalize', 'inspect', 'compare'];
