import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { Choice } from '../../engine/kind';
import type { Run, RunSettings, ShopInfo } from '../../engine/site/types';
import { screensOf } from '../kinds';
import { toggled } from '../selection';
import { SettingsOnOffer } from '../store-settings';

interface Props {
	shop: ShopInfo;
	/** Absent before there is a run. */
	run?: Run;
	settings: RunSettings;
	onChange: ( settings: RunSettings ) => void;
	children?: ReactNode;
}

export function Options( { shop, run, settings, onChange, children }: Props ) {
	const { update } = settings;
	const choices = screensOf( run ).flatMap(
		( screen ) => screen.choices ?? []
	);
	const advanced = choices.filter( ( { isAdvanced } ) => isAdvanced );
	const box = ( { label, help, isOn, turn }: Choice ) => (
		<CheckboxControl
			__nextHasNoMarginBottom
			key={ label }
			label={ label }
			help={ help }
			checked={ isOn( settings ) }
			onChange={ ( on ) => onChange( turn( settings, on ) ) }
		/>
	);

	return (
		<div className="lmsf-options">
			{ run && (
				<SettingsOnOffer
					run={ run }
					ticked={ settings.storeSettings ?? [] }
					onChange={ ( storeSettings ) =>
						onChange( { ...settings, storeSettings } )
					}
				/>
			) }
			{ choices.filter( ( { isAdvanced } ) => ! isAdvanced ).map( box ) }
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __(
					'Update what is already imported',
					'laterreta-migrator'
				) }
				help={
					update.length
						? undefined
						: __(
								'Otherwise it stays as it is. Nothing is imported twice.',
								'laterreta-migrator'
						  )
				}
				checked={ update.length > 0 }
				onChange={ ( on ) =>
					onChange( {
						...settings,
						update: on
							? shop.fieldGroups.map( ( { name } ) => name )
							: [],
					} )
				}
			/>
			{ update.length > 0 && (
				<fieldset className="lmsf-choices">
					<legend>
						{ __(
							'Replace these with what Shopify has:',
							'laterreta-migrator'
						) }
					</legend>
					{ shop.fieldGroups.map( ( { name, label } ) => (
						<CheckboxControl
							__nextHasNoMarginBottom
							key={ name }
							label={ label }
							checked={ update.includes( name ) }
							onChange={ ( on ) =>
								onChange( {
									...settings,
									update: toggled( update, name, on ),
								} )
							}
						/>
					) ) }
				</fieldset>
			) }
			{ children }
			{ advanced.length > 0 && (
				<details>
					<summary>
						{ __( 'Advanced', 'laterreta-migrator' ) }
					</summary>
					{ advanced.map( box ) }
				</details>
			) }
		</div>
	);
}
