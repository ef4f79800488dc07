import { parseArgs, type ParseArgsOptionsConfig } from 'node:util';

/** Ends a command that was called wrongly, with a message and no stack. */
export function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

type Arguments<Options extends ParseArgsOptionsConfig> = ReturnType<
  typeof parseArgs<{ options: Options; allowPositionals: true }>
>;

/** Reads the command line, and refuses a flag that is unknown or misused. */
export function readArguments<const Options extends ParseArgsOptionsConfig>(options: Options): Arguments<Options> {
  const flags = Object.keys(options).map((name) => `--${name}`);
  for (const token of parseArgs({ options, strict: false, tokens: true }).tokens) {
    if (token.kind === 'option' && !Object.hasOwn(options, token.name)) {
      refuse(`No flag is named ${token.rawName}. The flags are: ${flags.join(', ')}.`);
    }
  }
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    refuse((error as Error).message);
  }
}
