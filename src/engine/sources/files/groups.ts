/**
 * Brings each product's rows together in bounded memory. The first pass counts
 * them, so the second knows when a product is whole. Rows scattered too widely
 * to hold at once cost further passes, not more memory.
 */
import { MAX_VARIANTS } from '../../record';
import { detach } from './bytes';
import { HeldRows } from './held-rows';
import { LIMITS } from './limits';
import type { Group } from './product';
import { tooManyProducts, unreadableFile } from './refusals';
import { cell, type Row, type Table } from './table';
import { readCode, toHandle } from './values';

/** How much text may wait for the rest of its product. */
const HELD_CHARACTERS = 64_000_000;
/** What holding a row costs beside its text. */
const ROW_OVERHEAD = 100;
/** Room for every variant and picture, even from exports that overlap. */
const MAX_ROWS = 5 * MAX_VARIANTS;
/** What people type beside a sum. Handles have no capitals. */
const TOTAL =
	/^(Total[es]?|TOTALS?|Grand [Tt]otal|Subtotal|Sum(me|a)?|Gesamt):?$/;

interface Tally {
	index: number;
	handle: string;
	rows: number;
	characters: number;
}

const overflows = ( { rows, characters }: Tally ) =>
	rows > MAX_ROWS || characters > LIMITS.productCharacters;

const wanted = ( tally: Tally ) => ( overflows( tally ) ? 1 : tally.rows );
const cost = ( tally: Tally ) =>
	overflows( tally ) ? 0 : tally.characters + tally.rows * ROW_OVERHEAD;

// Gives each row of one table its product's handle, or nothing for a note or a total.
export function handleReader() {
	let previous = '';
	return ( row: Row ): string | undefined => {
		const handle = readCode( cell( row, 'handle' ) ?? '' ).normalize();
		const title = cell( row, 'title' );
		const variant =
			cell( row, 'value1' ) || cell( row, 'sku' ) || cell( row, 'image' );
		const lone =
			! variant &&
			row.cells.filter( ( text ) => text.trim() ).length === 1;
		const total =
			! cell( row, 'value1' ) &&
			! ( handle && title ) &&
			TOTAL.test( handle || title || '' );
		if ( lone || total || ! ( handle || title || variant ) ) {
			return undefined;
		}
		previous = handle || ( title ? toHandle( title ) : previous );
		return previous || undefined;
	};
}

export class Groups {
	private readonly byHandle = new Map< string, Tally >();
	private readonly tallies: Tally[] = [];

	constructor(
		private readonly tables: Table[],
		private readonly budget = HELD_CHARACTERS
	) {}

	get size(): number {
		return this.tallies.length;
	}

	has( handle: string ): boolean {
		return this.byHandle.has( handle );
	}

	count( handle: string, row: Row ): void {
		let tally = this.byHandle.get( handle );
		if ( ! tally ) {
			tally = {
				index: this.size,
				handle: detach( handle ),
				rows: 0,
				characters: 0,
			};
			this.byHandle.set( tally.handle, tally );
			if ( this.tallies.push( tally ) > LIMITS.products ) {
				throw tooManyProducts();
			}
		}
		tally.rows++;
		tally.characters += row.cells.reduce(
			( sum, text ) => sum + text.length + 3,
			2
		);
	}

	// The products from the given one on, in order of first appearance.
	async *read( from: number ): AsyncGenerator< Group > {
		for ( let next = from; next < this.size;  ) {
			const start = next;
			for await ( const group of this.pass( start ) ) {
				next++;
				yield group;
			}
			if ( next === start ) {
				throw unreadableFile( this.tables[ 0 ]?.name ?? '' );
			}
		}
	}

	private async *pass( start: number ): AsyncGenerator< Group > {
		const open = new Map< number, HeldRows >();
		let [ next, end, reserved ] = [ start, this.size, 0 ];

		for ( const table of this.tables ) {
			const handleOf = handleReader();
			for await ( const batch of table.rows() ) {
				const touched = new Set< number >();
				for ( const row of batch ) {
					const tally = this.byHandle.get( handleOf( row ) ?? '' );
					if ( ! tally || tally.index < next || tally.index >= end ) {
						continue;
					}
					let held = open.get( tally.index );
					if ( ! held ) {
						if (
							open.size &&
							reserved + cost( tally ) > this.budget
						) {
							// This product and those after it wait for the next pass.
							end = tally.index;
							continue;
						}
						reserved += cost( tally );
						held = new HeldRows(
							overflows( tally ) ? 0 : tally.characters
						);
						open.set( tally.index, held );
					}
					if ( held.length < wanted( tally ) ) {
						held.add( row );
						touched.add( tally.index );
					}
					while (
						( held = open.get( next ) ) &&
						held.length === wanted( this.tallies[ next ] )
					) {
						const whole = this.tallies[ next ];
						open.delete( next++ );
						reserved -= cost( whole );
						yield {
							handle: whole.handle,
							rows: held.unpack(),
							overflowed: overflows( whole ),
						};
					}
					if ( next === end ) {
						return;
					}
				}
				touched.forEach( ( index ) => open.get( index )?.pack() );
			}
		}
	}
}
