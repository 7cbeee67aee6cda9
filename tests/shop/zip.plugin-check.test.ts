import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from '../../tools/build/zip';
import { cachedPlugin } from '../../tools/setup/releases';
import { scratch } from '../support/scratch';
import { cleanSite } from '../support/shop';

test( 'Plugin Check finds no error or warning in the free ZIP', () => {
	const site = cleanSite();
	try {
		site.installZip( pack( 'free', scratch( '.' ) ) );
		symlinkSync(
			cachedPlugin( 'plugin-check' ),
			join( site.content, 'plugins/plugin-check' )
		);
		site.eval( "lmsf_shop_activate( 'plugin-check/plugin.php' );" );
		// It must find this one, or it has not looked.
		writeFileSync(
			join( site.content, 'plugins/laterreta-migrator/planted.php' ),
			"<?php defined( 'ABSPATH' ) || exit; eval( '' );"
		);
		const { stdout } = site.wp( [
			'plugin',
			'check',
			'laterreta-migrator',
			'--format=csv',
		] );
		expect( stdout ).toMatch( /FILE: planted.php\n.*\n.*,ERROR,/ );
		expect( stdout.match( /^FILE: .*/gm ) ).toEqual( [
			'FILE: planted.php',
		] );
	} finally {
		site.down();
	}
}, 300_000 );
