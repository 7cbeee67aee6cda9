import { __ } from '@wordpress/i18n';
import { register } from '../mapping/register';
import { TagsPanel } from './panel';

register( 'tags', {
	title: __( 'Tags', 'laterreta-migrator-pro' ),
	summary: __(
		'See and change where tags will go',
		'laterreta-migrator-pro'
	),
	Component: TagsPanel,
} );
