import { realpathSync } from 'node:fs';
import { join } from 'node:path';

/** The checkout, which is also the plugin's folder. */
export const ROOT = realpathSync( join( __dirname, '..' ) );

export const inRoot = ( ...parts: string[] ) => join( ROOT, ...parts );
