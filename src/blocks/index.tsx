import { InnerBlocks } from '@wordpress/block-editor';
import {
	registerBlockType,
	type BlockConfiguration,
	type BlockEditProps,
} from '@wordpress/blocks';
import { Edit } from './edit';
import { EMBEDS, KINDS, type Values } from './embeds';
import { transforms } from './transforms';
import './editor.scss';
import './style.scss';

// Attributes and supports come from `Frontend\Blocks`.
for ( const kind of KINDS ) {
	const { title, description, icon } = EMBEDS[ kind ];
	registerBlockType( `lmsf/${ kind }`, {
		apiVersion: 3,
		title,
		description,
		icon,
		category: 'widgets',
		keywords: [ 'Shopify' ],
		transforms: transforms( kind ),
		edit: ( props: BlockEditProps< Values > ) => (
			<Edit kind={ kind } { ...props } />
		),
		save: () => ( kind === 'lang' ? <InnerBlocks.Content /> : null ),
	} as unknown as BlockConfiguration );
}
