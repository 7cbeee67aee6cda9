import { Button, CheckboxControl, SelectControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import type { Settings } from './types';

interface Props {
	saved: Settings;
	busy: boolean;
	onSave: ( settings: Settings ) => unknown;
}

export function SettingsForm( { saved, busy, onSave }: Props ) {
	const [ schedule, setSchedule ] = useState( saved.schedule );
	const [ draftSoldOut, setDraftSoldOut ] = useState( saved.draftSoldOut );
	const changed =
		schedule !== saved.schedule || draftSoldOut !== saved.draftSoldOut;

	return (
		<div className="lmsf-stack lmsf-narrow">
			<SelectControl
				__next40pxDefaultSize
				__nextHasNoMarginBottom
				label={ __( 'Schedule', 'laterreta-migrator-pro' ) }
				value={ schedule }
				options={ [
					{
						value: 'off',
						label: __( 'Off', 'laterreta-migrator-pro' ),
					},
					{
						value: 'hourly',
						label: __( 'Hourly', 'laterreta-migrator-pro' ),
					},
					{
						value: 'daily',
						label: __( 'Daily', 'laterreta-migrator-pro' ),
					},
					{
						value: 'weekly',
						label: __( 'Weekly', 'laterreta-migrator-pro' ),
					},
				] }
				onChange={ setSchedule }
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __(
					'Make sold-out products drafts',
					'laterreta-migrator-pro'
				) }
				help={ __(
					'A product that Shopify no longer has always becomes a draft. Both kinds are published again when Shopify sells them again.',
					'laterreta-migrator-pro'
				) }
				checked={ draftSoldOut }
				onChange={ setDraftSoldOut }
			/>
			<div className="lmsf-actions">
				<Button
					__next40pxDefaultSize
					accessibleWhenDisabled
					variant="primary"
					disabled={ ! changed || busy }
					isBusy={ changed && busy }
					onClick={ () => onSave( { schedule, draftSoldOut } ) }
				>
					{ __( 'Save sync settings', 'laterreta-migrator-pro' ) }
				</Button>
			</div>
		</div>
	);
}
