import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { Panel } from '../../../src/add-ons';
import { LicensePanel } from './panel';
import './license.scss';

addFilter(
	'lmsf.settingsPanels',
	'lmsf-pro/license',
	( panels: Panel[] ) => [
		...panels,
		{
			name: 'lmsf-pro/license',
			title: __( 'Licence and updates', 'laterreta-migrator-pro' ),
			Component: LicensePanel,
		},
	],
	// After the settings that change what is imported.
	100
);
