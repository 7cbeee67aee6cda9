import { Command } from 'commander';
import { existsSync, statSync } from 'node:fs';
import { build } from '../build';
import { mainFile, PRODUCTS, type ProductName } from '../build/products';
import { NO_UPDATES, serverAddress } from '../build/update-uri';
import { pack } from '../build/zip';
import { inRoot, ROOT } from '../paths';

export function main( args: string[] ): void {
	const { free, pro, licenseServer, server } = new Command( './build.sh' )
		.description(
			'Writes ZIPs into dist/: by default the free plugin, and Pro where the checkout has it.'
		)
		.option( '--free', 'the free plugin' )
		.option( '--pro', 'the Pro add-on' )
		.option( '--license-server', "the vendor's plugin" )
		.option(
			'--server <address>',
			'the site where Pro activates keys and finds updates',
			serverAddress
		)
		.parse( args, { from: 'user' } )
		.opts();
	const chosen =
		free || pro || licenseServer
			? { free, pro, 'license-server': licenseServer }
			: { free: true, pro: existsSync( mainFile( PRODUCTS.pro ) ) };

	build();
	for ( const [ name ] of Object.entries( chosen ).filter(
		( [ , wanted ] ) => wanted
	) ) {
		const zip = pack( name as ProductName, inRoot( 'dist' ), ROOT, server );
		console.log(
			`${ zip } (${ Math.round( statSync( zip ).size / 1024 ) } KB)`
		);
	}
	if ( chosen.pro && ! server ) {
		console.error( NO_UPDATES );
	}
}
