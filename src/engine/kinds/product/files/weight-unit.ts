/** An export does not name the store's weight unit, but each variant names the one that it is shown in. */
import { agreed, type WeightUnit } from '../../../record/store-settings';
import { cell } from '../../../sources/files/table';
import { oneOf } from '../../../sources/files/values';
import type { ProductRow } from './columns';

const readUnit = oneOf< WeightUnit >(
	[ 'g', 'g grams' ],
	[ 'kg', 'kg kilograms' ],
	[ 'oz', 'oz ounces' ],
	[ 'lbs', 'lb lbs pounds' ]
);

export class WeightUnits {
	private readonly seen = new Set< string >();

	see( row: ProductRow ): void {
		const unit = cell( row, 'weightUnit' );
		const weight = cell( row, 'grams' ) || cell( row, 'weight' ) || '';
		if ( unit && /[1-9]/.test( weight ) ) {
			this.seen.add( unit );
		}
	}

	/** The unit of every variant that has a weight, if they agree. */
	shared(): WeightUnit | undefined {
		return agreed( [ ...this.seen ].map( ( unit ) => readUnit( unit ) ) );
	}
}
