import { __, _n, sprintf } from '@wordpress/i18n';
import { allKinds } from '../../engine/kinds';
import { readableValues } from '../../engine/report/values';
import { fieldLabel } from '../../engine/report/words';
import type { Item } from '../../engine/site/types';
import { formatNumber } from '../format';

interface Row {
	label: string;
	variant?: string;
	edited?: boolean;
	values: [ string, string ];
}

/** More rows than this start folded. */
const FEW = 4;
const LONG = 160;

/** Cuts two long texts to the part where they begin to differ. */
export function excerpts( values: [ string, string ] ): string[] {
	const [ a = [], b = [] ] = values.map( ( value ) => Array.from( value ) );
	const differsAt = a.findIndex( ( letter, index ) => letter !== b[ index ] );
	const start =
		Math.max( a.length, b.length ) > LONG
			? Math.max( 0, ( differsAt < 0 ? a.length : differsAt ) - 30 )
			: 0;
	return [ a, b ].map(
		( letters ) =>
			( start ? '…' : '' ) +
			letters.slice( start, start + LONG ).join( '' ) +
			( letters.length > start + LONG ? '…' : '' )
	);
}

function Comparison( {
	summary,
	heads,
	rows,
	count,
}: {
	summary: string;
	heads: string[];
	rows: Row[];
	count: number;
} ) {
	return (
		<details open={ count <= FEW }>
			<summary>{ summary }</summary>
			<table className="lmsf-comparison">
				<thead>
					<tr>
						{ [ __( 'Field', 'laterreta-migrator' ), ...heads ].map(
							( head ) => (
								<th scope="col" key={ head }>
									{ head }
								</th>
							)
						) }
					</tr>
				</thead>
				<tbody>
					{ rows.map( ( { label, variant, edited, values }, row ) => (
						<tr key={ row }>
							<th scope="row">
								{ label }
								{ variant && (
									<div className="lmsf-muted">
										{ variant }
									</div>
								) }
							</th>
							{ excerpts( values ).map( ( value, column ) => (
								<td key={ column }>
									{ value || (
										<em className="lmsf-muted">
											{ __(
												'empty',
												'laterreta-migrator'
											) }
										</em>
									) }
									{ edited && column === 1 && (
										<div className="lmsf-muted">
											{ __(
												'edited since',
												'laterreta-migrator'
											) }
										</div>
									) }
								</td>
							) ) }
						</tr>
					) ) }
				</tbody>
			</table>
			{ count > rows.length && (
				<p className="lmsf-muted">
					{ sprintf(
						/* translators: %s: a number of changes. */
						__( 'The first %s are shown.', 'laterreta-migrator' ),
						formatNumber( rows.length )
					) }
				</p>
			) }
		</details>
	);
}

export function ItemDetails( { item }: { item: Item } ) {
	const { messages, changes, changeCount } = item;
	const kind = allKinds()[ item.kind ];
	const differences = item.state === 'done' ? item.differences ?? [] : [];

	return (
		<>
			{ differences.length > 0 && (
				<Comparison
					summary={ sprintf(
						/* translators: %s: a number of fields. */
						_n(
							'%s difference',
							'%s differences',
							differences.length,
							'laterreta-migrator'
						),
						formatNumber( differences.length )
					) }
					heads={ [
						__( 'Should be', 'laterreta-migrator' ),
						__( 'In the shop', 'laterreta-migrator' ),
					] }
					rows={ differences.map(
						( {
							field,
							label,
							variant,
							expected,
							actual,
							edited,
						} ) => ( {
							edited,
							label: label ?? fieldLabel( field, kind ),
							variant,
							values: readableValues(
								field,
								[ expected, actual ],
								kind
							),
						} )
					) }
					count={ differences.length }
				/>
			) }
			{ changes.length > 0 && (
				<Comparison
					summary={ sprintf(
						/* translators: %s: a number of fields. */
						_n(
							'%s change',
							'%s changes',
							changeCount,
							'laterreta-migrator'
						),
						formatNumber( changeCount )
					) }
					heads={ [
						__( 'Old', 'laterreta-migrator' ),
						__( 'New', 'laterreta-migrator' ),
					] }
					rows={ changes.map(
						( { field, label, variant, from, to } ) => ( {
							label,
							variant,
							values: readableValues( field, [ from, to ], kind ),
						} )
					) }
					count={ changeCount }
				/>
			) }
			{ messages.length > 0 && (
				<ul className="lmsf-messages">
					{ messages.map( ( { level, text }, index ) => (
						<li key={ index } className={ `is-${ level }` }>
							{ text }
						</li>
					) ) }
				</ul>
			) }
		</>
	);
}
