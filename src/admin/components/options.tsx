import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { ReactNode } from 'react';
import type { RunSettings, Selection, ShopInfo } from '../../engine/site/types';
import { toggled, TRIAL_SIZE } from '../selection';

interface Props {
	shop: ShopInfo;
	settings: RunSettings;
	onChange: ( settings: RunSettings ) => void;
	children?: ReactNode;
}

export function Options( { shop, settings, onChange, children }: Props ) {
	const { select, update } = settings;
	const choose = ( change: Selection ) =>
		onChange( { ...settings, select: { ...select, ...change } } );

	return (
		<div className="lmsf-options">
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'Try ten products first', 'laterreta-migrator' ) }
				checked={ !! select.limit }
				onChange={ ( on ) =>
					choose( { limit: on ? TRIAL_SIZE : undefined } )
				}
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __( 'Leave out drafts', 'laterreta-migrator' ) }
				checked={ !! select.skipDrafts }
				onChange={ ( skipDrafts ) => choose( { skipDrafts } ) }
			/>
			<CheckboxControl
				__nextHasNoMarginBottom
				label={ __(
					'Update products that are already imported',
					'laterreta-migrator'
				) }
				help={
					update.length
						? undefined
						: __(
								'Otherwise they stay as they are. Nothing is imported twice.',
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
			<details>
				<summary>{ __( 'Advanced', 'laterreta-migrator' ) }</summary>
				<CheckboxControl
					__nextHasNoMarginBottom
					label={ __(
						'Save each product through WooCommerce',
						'laterreta-migrator'
					) }
					help={ __(
						'Much slower. Choose it if another plugin must react to each new product as it is saved.',
						'laterreta-migrator'
					) }
					checked={ settings.writer === 'crud' }
					onChange={ ( on ) =>
						onChange( {
							...settings,
							writer: on ? 'crud' : 'auto',
						} )
					}
				/>
			</details>
		</div>
	);
}
