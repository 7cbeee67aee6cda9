import { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { build } from '../build';
import { PRODUCTS, type ProductName } from '../build/products';
import { mainFile, pack } from '../build/zip';
import { inRoot } from '../paths';

export function main( args: string[] ): void {
	const { free, pro, licenseServer } = new Command( './build.sh' )
		.description(
			'Writes ZIPs into dist/: by default the free plugin, and Pro where the checkout has it.'
		)
		.option( '--free', 'the free plugin' )
		.option( '--pro', 'the Pro add-on' )
		.option( '--license-server', "the vendor's plugin" )
		.parse( args, { from: 'user' } )
		.opts();
	const chosen = args.length
		? { free, pro, 'license-server': licenseServer }
		: { free: true, pro: existsSync( mainFile( PRODUCTS.pro ) ) };

	build();
	for ( const [ name ] of Object.entries( chosen ).filter(
		( [ , wanted ] ) => wanted
	) ) {
		const zip = pack( name as ProductName, inRoot( 'dist' ) );
		console.log(
			`${ zip } (${ Math.round( statSync( zip ).size / 1024 ) } KB)`
		);
	}
}
