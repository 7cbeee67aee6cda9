import { addFilter } from '@wordpress/hooks';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { StepProps } from '../../../src/add-ons';
import { register } from '../mapping/register';
import { MetafieldsPanel } from './panel';

register( 'metafields', {
	title: __( 'Metafields', 'laterreta-migrator-pro' ),
	summary: __( 'Choose the metafields to import', 'laterreta-migrator-pro' ),
	Component: MetafieldsPanel,
} );

const unmapped = ( count: number ) => ( {
	code: 'metafields_unmapped',
	text: sprintf(
		/* translators: %d: a number of values. */
		_n(
			'%d metafield value had no mapping and was not imported; map it in the Settings tab, then fill in.',
			'%d metafield values had no mapping and were not imported; map them in the Settings tab, then fill in.',
			count,
			'laterreta-migrator-pro'
		),
		count
	),
} );

// With Pro here, the remedy is a mapping.
addFilter(
	'lmsf.report.losses',
	'lmsf-pro/metafields',
	( losses: StepProps[ 'losses' ] ) =>
		losses.map( ( loss ) =>
			loss.code === 'metafields_left_out'
				? { ...loss, ...unmapped( loss.count ) }
				: loss
		)
);
