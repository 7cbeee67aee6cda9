import {
	InnerBlocks,
	InspectorControls,
	useBlockProps,
} from '@wordpress/block-editor';
import type { BlockEditProps } from '@wordpress/blocks';
import { Disabled, PanelBody, Placeholder } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import { ServerSideRender } from '@wordpress/server-side-render';
import { EMBEDS, isComplete, type Kind, type Values } from './embeds';
import { Fields } from './fields';
import { Picker } from './fields/picker';

type Props = BlockEditProps< Values > & { kind: Kind };

export function Edit( props: Props ) {
	const { kind, attributes, setAttributes } = props;
	return (
		<div { ...useBlockProps() }>
			<InspectorControls>
				<PanelBody title={ __( 'Settings', 'laterreta-migrator' ) }>
					<Fields
						kind={ kind }
						values={ attributes }
						onChange={ setAttributes }
					/>
				</PanelBody>
			</InspectorControls>
			<Canvas { ...props } />
		</div>
	);
}

function Canvas( { kind, attributes, setAttributes }: Props ) {
	if ( kind === 'lang' ) {
		return (
			<>
				<p className="lmsf-language">
					{ isComplete( kind, attributes )
						? sprintf(
								/* translators: %s: language codes, such as "de, fr". */
								__(
									'Only on pages in: %s',
									'laterreta-migrator'
								),
								attributes.is ?? ''
						  )
						: __(
								'Hidden until you give a language in this block’s settings.',
								'laterreta-migrator'
						  ) }
				</p>
				<InnerBlocks />
			</>
		);
	}
	if ( kind !== 'translation' && ! isComplete( kind, attributes ) ) {
		return (
			<Placeholder
				label={ EMBEDS[ kind ].title }
				instructions={ EMBEDS[ kind ].description }
				isColumnLayout
			>
				<Picker
					kind={ kind }
					values={ attributes }
					onChange={ setAttributes }
				/>
			</Placeholder>
		);
	}
	// Only the shortcode's own, as the editor's wrapper already has the alignment and classes.
	const own = Object.entries( attributes ).filter(
		( [ name ] ) => name in EMBEDS[ kind ].defaults
	);
	return (
		<Disabled>
			<ServerSideRender
				block={ `lmsf/${ kind }` }
				attributes={ Object.fromEntries( own ) }
				EmptyResponsePlaceholder={ Nothing }
			/>
		</Disabled>
	);
}

const Nothing = () => (
	<span className="lmsf-note">
		{ __(
			'The product has no such text, so nothing is shown.',
			'laterreta-migrator'
		) }
	</span>
);
