import { Button } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { Found } from '../mapping/use-survey';

export interface Column {
	label: string;
	/** One product's value, decoded. */
	example: string;
}

interface Props {
	columns: Array< Found< Column > >;
	/** False while more are being read. */
	done: boolean;
	/** Keys, in lower case. */
	mapped: string[];
	onPick: ( key: string ) => void;
}

/** The metafield columns that have a value, each ready to be mapped. */
export function Columns( { columns, done, mapped, onPick }: Props ) {
	if ( ! columns.length ) {
		return (
			<p className="lmsf-muted">
				{ done
					? __(
							'Preview or import an export file, and its metafields show here. A live store cannot list them: copy each namespace and key from Shopify’s Settings > Metafields and metaobjects > Products, and allow Storefront API access there.',
							'laterreta-migrator-pro'
					  )
					: __( 'Reading…', 'laterreta-migrator-pro' ) }
			</p>
		);
	}
	return (
		<table className="lmsf-table" aria-busy={ ! done }>
			<thead>
				<tr>
					<th scope="col">
						{ __( 'Metafield', 'laterreta-migrator-pro' ) }
					</th>
					<th scope="col" className="lmsf-pro-count">
						{ __( 'Products', 'laterreta-migrator-pro' ) }
					</th>
					<th scope="col">
						{ __( 'Example', 'laterreta-migrator-pro' ) }
					</th>
					<th scope="col" className="lmsf-pro-tool">
						{ __( 'Mapping', 'laterreta-migrator-pro' ) }
					</th>
				</tr>
			</thead>
			<tbody>
				{ columns.map( ( { name, count, details } ) => (
					<tr key={ name }>
						<th scope="row">
							{ details?.label }
							<div className="lmsf-muted">{ name }</div>
						</th>
						<td>{ count }</td>
						<td>{ details?.example }</td>
						<td className="lmsf-pro-tool">
							{ mapped.indexOf( name.toLowerCase() ) + 1 || (
								<Button
									variant="link"
									aria-label={ sprintf(
										/* translators: %s: a metafield, such as custom.care. */
										__(
											'Add a mapping for %s',
											'laterreta-migrator-pro'
										),
										name
									) }
									onClick={ () => onPick( name ) }
								>
									{ __( 'Add', 'laterreta-migrator-pro' ) }
								</Button>
							) }
						</td>
					</tr>
				) ) }
			</tbody>
		</table>
	);
}
