import { unzipSync } from 'fflate';
import {
	existsSync,
	mkdirSync,
	mkdtempSync,
	renameSync,
	rmSync,
	writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';

export interface Release {
	/** Where it is kept, unpacked. Nothing writes there afterwards. */
	folder: string;
	url: string;
	/** The one folder in the ZIP. */
	top: string;
	mainFile: string;
}

const WORDPRESS = '7.0.4';
const WOOCOMMERCE = '10.9.1';

export function releases(
	env = process.env
): Record< 'wordpress' | 'woocommerce', Release > {
	const cache = join(
		env.XDG_CACHE_HOME || join( homedir(), '.cache' ),
		'laterreta-migrator'
	);
	const host = (
		env.LMSF_DOWNLOADS || 'https://downloads.wordpress.org'
	).replace( /\/$/, '' );
	return {
		wordpress: {
			folder: join( cache, `wordpress-${ WORDPRESS }` ),
			url: `${ host }/release/wordpress-${ WORDPRESS }.zip`,
			top: 'wordpress/',
			mainFile: 'wp-load.php',
		},
		woocommerce: {
			folder: join( cache, `woocommerce-${ WOOCOMMERCE }` ),
			url: `${ host }/plugin/woocommerce.${ WOOCOMMERCE }.zip`,
			top: 'woocommerce/',
			mainFile: 'woocommerce.php',
		},
	};
}

async function download( { folder, url, top, mainFile }: Release ) {
	const response = await fetch( url, {
		signal: AbortSignal.timeout( 300_000 ),
	} );
	if ( ! response.ok ) {
		throw new Error( `HTTP ${ response.status }` );
	}
	const files = unzipSync( new Uint8Array( await response.arrayBuffer() ) );
	const names = Object.keys( files ).filter(
		( name ) => ! name.endsWith( '/' )
	);
	if (
		! files[ top + mainFile ] ||
		names.some(
			( name ) =>
				! name.startsWith( top ) || name.split( '/' ).includes( '..' )
		)
	) {
		throw new Error( 'the ZIP is not that release' );
	}

	// Unpacked aside and then renamed, so that the folder is whole or absent.
	mkdirSync( dirname( folder ), { recursive: true } );
	const aside = mkdtempSync( join( dirname( folder ), '.partial-' ) );
	try {
		for ( const name of names ) {
			mkdirSync( dirname( join( aside, name ) ), { recursive: true } );
			writeFileSync( join( aside, name ), files[ name ] );
		}
		if ( ! existsSync( folder ) ) {
			renameSync( join( aside, top ), folder );
		}
	} finally {
		rmSync( aside, { recursive: true } );
	}
}

/** Downloads what the cache lacks, and gives a line for each folder that is still missing. */
export async function ensureReleases( env = process.env ): Promise< string[] > {
	const missing = [];
	for ( const release of Object.values( releases( env ) ).filter(
		( { folder } ) => ! existsSync( folder )
	) ) {
		const remedy = `Fill ${ release.folder } with ${ release.mainFile } and the rest of ${ release.url }`;
		if ( env.LMSF_OFFLINE === '1' ) {
			missing.push( `${ remedy } (not downloaded, as LMSF_OFFLINE=1).` );
			continue;
		}
		try {
			await download( release );
		} catch ( error ) {
			const { message, cause } = error as Error & { cause?: Error };
			missing.push(
				`${ remedy } (the download failed: ${
					cause?.message || message
				}).`
			);
		}
	}
	return missing;
}

/** Where a plugin that some tests run against is looked for. It is not downloaded. */
export const cachedPlugin = ( slug: string ): string =>
	join( dirname( releases().wordpress.folder ), slug );
