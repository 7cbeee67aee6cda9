import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What tests write PHP into, below `wp-content`. A linked plugin goes by its real path, and is not among them. */
const CHANGING = [
	'*.php',
	'languages/',
	'mu-plugins/',
	'plugins/',
	'uploads/',
];

/** PHP's settings for a shop whose code does not change while it runs. They spare a look at 1,200 files in each request. */
export function fixedCode( folder: string ): Record< string, string | number > {
	const file = join( folder, 'uncached.txt' );
	const paths = CHANGING.map( ( path ) =>
		join( folder, 'www/wp-content', path )
	);
	writeFileSync( file, `${ paths.join( '\n' ) }\n` );
	return {
		'opcache.validate_timestamps': 0,
		'opcache.blacklist_filename': file,
	};
}
