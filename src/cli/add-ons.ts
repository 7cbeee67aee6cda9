import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import * as hooks from '@wordpress/hooks';
import * as i18n from '@wordpress/i18n';
import { __, sprintf } from '@wordpress/i18n';
import { MigrationError } from '../engine/record';
import { reasonOf } from '../engine/run/records';

/** Runs each file with `wp.hooks` and `wp.i18n` in reach, as they are in wp-admin. */
export async function loadAddOns( paths: string[] ): Promise< void > {
	Object.assign( globalThis, { wp: { hooks, i18n } } );
	for ( const path of paths ) {
		try {
			await import( pathToFileURL( resolve( path ) ).href );
		} catch ( error ) {
			throw new MigrationError(
				'add_on_failed',
				sprintf(
					/* translators: 1: a path. 2: an error message. */
					__(
						'The add-on %1$s could not be loaded, so check its path and its code (%2$s).',
						'laterreta-migrator'
					),
					path,
					reasonOf( error )
				)
			);
		}
	}
}
