import { Button, SearchControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Found } from '../mapping/use-survey';
import type { Place } from './rules';

interface Props {
	tags: Array< Found & { place: Place } >;
	/** False while more are being read. */
	done: boolean;
	places: Record< string, string >;
	onPick: ( tag: string ) => void;
}

const PAGE = 10;

function describe( { to, name, value }: Place, places: Props[ 'places' ] ) {
	return to === 'drop'
		? __( 'Dropped', 'laterreta-migrator-pro' )
		: sprintf(
				/* translators: 1: a place, such as "Category" or the name of an attribute. 2: a value. */
				__( '%1$s: %2$s', 'laterreta-migrator-pro' ),
				( to === 'attribute' && name ) || places[ to ] || to,
				value
		  );
}

/** Where each of the store's tags goes under the rules as they are typed. Those that a rule fits come first. */
export function Preview( { tags, done, places, onPick }: Props ) {
	const [ search, setSearch ] = useState( '' );
	const [ limit, setLimit ] = useState( PAGE );
	if ( ! tags.length ) {
		return (
			<p className="lmsf-muted">
				{ done
					? __(
							'No tags were found yet. Preview or import your store, and they show here.',
							'laterreta-migrator-pro'
					  )
					: __( 'Reading…', 'laterreta-migrator-pro' ) }
			</p>
		);
	}

	const ruled = tags.filter( ( { place } ) => place.rule !== undefined );
	// The newest rule is the one being typed.
	const rows = tags
		.filter( ( { name } ) =>
			name.toLowerCase().includes( search.trim().toLowerCase() )
		)
		.sort( ( a, b ) => ( b.place.rule ?? -1 ) - ( a.place.rule ?? -1 ) );

	return (
		<>
			<div className="lmsf-actions">
				<p role="status" className="lmsf-muted">
					{ sprintf(
						/* translators: 1: the number of tags that a rule fits. 2: the number of tags. */
						_n(
							'The rules fit %1$d of %2$d tag.',
							'The rules fit %1$d of %2$d tags.',
							tags.length,
							'laterreta-migrator-pro'
						),
						ruled.length,
						tags.length
					) }{ ' ' }
					{ ! done && __( 'Reading…', 'laterreta-migrator-pro' ) }
				</p>
				<SearchControl
					__nextHasNoMarginBottom
					className="lmsf-aside"
					label={ __( 'Search tags', 'laterreta-migrator-pro' ) }
					value={ search }
					onChange={ setSearch }
				/>
			</div>
			<table className="lmsf-table">
				<thead>
					<tr>
						<th scope="col">
							{ __( 'In Shopify', 'laterreta-migrator-pro' ) }
						</th>
						<th scope="col" className="lmsf-pro-count">
							{ __( 'Products', 'laterreta-migrator-pro' ) }
						</th>
						<th scope="col">
							{ __( 'In this shop', 'laterreta-migrator-pro' ) }
						</th>
						<th scope="col" className="lmsf-pro-tool">
							{ __( 'Rule', 'laterreta-migrator-pro' ) }
						</th>
					</tr>
				</thead>
				<tbody>
					{ rows
						.slice( 0, limit )
						.map( ( { name, count, place } ) => (
							<tr key={ name }>
								<th scope="row">{ name }</th>
								<td>{ count }</td>
								<td>{ describe( place, places ) }</td>
								<td className="lmsf-pro-tool">
									{ place.rule === undefined ? (
										<Button
											variant="link"
											aria-label={ sprintf(
												/* translators: %s: a tag. */
												__(
													'Add a rule for “%s”',
													'laterreta-migrator-pro'
												),
												name
											) }
											onClick={ () => onPick( name ) }
										>
											{ __(
												'Add',
												'laterreta-migrator-pro'
											) }
										</Button>
									) : (
										place.rule + 1
									) }
								</td>
							</tr>
						) ) }
				</tbody>
			</table>
			{ rows.length > limit && (
				<div>
					<Button
						variant="link"
						onClick={ () => setLimit( limit * 5 ) }
					>
						{ __( 'Show more tags', 'laterreta-migrator-pro' ) }
					</Button>
				</div>
			) }
		</>
	);
}
