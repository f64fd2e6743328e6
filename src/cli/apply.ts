import { Command } from 'commander';

export function applyCommand(): Command {
  return new Command('apply').description('write the names and docs into Java sources');
}
