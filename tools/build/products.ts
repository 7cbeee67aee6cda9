import { lstatSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../paths';

export interface Product {
	/** Names the ZIP, the one folder in it, and the main file. */
	slug: string;
	/** Where its main file is, in the checkout. */
	folder: string;
	/** What must ship besides the main file. A folder gives its files of the kinds that a plugin is made of. */
	required: string[];
	/** What ships where it exists. */
	optional: string[];
}

export const PRODUCTS = {
	free: {
		slug: 'laterreta-migrator',
		folder: '.',
		// WordPress.org asks for the source of what is bundled, and the means to build it.
		required: [
			'readme.txt',
			'includes',
			'languages',
			'build',
			'build/admin.js',
			'build/admin.asset.php',
			'build/blocks.js',
			'build/classic-editor.js',
			'build/style-blocks.css',
			'src/admin',
			'src/blocks',
			'src/engine',
			'package.json',
			'package-lock.json',
			'tsconfig.json',
			'webpack.config.js',
		],
		optional: [ 'uninstall.php' ],
	},
	pro: {
		slug: 'laterreta-migrator-pro',
		folder: 'pro',
		required: [ 'includes' ],
		optional: [
			'uninstall.php',
			'readme.txt',
			'languages',
			'build',
			'src',
		],
	},
	'license-server': {
		slug: 'laterreta-license-server',
		folder: 'license-server',
		required: [ 'includes' ],
		optional: [ 'uninstall.php', 'readme.txt', 'languages' ],
	},
} satisfies Record< string, Product >;

export type ProductName = keyof typeof PRODUCTS;

const SHIPPED_KINDS = /\.(php|js|json|tsx?|s?css|svg|png|txt|pot?|mo)$/;

export const mainFile = ( { folder, slug }: Product, root = ROOT ) =>
	join( root, folder, `${ slug }.php` );

/** The files that would ship, at or below `path`. */
export function filesAt( base: string, path: string ): string[] {
	const entry = lstatSync( join( base, path ), { throwIfNoEntry: false } );
	if ( entry?.isDirectory() ) {
		const names = readdirSync( join( base, path ) ).filter(
			( name ) => ! name.startsWith( '.' )
		);
		return names.flatMap( ( name ) =>
			filesAt( base, `${ path }/${ name }` )
		);
	}
	return entry?.isFile() && SHIPPED_KINDS.test( path ) ? [ path ] : [];
}
