import { Command } from 'commander';

export function convertCommand(): Command {
  return new Command('convert').description('write mappings in another format');
}
