import { string as shortcode } from '@wordpress/shortcode';
import { EMBEDS, type Kind, type Values } from './embeds';

export const tagOf = ( kind: Kind ) => `lmsf_${ kind }`;

/** These would end the attribute or the shortcode, or be taken for HTML. PHP decodes a handle. */
const encode = ( text: string ) =>
	text.replace(
		/["'[\]<>&\\]/g,
		( sign ) => `%${ sign.charCodeAt( 0 ).toString( 16 ).toUpperCase() }`
	);

/** Attributes at their defaults are left out. */
export function toShortcode( kind: Kind, values: Values, content = '' ) {
	const named: Record< string, string > = {};
	for ( const [ name, usual ] of Object.entries( EMBEDS[ kind ].defaults ) ) {
		const value = values[ name as keyof Values ] ?? usual;
		if ( value !== usual ) {
			named[ name ] = encode( String( value ) );
		}
	}
	return shortcode( {
		tag: tagOf( kind ),
		attrs: { named, numeric: [] },
		type: kind === 'lang' ? 'closed' : 'single',
		content,
	} );
}

/** Keeps the attributes that the block has, in the types that it has them. */
export function toValues(
	kind: Kind,
	named: Record< string, string | undefined >
): Values {
	return Object.fromEntries(
		Object.entries( EMBEDS[ kind ].defaults ).map( ( [ name, usual ] ) => {
			const text = named[ name ]?.trim().toLowerCase();
			if ( typeof usual === 'string' ) {
				return [ name, text || usual ];
			}
			const isNumber = text && Number.isFinite( Number( text ) );
			return [ name, isNumber ? Number( text ) : usual ];
		} )
	);
}
