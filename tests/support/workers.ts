import { once } from 'node:events';
import { migrate, migrator, shopRows, troubles } from './catalogue';
import { shop } from './shop';

/** Runs `wp lmsf work`, and gives its status and signal. */
export const work = () => once( shop.spawnWp( [ 'lmsf', 'work' ] ), 'exit' );

/** The rows that one undisturbed worker leaves in an empty shop. */
export async function rowsOf( records ) {
	shop.reset( { free: true } );
	await migrate( records, {}, { workers: 1 } );
	return shopRows();
}

/** Finishes a run that creates every one of its products. */
export async function expectToEndAs( id, rows ) {
	const run = await migrator.drive( id );
	const products = Object.keys( rows ).filter( ( name ) =>
		/^\/[^/]+$/.test( name )
	).length;
	expect( await troubles( run ) ).toEqual( [] );
	expect( products ).toBeGreaterThan( 0 );
	expect( run.counts.product ).toMatchObject( {
		created: products,
		matched: products,
	} );
	expect( shopRows() ).toEqual( rows );
}
