/** A field's values as a merchant reads them. */
import { __ } from '@wordpress/i18n';
import type { KindDefinition } from '../kind';
import { shown } from '../verify/text';

const isMarkup = ( field: string ) =>
	/^(lmsf_)?(description|(post_)?(content|excerpt)|body)/.test( field );

const status = ( value: string ): string | undefined =>
	( {
		publish: __( 'Published', 'laterreta-migrator' ),
		draft: __( 'Draft', 'laterreta-migrator' ),
		private: __( 'Private', 'laterreta-migrator' ),
	} )[ value ];

/** Texts lose their markup, unless that is all in which the two differ. */
export function readableValues(
	field: string,
	values: [ string, string ],
	kind?: KindDefinition
): [ string, string ] {
	const readable = ( value: string ): string => {
		const isStatus = field === 'status' || field === 'post_status';
		const label =
			kind?.valueLabel?.( field, value ) ??
			( isStatus ? status( value ) : undefined );
		// A value such as "constructor" finds something in any object.
		if ( typeof label === 'string' ) {
			return label;
		}
		return isMarkup( field ) ? shown( value ) : value;
	};
	const [ first, second ] = values.map( readable );
	return first === second ? values : [ first, second ];
}
