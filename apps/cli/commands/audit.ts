import type { Command } from 'commander';

export function addAuditCommands(_audit: Command): void {}
