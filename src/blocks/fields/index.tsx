import {
	Flex,
	RangeControl,
	SelectControl,
	TextControl,
	ToggleControl,
} from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { Kind } from '../embeds';
import { Picker } from './picker';
import { LOOK, type FieldProps } from './props';

/** The settings of a block, and of the classic editor's dialog. */
export function Fields( { kind, ...props }: FieldProps & { kind: Kind } ) {
	return (
		<Flex direction="column" gap={ 4 } expanded={ false }>
			{ kind === 'product' && <Picker kind="product" { ...props } /> }
			{ kind === 'collection' && <Collection { ...props } /> }
			{ kind === 'translation' && <Translation { ...props } /> }
			{ kind === 'lang' && <Languages { ...props } /> }
		</Flex>
	);
}

function Collection( { values, onChange }: FieldProps ) {
	return (
		<>
			<Picker kind="collection" values={ values } onChange={ onChange } />
			<RangeControl
				{ ...LOOK }
				label={ __( 'Number of products', 'laterreta-migrator' ) }
				min={ 1 }
				max={ 100 }
				value={ values.limit }
				onChange={ ( limit ) => onChange( { limit } ) }
			/>
			<RangeControl
				{ ...LOOK }
				label={ __( 'Columns', 'laterreta-migrator' ) }
				min={ 1 }
				max={ 6 }
				value={ values.columns }
				onChange={ ( columns ) => onChange( { columns } ) }
			/>
		</>
	);
}

function Translation( { values, onChange }: FieldProps ) {
	return (
		<>
			<Picker
				kind="product"
				help={ __(
					'Leave it empty for the product on whose page this stands.',
					'laterreta-migrator'
				) }
				values={ values }
				onChange={ onChange }
			/>
			<SelectControl< string >
				{ ...LOOK }
				label={ __( 'Text', 'laterreta-migrator' ) }
				options={ [
					{
						value: 'title',
						label: __( 'Title', 'laterreta-migrator' ),
					},
					{
						value: 'description',
						label: __( 'Description', 'laterreta-migrator' ),
					},
				] }
				value={ values.field }
				onChange={ ( field ) => onChange( { field } ) }
			/>
			<TextControl
				{ ...LOOK }
				label={ __( 'Language', 'laterreta-migrator' ) }
				help={ __(
					'A code such as de or pt-BR. Leave it empty for the language of the page.',
					'laterreta-migrator'
				) }
				value={ values.lang ?? '' }
				onChange={ ( lang ) => onChange( { lang } ) }
			/>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __(
					'Show the product’s own text where there is no translation',
					'laterreta-migrator'
				) }
				checked={ /^(yes|true|1)$/.test( values.fallback ?? '' ) }
				onChange={ ( on ) =>
					onChange( { fallback: on ? 'yes' : 'no' } )
				}
			/>
		</>
	);
}

function Languages( { values, onChange }: FieldProps ) {
	return (
		<TextControl
			{ ...LOOK }
			label={ __( 'Language', 'laterreta-migrator' ) }
			help={ __(
				'A code such as de or pt-BR, or several with commas between them.',
				'laterreta-migrator'
			) }
			value={ values.is ?? '' }
			onChange={ ( is ) => onChange( { is } ) }
		/>
	);
}
