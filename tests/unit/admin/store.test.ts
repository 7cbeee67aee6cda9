/** @jest-environment jsdom */
import { createRegistry } from '@wordpress/data';
import { hrefOf, placeOf } from '../../../src/admin/place';
import { isPicked, pick, pickAll } from '../../../src/admin/selection';
import { store } from '../../../src/admin/store';

function setUp() {
	const registry = createRegistry();
	registry.register( store );
	return {
		select: registry.select( store ),
		dispatch: registry.dispatch( store ),
	};
}

const run = ( id, more = {} ): any => ( { id, read: 'complete', ...more } );

test( 'the latest run is the one with the highest id, in whatever order they come', () => {
	const { select, dispatch } = setUp();
	expect( select.getLatestRun() ).toBeNull();
	dispatch.receiveRuns( [ run( 10 ), run( 9 ) ] );
	dispatch.receiveRuns( [ run( 2 ) ] );
	expect( select.getLatestRun()?.id ).toBe( 10 );
} );

test( 'removing a run leaves its page, but no other', () => {
	const { select, dispatch } = setUp();
	dispatch.receiveRuns( [ run( 1 ), run( 2 ) ] );
	dispatch.goTo( { run: 2 } );
	dispatch.removeRun( 1 );
	expect( select.getPlace().run ).toBe( 2 );
	dispatch.removeRun( 2 );
	expect( [ select.getPlace().run, select.getRun( 2 ) ] ).toEqual( [
		null,
		null,
	] );
} );

test( 'the tab is needed only while it reads a source', () => {
	const { select, dispatch } = setUp();
	dispatch.receiveRuns( [ run( 1, { read: 'open' } ), run( 2 ) ] );
	dispatch.setActivity( 2, { busy: true } );
	expect( select.isReading() ).toBe( false );
	dispatch.setActivity( 1, { busy: true } );
	expect( select.isReading() ).toBe( true );
	dispatch.setActivity( 1, { needsSource: true } );
	expect( select.isReading() ).toBe( false );
} );

test( 'the address holds the place, and nonsense in it leads to the start', () => {
	const base = 'https://shop.test/wp-admin/admin.php?page=laterreta-migrator';
	const href = hrefOf( { tab: 'history', run: 7 }, base );
	expect( placeOf( href ) ).toEqual( { tab: 'history', run: 7 } );
	expect( hrefOf( { tab: 'import', run: null }, href ) ).toBe( base );
	expect( placeOf( `${ base }&tab=x&run=1/../2` ) ).toEqual( {
		tab: 'import',
		run: null,
	} );
} );

test( 'unticking the last product never comes to mean all of them', () => {
	const one = pick( pickAll( { except: [ 'a' ] }, false ), 'a', true );
	expect( [ isPicked( one, 'a' ), isPicked( one, 'b' ) ] ).toEqual( [
		true,
		false,
	] );

	for ( const none of [
		pick( one, 'a', false ),
		pick( { only: [ 'a' ] }, 'a', false ),
	] ) {
		expect( none.only ).not.toEqual( [] );
		expect( isPicked( none, 'a' ) ).toBe( false );
	}
	expect( pick( pickAll( one, true ), 'b', false ) ).toEqual( {
		except: [ 'b' ],
	} );
} );
