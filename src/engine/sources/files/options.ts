/** A product's options and variants, from its rows. */
import {
	MAX_VARIANTS,
	type ProductRecord,
	type VariantRecord,
} from '../../record';
import { OPTIONS } from './columns';
import type { Note } from './notes';
import { cell, where, type Row } from './table';
import { unguard } from './values';
import { isVariant, optionValues, readVariant } from './variant';

const DEFAULT_TITLE = 'Default Title';

// The options that any variant has a value for.
function usedOptions( rows: Row[], variantRows: Row[], note: Note ) {
	const names = new Set< string >();
	return OPTIONS.flatMap( ( option ) => {
		const valued = variantRows.find( ( row ) =>
			cell( row, `value${ option }` )
		);
		if ( ! valued ) {
			return [];
		}
		const named =
			rows.find( ( row ) => cell( row, `name${ option }` ) ) ?? valued;
		const value = cell( valued, `value${ option }` );
		const name =
			unguard( cell( named, `name${ option }` ) ?? '' ) ||
			( value === DEFAULT_TITLE ? 'Title' : '' );
		if ( ! name ) {
			note( 'missing_option_name', valued, value );
		} else if ( names.has( name ) ) {
			note( 'repeated_option', named, name );
		} else if (
			cell( named, `link${ option }` ) &&
			value === value?.toLowerCase()
		) {
			note( 'linked_option', named, name );
		}
		names.add( name );
		return { name, index: option - 1 };
	} );
}

export function readOptions(
	rows: Row[],
	note: Note
): Pick< ProductRecord, 'options' | 'variants' > {
	const variantRows = rows.filter( isVariant );
	const used = usedOptions( rows, variantRows, note );
	const found = new Map< string, { row: Row; variant: VariantRecord } >();

	for ( const row of variantRows ) {
		const all = optionValues( row );
		const values = used.length
			? used.map( ( { index } ) => all[ index ] ?? '' )
			: [ DEFAULT_TITLE ];
		if ( values.includes( '' ) ) {
			note(
				'missing_option_value',
				row,
				used[ values.indexOf( '' ) ]?.name
			);
		}
		const variant = readVariant( row, values, note );
		const key = JSON.stringify( values );
		const first = found.get( key );
		if ( first ) {
			// Exports that overlap repeat a variant exactly.
			const same =
				JSON.stringify( first.variant ) === JSON.stringify( variant );
			note(
				same ? 'repeated_row' : 'repeated_variant',
				row,
				values.join( ' / ' ),
				where( first.row )
			);
		} else if ( found.size === MAX_VARIANTS ) {
			note( 'too_many_variants', row );
			break;
		} else {
			found.set( key, { row, variant } );
		}
	}

	const variants = Array.from( found.values(), ( { variant } ) => variant );
	return {
		options: ( used.length ? used : [ { name: 'Title' } ] ).map(
			( { name }, index ) => ( {
				name,
				values: [
					...new Set(
						variants.map(
							( variant ) => variant.optionValues[ index ] ?? ''
						)
					),
				],
			} )
		),
		variants,
	};
}
