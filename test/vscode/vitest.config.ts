// These tests need the code-server that .ci/check-vscode installs. Each goes on from the one before.
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['test/vscode/*.vscode.ts'],
    bail: 1,
    testTimeout: 600_000,
    hookTimeout: 600_000,
    expect: { poll: { timeout: 180_000, interval: 200 } },
  },
});
