import { createWriteStream } from 'node:fs';
import { lstat, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { __, sprintf } from '@wordpress/i18n';
import { MigrationError } from '../engine/record';

/** Writes beside the path and renames, so a failure leaves what was there. */
export async function writeFile(
	path: string,
	chunks: AsyncIterable< string >
): Promise< void > {
	const existing = await lstat( path ).catch( () => null );
	// A rename would replace a device, a pipe or a link instead of writing through it.
	const partial =
		! existing || existing.isFile()
			? `${ path }.${ process.pid }.partial`
			: null;
	try {
		await pipeline( chunks, createWriteStream( partial ?? path ) );
		if ( partial ) {
			await rename( partial, path );
		}
	} catch ( error ) {
		if ( partial ) {
			await rm( partial, { force: true } ).catch( () => {} );
		}
		if ( error instanceof Error && 'syscall' in error && 'code' in error ) {
			throw new MigrationError(
				'not_writable',
				sprintf(
					/* translators: 1: a path. 2: an error code, such as ENOENT. */
					__(
						'%1$s cannot be written (%2$s), so give --out a file in a folder that exists and has room.',
						'laterreta-migrator'
					),
					path,
					String( error.code )
				)
			);
		}
		throw error;
	}
}
