import { Button, Notice, Spinner } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { PanelProps } from '../../../src/add-ons';
import { History } from './history';
import { SettingsForm } from './settings-form';
import type { SyncState } from './types';
import { useSync } from './use-sync';
import { formatDate, formatNumber } from './words';

function standing( { current, nextAt }: SyncState ): string {
	if ( current?.retrying ) {
		return __(
			'Shopify is busy, so the sync will try again shortly. You can close this page.',
			'laterreta-migrator-pro'
		);
	}
	if ( current ) {
		return current.total
			? sprintf(
					/* translators: 1: the number of products done. 2: the number in all. */
					__(
						'Syncing: %1$s of %2$s checked. You can close this page.',
						'laterreta-migrator-pro'
					),
					formatNumber( current.counts.checked ),
					formatNumber(
						Math.max( current.total, current.counts.checked )
					)
			  )
			: __(
					'Syncing. You can close this page.',
					'laterreta-migrator-pro'
			  );
	}
	return nextAt
		? sprintf(
				/* translators: %s: a date and time. */
				__( 'Next sync: %s', 'laterreta-migrator-pro' ),
				formatDate( nextAt )
		  )
		: __( 'No sync is scheduled.', 'laterreta-migrator-pro' );
}

export function SyncPanel( { request }: PanelProps ) {
	const { state, problem, busy, reload, save, start, stop } =
		useSync( request );
	const problemNotice = problem && (
		<Notice
			status="error"
			isDismissible={ false }
			actions={ [
				{
					label: __( 'Reload', 'laterreta-migrator-pro' ),
					onClick: reload,
				},
			] }
		>
			{ problem }
		</Notice>
	);
	if ( ! state ) {
		return problemNotice || <Spinner />;
	}

	return (
		<div className="lmsf-stack lmsf-pro-sync">
			<p>
				{ __(
					'Keeps the prices and stock of imported products the same as in Shopify while both shops sell. It works one way: Shopify’s figures replace those here, and an order here does not lower Shopify’s stock. Switch it off when you close the Shopify store.',
					'laterreta-migrator-pro'
				) }
			</p>
			{ state.store ? (
				<p className="lmsf-muted">
					{ sprintf(
						/* translators: %s: a store's address. */
						__( 'Store: %s', 'laterreta-migrator-pro' ),
						state.store
					) }
				</p>
			) : (
				<Notice status="info" isDismissible={ false } spokenMessage="">
					{ __(
						'No store is connected: enter its address on the Import tab and choose “Preview first”, which connects it and imports nothing.',
						'laterreta-migrator-pro'
					) }
				</Notice>
			) }
			<SettingsForm saved={ state } busy={ busy } onSave={ save } />
			{ problemNotice }
			{ state.overdue && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'The next sync is overdue, as WordPress runs scheduled work only when the site has visitors: ask your host to call wp-cron.php every few minutes.',
						'laterreta-migrator-pro'
					) }
				</Notice>
			) }
			<div className="lmsf-actions lmsf-footer">
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="secondary"
					disabled={ busy || ! ( state.store || state.current ) }
					onClick={ state.current ? stop : start }
				>
					{ state.current
						? __( 'Stop the sync', 'laterreta-migrator-pro' )
						: __( 'Sync now', 'laterreta-migrator-pro' ) }
				</Button>
				{ state.current && <Spinner /> }
				<p className="lmsf-muted" role="status">
					{ standing( state ) }
				</p>
			</div>
			<History reports={ state.history } />
		</div>
	);
}
