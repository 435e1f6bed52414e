import type { Command } from 'commander';

export function addPhysicsCommands(_program: Command): void {}
