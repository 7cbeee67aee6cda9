import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const folder = mkdtempSync( join( tmpdir(), 'lmsf-scratch-' ) );

afterAll( () => rmSync( folder, { recursive: true, force: true } ) );

/** A path that lasts for this suite, holding `content` if any is given. */
export function scratch( name: string, content?: string ): string {
	const path = join( folder, name );
	if ( content !== undefined ) {
		writeFileSync( path, content );
	}
	return path;
}
