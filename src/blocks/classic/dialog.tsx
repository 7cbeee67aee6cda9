import { Button, Flex, Modal, SelectControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { EMBEDS, isComplete, KINDS, type Kind, type Values } from '../embeds';
import { Fields } from '../fields';
import { LOOK } from '../fields/props';
import { toShortcode } from '../shortcode';

interface Props {
	onInsert: ( kind: Kind, values: Values ) => void;
	onClose: () => void;
}

export function Dialog( { onInsert, onClose }: Props ) {
	const [ kind, setKind ] = useState< Kind >( 'product' );
	const [ values, setValues ] = useState( EMBEDS.product.defaults );

	return (
		<Modal
			title={ __( 'Add Shopify content', 'laterreta-migrator' ) }
			className="lmsf-dialog"
			size="medium"
			onRequestClose={ onClose }
		>
			<Flex direction="column" gap={ 4 } expanded={ false }>
				<SelectControl
					{ ...LOOK }
					label={ __( 'What to add', 'laterreta-migrator' ) }
					help={ EMBEDS[ kind ].description }
					options={ KINDS.map( ( value ) => ( {
						value,
						label: EMBEDS[ value ].title,
					} ) ) }
					value={ kind }
					onChange={ ( next ) => {
						setKind( next );
						setValues( EMBEDS[ next ].defaults );
					} }
				/>
				<Fields
					key={ kind }
					kind={ kind }
					values={ values }
					onChange={ ( changed ) =>
						setValues( { ...values, ...changed } )
					}
				/>
				<code>{ toShortcode( kind, values, '…' ) }</code>
				<Flex justify="flex-end">
					<Button
						__next40pxDefaultSize
						variant="tertiary"
						onClick={ onClose }
					>
						{ __( 'Cancel', 'laterreta-migrator' ) }
					</Button>
					<Button
						__next40pxDefaultSize
						variant="primary"
						accessibleWhenDisabled
						disabled={ ! isComplete( kind, values ) }
						onClick={ () => onInsert( kind, values ) }
					>
						{ __( 'Insert', 'laterreta-migrator' ) }
					</Button>
				</Flex>
			</Flex>
		</Modal>
	);
}
