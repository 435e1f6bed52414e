import type { Command } from 'commander';

export function addTableCommands(_program: Command, _audit: Command): void {}
