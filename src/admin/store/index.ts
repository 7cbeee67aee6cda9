import { createReduxStore, register } from '@wordpress/data';
import * as actions from './actions';
import { reducer } from './reducer';
import * as selectors from './selectors';

/** @internal */
export const store = createReduxStore( 'lmsf/admin', {
	reducer,
	actions,
	selectors,
} );

register( store );
