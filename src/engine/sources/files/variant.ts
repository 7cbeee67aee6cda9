import type { VariantRecord } from '../../record';
import { OPTIONS, type Field } from './columns';
import type { Note } from './notes';
import { readDecimal, readInteger } from './numbers';
import { cell, type Row } from './table';
import {
	isRounded,
	readCode,
	readFlag,
	readLengthUnit,
	readPolicy,
	readUrl,
	unguard,
} from './values';

// A row that only adds a picture is no variant.
export const isVariant = ( row: Row ): boolean =>
	Boolean(
		cell( row, 'value1' ) ||
			cell( row, 'price' ) ||
			cell( row, 'sku' ) ||
			cell( row, 'value2' ) ||
			cell( row, 'value3' )
	);

export const optionValues = ( row: Row ): string[] =>
	OPTIONS.map( ( option ) =>
		unguard( cell( row, `value${ option }` ) ?? '' )
	);

// Absent properties say that the file does not carry a field.
export function defined< T extends object >( value: T ): T {
	const kept: Partial< T > = {};
	for ( const key in value ) {
		if ( value[ key ] !== undefined ) {
			kept[ key ] = value[ key ];
		}
	}
	return kept as T;
}

function decimal( row: Row, field: Field ): string | null | undefined {
	const text = cell( row, field );
	return text === '' ? null : text && readDecimal( text, row.table.decimal );
}

function sku( row: Row, note: Note ): string | undefined {
	const text = cell( row, 'sku' );
	const code = text && readCode( text );
	if ( code && isRounded( code ) ) {
		note( 'ruined_sku', row, code );
		return undefined;
	}
	return code;
}

function barcode( row: Row, note: Note ): string | undefined {
	const [ single, list ] = [
		cell( row, 'barcode' ),
		cell( row, 'barcodes' ),
	];
	if ( ! single && ! list ) {
		return single ?? list;
	}
	const codes = `${ single ?? '' };${ list ?? '' }`
		.split( ';' )
		.map( ( code ) =>
			readCode(
				readCode( code.trim() ).replace(
					/^(ean|upc|isbn|gtin|asin|jan|itf|custom)[-_]?\w{0,2}:\s*/i,
					''
				)
			)
		);
	const [ first = '', ...further ] = new Set( codes.filter( Boolean ) );
	if ( further.length ) {
		note( 'further_barcodes', row, further.join( ', ' ) );
	}
	if ( isRounded( first ) ) {
		note( 'ruined_barcode', row, first );
		return undefined;
	}
	return first;
}

function dimensions( row: Row, note: Note ): VariantRecord[ 'dimensions' ] {
	const sides = [ 'length', 'width', 'height' ] as const;
	const [ length = null, width = null, height = null ] = sides.map(
		( side ) => decimal( row, side )
	);
	if ( ! length && ! width && ! height ) {
		return sides.every( ( side ) => cell( row, side ) === '' )
			? null
			: undefined;
	}
	const text = cell( row, 'dimensionUnit' );
	if ( ! text ) {
		note(
			'missing_unit',
			row,
			[ length, width, height ].filter( Boolean ).join( ' × ' )
		);
	}
	const unit = readLengthUnit( text ?? '' );
	return unit && { length, width, height, unit };
}

export function readVariant(
	row: Row,
	values: string[],
	note: Note
): VariantRecord {
	const read = < T >( field: Field, reader: ( text: string ) => T ) => {
		const text = cell( row, field );
		return text ? reader( text ) : undefined;
	};
	const tracker = cell( row, 'tracker' );
	if ( ! cell( row, 'price' ) ) {
		note( 'missing_price', row );
	}
	return defined( {
		optionValues: values,
		sku: sku( row, note ),
		barcode: barcode( row, note ),
		price: decimal( row, 'price' ) ?? undefined,
		compareAtPrice: decimal( row, 'compareAtPrice' ),
		cost: decimal( row, 'cost' ),
		grams: decimal( row, 'grams' ),
		dimensions: dimensions( row, note ),
		taxable: read( 'taxable', readFlag ),
		requiresShipping: read( 'requiresShipping', readFlag ),
		tracked:
			tracker === undefined
				? undefined
				: tracker !== '' && readFlag( tracker ) !== false,
		quantity: read( 'quantity', ( text ) =>
			readInteger( text, row.table.decimal )
		),
		continueSelling: read( 'policy', readPolicy ),
		imageUrl:
			cell( row, 'variantImage' ) === ''
				? ''
				: read( 'variantImage', readUrl ),
	} );
}
