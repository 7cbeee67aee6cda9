import { CheckboxControl } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { __ } from '@wordpress/i18n';
import type { StoreSetting } from '../../engine/record/store-settings';
import type { Offer, Offers } from '../../engine/site/store-settings';
import { toggled } from '../selection';

export interface Ticking {
	ticked: StoreSetting[];
	onChange: ( ticked: StoreSetting[] ) => void;
}

const linesOf = ( lines: string[] ) =>
	lines.map( ( line, index ) => (
		<div key={ index }>
			<bdi>{ line }</bdi>
		</div>
	) );

function Row( { offer, ticking }: { offer: Offer; ticking?: Ticking } ) {
	const id = useInstanceId( Row, 'lmsf-store-setting' );
	const { name, label, from, to, caution, isAllowed } = offer;
	const isTicked = ticking?.ticked.includes( name );
	return (
		<tr>
			<th scope="row">
				{ ticking ? (
					<CheckboxControl
						__nextHasNoMarginBottom
						label={ label }
						aria-describedby={ id }
						checked={ isTicked }
						// Anyone may take back someone else's tick.
						disabled={ ! isAllowed && ! isTicked }
						onChange={ ( on ) =>
							ticking.onChange(
								toggled( ticking.ticked, name, on )
							)
						}
					/>
				) : (
					label
				) }
			</th>
			<td>{ linesOf( from ) }</td>
			<td id={ id }>
				{ linesOf( to ) }
				{ caution && <div className="lmsf-muted">{ caution }</div> }
			</td>
		</tr>
	);
}

/** Each setting, old and new. Without `ticking`, they have been applied. */
export function SettingsTable( {
	offers,
	notes,
	ticking,
}: Offers & { ticking?: Ticking } ) {
	if ( ! offers.length && ! notes.length ) {
		return null;
	}
	return (
		<div className="lmsf-store-settings">
			{ offers.length > 0 && (
				<table>
					<caption>
						{ ticking
							? __(
									'Tick the settings that this shop should take from Shopify. An undo puts them back.',
									'laterreta-migrator'
							  )
							: __(
									'Undoing the import puts these back, unless they have been changed since.',
									'laterreta-migrator'
							  ) }
					</caption>
					<thead>
						<tr>
							<th scope="col">
								{ __( 'Setting', 'laterreta-migrator' ) }
							</th>
							<th scope="col">
								{ ticking
									? __( 'In this shop', 'laterreta-migrator' )
									: __( 'Before', 'laterreta-migrator' ) }
							</th>
							<th scope="col">
								{ __( 'From Shopify', 'laterreta-migrator' ) }
							</th>
						</tr>
					</thead>
					<tbody>
						{ offers.map( ( offer ) => (
							<Row
								key={ offer.name }
								offer={ offer }
								ticking={ ticking }
							/>
						) ) }
					</tbody>
				</table>
			) }
			{ notes.length > 0 && (
				<ul className="lmsf-muted">
					{ notes.map( ( note, index ) => (
						<li key={ index }>{ note }</li>
					) ) }
				</ul>
			) }
		</div>
	);
}
