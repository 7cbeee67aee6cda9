import { buildCli } from '../build/cli';

/** npm runs this before it packs the command line, and when it installs it from git. */
export const main = buildCli;
