import { ComboboxControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import { LOOK, type FieldProps } from './props';
import { useChoices, type Choice } from './use-choices';

interface Props extends FieldProps {
	kind: 'product' | 'collection';
	help?: string;
}

/** The control shows only the labels that hold what was typed, so a label has all that a search goes by. */
function labelOf( { title, handle, id }: Choice, search: string ) {
	return `${ title } (${ id && id === search.trim() ? id : handle })`;
}

export function Picker( { kind, help, values, onChange }: Props ) {
	const chosen = values.handle || values.id || '';
	const [ typed, setTyped ] = useState< string | null >( null );
	// Until something is typed, the search fetches the title of what is chosen.
	const search = typed ?? chosen;
	const { choices, state } = useChoices( kind, search );

	const options = choices.map( ( choice ) => ( {
		value: choice.handle,
		label: labelOf( choice, search ),
	} ) );
	if ( chosen && ! choices.some( ( { handle } ) => handle === chosen ) ) {
		options.push( { value: chosen, label: chosen } );
	}

	let advice = help;
	if ( state === 'failed' ) {
		advice = __(
			'The list could not be loaded. Check your connection and that you are still logged in, then type again.',
			'laterreta-migrator'
		);
	} else if ( state === 'loaded' && ! choices.length ) {
		advice = __(
			'Nothing was found. Only what was imported and can be seen by visitors is listed.',
			'laterreta-migrator'
		);
	}

	return (
		<ComboboxControl
			{ ...LOOK }
			label={
				kind === 'product'
					? __( 'Product', 'laterreta-migrator' )
					: __( 'Collection', 'laterreta-migrator' )
			}
			placeholder={ __(
				'Search by name or handle',
				'laterreta-migrator'
			) }
			help={ advice }
			options={ options }
			value={ chosen || null }
			isLoading={ state === 'loading' }
			onFilterValueChange={ setTyped }
			onChange={ ( value ) => {
				const choice = choices.find(
					( { handle } ) => handle === value
				);
				if ( choice || ! value ) {
					setTyped( null );
					onChange( {
						handle: choice?.handle ?? '',
						id: choice?.id ?? '',
					} );
				}
			} }
		/>
	);
}
