import { Command } from 'commander';

export function scaffoldCommand(): Command {
  return new Command('scaffold').description('write JSON docs to fill in, from jars and mappings');
}
