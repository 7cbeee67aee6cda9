/** HTML that WooCommerce's importer, which filters nothing for an administrator, can be given. */
import { Parser } from 'htmlparser2';
import { FORMULA } from '../report/csv';
import { isSafeAddress } from '../verify/text';

const words = ( text: string ) => new Set( text.split( ' ' ) );

const TAGS = words(
	'a abbr address article aside audio b bdi bdo big blockquote br caption center cite code col colgroup dd del details dfn div dl dt em figcaption figure font footer h1 h2 h3 h4 h5 h6 header hr i iframe img ins kbd li mark ol p picture pre q s section small source span strike strong sub summary sup table tbody td tfoot th thead time tr track u ul video'
);
const ATTRIBUTES = words(
	'align allow allowfullscreen alt border cellpadding cellspacing class color colspan controls dir frameborder height href id lang loading loop muted poster rel rowspan src start style target title type valign width'
);
const ADDRESSES = words( 'href poster src' );
const VOID = words( 'br col hr img source track' );
const NAMED: Record< string, string > = {
	'&': '&amp;',
	'<': '&lt;',
	'>': '&gt;',
};

export const entity = ( sign: string ): string =>
	NAMED[ sign ] ?? `&#${ sign.codePointAt( 0 ) };`;

/** The importer drops backslashes, and WordPress runs what is in square brackets. */
const escapeText = ( text: string ) => text.replace( /[&<>\\[]/g, entity );

/** The importer leaves a guarding apostrophe in most fields, so in HTML an entity does its job. */
const disarm = ( html: string ) =>
	FORMULA.test( html ) ? html.replace( /^./u, entity ) : html;

export const asHtml = ( text = '' ): string =>
	disarm( escapeText( text.trim() ) );

/** Keeps the markup that a description needs, and says whether anything that could run was removed. */
export function cleanHtml( source: string ): {
	html: string;
	stripped: boolean;
} {
	let html = '';
	let hidden = false;
	let stripped = false;
	new Parser( {
		onopentag( name, attributes ) {
			hidden = name === 'script' || name === 'style';
			stripped ||=
				hidden || [ 'object', 'embed', 'form', 'svg' ].includes( name );
			const kept = Object.entries( attributes ).filter(
				( [ key, value ] ) => {
					const unsafe =
						key.startsWith( 'on' ) ||
						( ADDRESSES.has( key ) && ! isSafeAddress( value ) );
					stripped ||= unsafe;
					return ATTRIBUTES.has( key ) && ! unsafe;
				}
			);
			if ( TAGS.has( name ) ) {
				const pairs = kept.map(
					( [ key, value ] ) =>
						` ${ key }="${ escapeText( value ).replaceAll(
							'"',
							'&quot;'
						) }"`
				);
				html += `<${ name }${ pairs.join( '' ) }>`;
			}
		},
		onclosetag( name ) {
			hidden = false;
			html +=
				TAGS.has( name ) && ! VOID.has( name ) ? `</${ name }>` : '';
		},
		ontext( text ) {
			html += hidden ? '' : escapeText( text );
		},
	} ).end( source );
	return { html: disarm( html.trim() ), stripped };
}
