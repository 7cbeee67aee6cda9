import { addFilter } from '@wordpress/hooks';
import { __ } from '@wordpress/i18n';
import type { Panel } from '../../../src/add-ons';
import { SyncPanel } from './panel';
import './sync.scss';

addFilter( 'lmsf.settingsPanels', 'lmsf-pro/sync', ( panels: Panel[] ) => [
	...panels,
	{
		name: 'lmsf-pro/sync',
		title: __( 'Scheduled sync', 'laterreta-migrator-pro' ),
		Component: SyncPanel,
	},
] );
