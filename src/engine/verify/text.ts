/** Text as a shopper sees it, so that equal looks compare equal however they are stored. */
import { decodeHTML } from 'entities';
import { Parser } from 'htmlparser2';

const ADDRESSES: Record< string, string > = {
	a: 'href',
	img: 'src',
	iframe: 'src',
};

export const tidy = ( text: string ): string =>
	text.replace( /[ \t\r\n\f]+/g, ' ' ).trim();

export const fold = ( text: string ): string =>
	tidy( text ).normalize( 'NFC' ).toLowerCase();

/** Relative, or of a scheme that runs no code. */
export function isSafeAddress( address: string ): boolean {
	const scheme = /^([^/?#:]*):/.exec(
		address.replace( /[\p{Cc} ]/gu, '' )
	)?.[ 1 ];
	return (
		scheme === undefined ||
		/^(https?|mailto|tel|sms|ftps?)$/i.test( scheme )
	);
}

export interface Rendering {
	text: string;
	/** Of links, images and frames, in order. */
	addresses: string[];
	/** Whether it holds a script or a style sheet. */
	active: boolean;
}

export function render( html: string ): Rendering {
	const result: Rendering = { text: '', addresses: [], active: false };
	let hidden = false;
	new Parser( {
		onopentag( name, attributes ) {
			hidden = name === 'script' || name === 'style';
			result.active ||= hidden;
			const address = attributes[ ADDRESSES[ name ] ?? '' ]?.trim();
			if ( address && isSafeAddress( address ) ) {
				result.addresses.push( address );
			}
		},
		onclosetag() {
			hidden = false;
		},
		ontext( text ) {
			result.text += hidden ? '' : text;
		},
	} ).end( html );
	return { ...result, text: tidy( result.text ) };
}

/** A stored title or name, which is HTML, as plain text. */
export const shown = ( html: string ): string =>
	html.includes( '<' ) ? render( html ).text : tidy( decodeHTML( html ) );

/** WordPress cuts a label or a term's name at 200 characters. */
export function sameName( expected: string, stored: string ): boolean {
	if ( expected === stored && ! /[<&]/.test( stored ) ) {
		return true;
	}
	const actual = fold( shown( stored ) );
	return (
		actual === fold( expected ) ||
		( [ ...stored ].length > 190 &&
			fold( expected ).startsWith( actual.replace( /…$/, '' ) ) )
	);
}

export function decoded( slug: string ): string {
	return slug.replace( /(%[0-9a-f]{2})+/gi, ( run ) => {
		try {
			return decodeURIComponent( run );
		} catch {
			return run;
		}
	} );
}

const LETTERS: Record< string, string > = {
	æ: 'ae',
	œ: 'oe',
	ø: 'o',
	đ: 'd',
	ð: 'd',
	þ: 'th',
	ł: 'l',
	ı: 'i',
	ħ: 'h',
	ß: 'ss',
	'×': 'x',
	'€': 'e',
};

/** A handle as WordPress makes it a slug, before percent-encoding. */
export function slugOf( handle: string ): string {
	return decoded( handle )
		.toLowerCase()
		.normalize( 'NFD' )
		.replace( /(?<=[a-z])\p{M}+/gu, '' )
		.normalize( 'NFC' )
		.replace( /[æœøđðþłıħß×€]/g, ( letter ) => LETTERS[ letter ] ?? letter )
		.replace( /[\s./\u2011\u2013\u2014]/g, '-' )
		.replace(
			/[!-,:-@[-^`{-~¡¿«»‹›‘’“”‚‛„‟•©®°…™´£\u00ad\u200b-\u200f\ufeff]/g,
			''
		)
		.replace( /-+/g, '-' )
		.replace( /^-|-$/g, '' );
}

/** A slug holds 200 bytes of percent-encoded text. */
export function sameSlug( handle: string, stored: string ): boolean {
	const actual = decoded( stored );
	return [ handle, slugOf( handle ) ].some(
		( slug ) =>
			slug === actual ||
			( stored.length > 188 && slug.startsWith( actual ) )
	);
}
