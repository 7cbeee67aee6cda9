import { Button, Notice, Spinner } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { PanelProps } from '../../../src/add-ons';
import { Facts } from './facts';
import { KeyForm } from './key-form';
import { useLicense, type Action } from './use-license';

/** The statuses of a key that holds no seat, so that another can take its place. */
const REPLACEABLE = [ 'invalid_license', 'wrong_product', 'unreadable' ];

export function LicensePanel( { request }: PanelProps ) {
	const { state, busy, outcome, act } = useLicense( request );
	const done: Partial< Record< Action, string > > = {
		activate: __(
			'The licence is activated on this site.',
			'laterreta-migrator-pro'
		),
		check: __( 'Checked just now.', 'laterreta-migrator-pro' ),
		deactivate: __(
			'The key is removed from this site.',
			'laterreta-migrator-pro'
		),
	};
	const text = outcome && ( outcome.error ?? done[ outcome.action ] );
	const notice = text && (
		<Notice
			status={ outcome.error ? 'error' : 'success' }
			isDismissible={ false }
		>
			{ text }
		</Notice>
	);
	const button = ( action: Action, label: string, body?: object ) => (
		<Button
			__next40pxDefaultSize
			accessibleWhenDisabled
			variant={ action === 'activate' ? 'primary' : 'secondary' }
			isBusy={ busy === action }
			disabled={ !! busy }
			onClick={ () => act( action, body ) }
		>
			{ label }
		</Button>
	);

	if ( ! state ) {
		return notice ? (
			<>
				{ notice }
				<div className="lmsf-actions">
					{ button(
						'load',
						__( 'Try again', 'laterreta-migrator-pro' )
					) }
				</div>
			</>
		) : (
			<Spinner />
		);
	}
	if ( state.unavailable ) {
		return <p>{ state.unavailable }</p>;
	}

	const { license, can_manage: canManage } = state;
	return (
		<>
			<p className="lmsf-muted">
				{ __(
					'A licence brings updates to the Plugins screen. Pro works in full without one.',
					'laterreta-migrator-pro'
				) }
			</p>
			<Facts state={ state } />
			{ license?.problem && (
				<Notice status="warning" isDismissible={ false }>
					{ license.problem }
				</Notice>
			) }
			{ notice }
			{ ! canManage && (
				<p>
					{ __(
						'Only an administrator can change the licence.',
						'laterreta-migrator-pro'
					) }
				</p>
			) }
			{ canManage &&
				( ! license || REPLACEABLE.includes( license.status ) ) && (
					<KeyForm
						busy={ !! busy }
						onSubmit={ ( fields ) => act( 'activate', fields ) }
					/>
				) }
			{ canManage && license && (
				<div className="lmsf-actions">
					{ license.status === 'not_activated' &&
						button(
							'activate',
							__(
								'Activate on this site',
								'laterreta-migrator-pro'
							)
						) }
					{ button(
						'check',
						__( 'Check again', 'laterreta-migrator-pro' )
					) }
					{ button(
						'deactivate',
						__( 'Deactivate', 'laterreta-migrator-pro' )
					) }
					{ outcome?.action === 'deactivate' &&
						outcome.error &&
						button(
							'deactivate',
							__(
								'Remove the key without freeing its seat',
								'laterreta-migrator-pro'
							),
							{ force: true }
						) }
				</div>
			) }
		</>
	);
}
