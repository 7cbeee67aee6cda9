/** One product's rows, wherever they stood, become its record. */
import type { ImageRecord, ProductRecord } from '../../record';
import type { Field } from './columns';
import { collectNotes } from './notes';
import { readInteger } from './numbers';
import { readOptions } from './options';
import { checkRow } from './row-check';
import { cell, type Row } from './table';
import {
	isRounded,
	readFlag,
	readStatus,
	readUrl,
	toHandle,
	unguard,
} from './values';
import { defined } from './variant';

export interface Group {
	handle: string;
	rows: Row[];
	/** There were too many rows to hold, and only the first is here. */
	overflowed: boolean;
}

const carries = ( rows: Row[], field: Field ) =>
	rows.some( ( row ) => field in row.columns.at );

function firstValue( rows: Row[], field: Field ): string | undefined {
	const row = rows.find( ( each ) => cell( each, field ) );
	if ( row ) {
		return unguard( cell( row, field ) ?? '' );
	}
	return carries( rows, field ) ? '' : undefined;
}

function images( rows: Row[] ): ImageRecord[] {
	const found = new Map< string, { position: number; image: ImageRecord } >();
	for ( const row of rows ) {
		const url = readUrl( cell( row, 'image' ) ?? '' );
		if ( url && ! found.has( url ) ) {
			const alt = cell( row, 'imageAlt' );
			found.set( url, {
				position:
					readInteger( cell( row, 'imagePosition' ) ?? '' ) ??
					Number.MAX_SAFE_INTEGER,
				image: defined( { url, alt: alt && unguard( alt ) } ),
			} );
		}
	}
	return [ ...found.values() ]
		.sort( ( a, b ) => a.position - b.position )
		.map( ( { image } ) => image );
}

function collections( rows: Row[] ): ProductRecord[ 'collections' ] {
	const titles = rows.flatMap( ( row ) => cell( row, 'collection' ) || [] );
	const byHandle = new Map(
		titles.map( ( title ) => [ toHandle( title ), title ] )
	);
	return Array.from( byHandle, ( [ handle, title ] ) => ( {
		handle,
		title,
	} ) );
}

function metafields( rows: Row[] ): ProductRecord[ 'metafields' ] {
	const found: NonNullable< ProductRecord[ 'metafields' ] > = {};
	for ( const { columns, cells } of rows ) {
		for ( const { index, key, label } of columns.metafields ) {
			const value = cells[ index ]?.trim() ?? '';
			if ( ! found[ key ] || ( value && ! found[ key ].value ) ) {
				found[ key ] = defined( { value: unguard( value ), label } );
			}
		}
	}
	return Object.keys( found ).length ? found : undefined;
}

export function readProduct( group: Group ): ProductRecord {
	const { notes, note } = collectNotes();
	// Sorting may have moved the row with the title, which is Shopify's first.
	const head =
		group.rows.find( ( row ) => cell( row, 'title' ) ) ??
		( group.rows[ 0 ] as Row );
	const rows = [ head, ...group.rows.filter( ( row ) => row !== head ) ];
	const text = ( field: Field ) => firstValue( rows, field );
	const [ title, status, published, tags ] = [
		text( 'title' ),
		text( 'status' ),
		text( 'published' ),
		text( 'tags' ),
	];

	if ( group.overflowed ) {
		note( 'product_too_large', head );
	} else if ( ! title ) {
		note( 'missing_title', head );
	}
	if ( group.handle.length > 255 || isRounded( group.handle ) ) {
		note( 'bad_handle', head, group.handle );
	}
	const sound = rows.filter( ( row ) => checkRow( row, note ) );
	for ( const row of sound ) {
		const own = cell( row, 'title' );
		if ( ! cell( row, 'handle' ) ) {
			note( 'missing_handle', row, group.handle );
		}
		if ( own && unguard( own ) !== title ) {
			note( 'second_title', row, own );
		}
	}
	// What else seems wrong after a slipped row follows from that one fault.
	const intact = sound.length === rows.length && ! group.overflowed;
	const { options, variants } = readOptions( rows, intact ? note : () => {} );
	if ( intact && ! variants.length ) {
		note( 'missing_price', head );
	}

	return defined( {
		kind: 'product',
		handle: group.handle.slice( 0, 255 ),
		title,
		descriptionHtml: text( 'description' ),
		vendor: text( 'vendor' ),
		productType: text( 'type' ),
		tags:
			tags === undefined
				? undefined
				: [
						...new Set(
							tags
								.split( ',' )
								.flatMap( ( tag ) => tag.trim() || [] )
						),
				  ],
		// A status that cannot be read must not put a product on sale.
		status: status ? readStatus( status ) ?? 'draft' : undefined,
		published: published ? readFlag( published ) ?? false : undefined,
		seoTitle: text( 'seoTitle' ),
		seoDescription: text( 'seoDescription' ),
		giftCard: readFlag( text( 'giftCard' ) ?? '' ),
		options,
		variants,
		collections: carries( rows, 'collection' )
			? collections( rows )
			: undefined,
		images: carries( rows, 'image' ) ? images( rows ) : undefined,
		metafields: metafields( rows ),
		notes: notes.length ? notes : undefined,
	} );
}
