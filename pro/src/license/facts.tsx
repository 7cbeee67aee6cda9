import { Fragment } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { License, State } from './types';

function Status( { status }: License ) {
	const labels: Record< string, string > = {
		active: __( 'Active', 'laterreta-migrator-pro' ),
		expired: __( 'Expired', 'laterreta-migrator-pro' ),
		revoked: __( 'Revoked', 'laterreta-migrator-pro' ),
		unconfirmed: __( 'Not confirmed', 'laterreta-migrator-pro' ),
	};
	return (
		<span
			className={ `lmsf-badge is-${
				status === 'active' ? 'good' : 'warning'
			}` }
		>
			{ labels[ status ] ?? __( 'Not active', 'laterreta-migrator-pro' ) }
		</span>
	);
}

function Version( { version, update }: State ) {
	if ( ! update ) {
		return version;
	}
	const offer = sprintf(
		/* translators: %s: a version number. */
		__( 'Version %s is available.', 'laterreta-migrator-pro' ),
		update.version
	);
	return (
		<>
			{ version } ·{ ' ' }
			{ update.url ? <a href={ update.url }>{ offer }</a> : offer }{ ' ' }
			{ update.problem }
		</>
	);
}

const sitesOf = ( { sites, max_sites }: License ) =>
	max_sites
		? sprintf(
				/* translators: 1: the sites in use, 2: the most that the licence allows. */
				__( '%1$d of %2$d', 'laterreta-migrator-pro' ),
				sites,
				max_sites
		  )
		: sprintf(
				/* translators: %d: the sites in use. */
				__( '%d, with no limit', 'laterreta-migrator-pro' ),
				sites
		  );

export function Facts( { state }: { state: State } ) {
	const { license } = state;
	const facts = new Map< string, ReactNode >();
	if ( license ) {
		facts.set(
			__( 'Status', 'laterreta-migrator-pro' ),
			<Status { ...license } />
		);
		facts.set( __( 'Key', 'laterreta-migrator-pro' ), license.key );
		facts.set( __( 'Email', 'laterreta-migrator-pro' ), license.email );
	}
	// The server tells nothing of a key that it does not accept.
	if (
		license &&
		! [ 'invalid_license', 'wrong_product' ].includes( license.status )
	) {
		facts.set(
			__( 'Expires', 'laterreta-migrator-pro' ),
			license.expires ?? __( 'Never', 'laterreta-migrator-pro' )
		);
		facts.set(
			__( 'Sites', 'laterreta-migrator-pro' ),
			sitesOf( license )
		);
	}
	facts.set(
		__( 'Installed version', 'laterreta-migrator-pro' ),
		<Version { ...state } />
	);

	return (
		<dl className="lmsf-pro-license">
			{ [ ...facts ].map( ( [ label, value ] ) => (
				<Fragment key={ label }>
					<dt>{ label }</dt>
					<dd>{ value }</dd>
				</Fragment>
			) ) }
		</dl>
	);
}
