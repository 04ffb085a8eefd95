import { type Command, Option } from 'commander';
import { type CommandName, flagOf, type Setting, settingTable, variableOf } from './table.ts';

const PLACEHOLDERS: Partial<Record<Setting['kind'], string>> = { natsUrl: 'url', databaseUrl: 'url', sync: 'when' };

function optionsFor(key: string, setting: Setting): Option[] {
  const flag = flagOf(key);
  const file = `${flag}-file <path>`;
  if (setting.file === 'secret') return [new Option(file, `a file with ${setting.help} (or ${variableOf(key)})`)];
  if (setting.kind === 'switch')
    return [new Option(flag, setting.help), new Option(`--no-${flag.slice(2)}`).hideHelp()];
  const help = setting.default ? `${setting.help} (default: ${setting.default})` : setting.help;
  const option = new Option(`${flag} <${PLACEHOLDERS[setting.kind] ?? setting.kind}>`, help);
  return setting.file ? [option, new Option(file).hideHelp()] : [option];
}

/** Flags get no defaults here, so that one which is absent leaves the choice to the variables and the config file. */
export function withSettings(command: Command, name: CommandName): Command {
  command.option('--config <path>', 'a YAML or JSON file of settings');
  for (const [key, setting] of Object.entries(settingTable)) {
    if (setting.commands.includes(name)) for (const option of optionsFor(key, setting)) command.addOption(option);
  }
  return command.addHelpText(
    'after',
    '\nEach setting is a flag (--data-dir), a variable (FLEETGLASS_DATA_DIR) and a key in the config\nfile (data_dir), in that order of precedence. A URL can be read from a file: --nats-url-file.',
  );
}
