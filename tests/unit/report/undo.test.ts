import { describeUndo } from '../../../src/engine/report/undo';

test( 'an undo names the settings only of a run that took some', () => {
	const mentions = ( storeSettings ) =>
		describeUndo( {}, {
			counts: {},
			settings: { storeSettings },
		} as any ).some( ( sentence ) => sentence.includes( 'settings' ) );
	expect( [ undefined, [], [ 'currency' ] ].map( mentions ) ).toEqual( [
		false,
		false,
		true,
	] );
} );
