/** Translations that a store keeps in metafields. */
import type { ProductRecord } from '../record';
import type { Source, SourceEvent } from '../sources/types';
import { languagesNotPicked, notHtml } from './notices';
import { languageCode } from './settings';

export const NAMESPACE = 'translations';
const KEY = /^translations\.(title|description_html)_(.+)$/i;
/** How Shopify stores its rich text and its lists. */
const STRUCTURED = /^(\{\s*"type"\s*:\s*"root"|\[\s*".*"\s*\]$)/s;

export const metafieldKeys = ( language: string ) => [
	`title_${ language }`,
	`description_html_${ language }`,
];

/**
 * Adds a metafield's text to a product's translations. An empty one adds
 * nothing, as the shop may have that translation from another source.
 *
 * @param record Is changed.
 * @param key    With its namespace.
 * @param value  The metafield's.
 */
export function addMetafield(
	record: ProductRecord,
	key: string,
	value: string
): void {
	const [ , field = '', code = '' ] = KEY.exec( key ) ?? [];
	const language = languageCode( code );
	if ( ! language || ! value.trim() ) {
		return;
	}
	if ( STRUCTURED.test( value ) ) {
		( record.notes ??= [] ).push( notHtml( key ) );
		return;
	}
	const texts = ( ( record.translations ??= {} )[ language ] ??= {} );
	texts[ field.toLowerCase() === 'title' ? 'title' : 'descriptionHtml' ] =
		value;
}

/** Moves the picked languages out of a product's metafields, and notes which others it has. */
function move(
	record: ProductRecord,
	picked: string[],
	others: Set< string >
) {
	const { metafields = {} } = record;
	for ( const [ key, { value } ] of Object.entries( metafields ) ) {
		const language = languageCode( KEY.exec( key )?.[ 2 ] ?? '' );
		if ( language && picked.includes( language ) ) {
			addMetafield( record, key, value );
			delete metafields[ key ];
		} else if ( language && value ) {
			others.add( language );
		}
	}
	if ( ! Object.keys( metafields ).length ) {
		delete record.metafields;
	}
}

/**
 * Export files, with their translation columns as translations.
 *
 * @param source    The files.
 * @param languages Asked while reading, as the merchant may pick them after the files.
 */
export const withTranslationColumns = (
	source: Source,
	languages: () => Promise< string[] >
): Source => ( {
	...source,
	async *read( cursor ): AsyncGenerator< SourceEvent > {
		let picked: string[] | undefined;
		const others = new Set< string >();
		for await ( const event of source.read( cursor ) ) {
			if (
				event.type === 'record' &&
				event.record.kind === 'product' &&
				event.record.metafields
			) {
				move( event.record, ( picked ??= await languages() ), others );
			}
			yield event;
		}
		if ( others.size ) {
			yield {
				type: 'notice',
				notice: languagesNotPicked( [ ...others ].sort() ),
			};
		}
	},
} );
