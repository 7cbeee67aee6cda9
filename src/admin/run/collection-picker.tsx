import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { Selection } from '../../engine/site/types';
import { ProblemNotice } from '../components/notices';
import { formatNumber } from '../format';
import { toggled } from '../selection';
import { site } from '../services';
import { useLoad } from '../use-async';

interface Props {
	id: number;
	select: Selection;
	onChange: ( select: Selection ) => void;
}

export function CollectionPicker( { id, select, onChange }: Props ) {
	const {
		value: facets,
		problem,
		reload,
	} = useLoad( () => site.facets( id ), [ id ] );

	// The summary is there while they load, or the Import button would jump from under the pointer.
	if ( problem || facets?.collections.length === 0 ) {
		return <ProblemNotice problem={ problem } onRetry={ reload } />;
	}
	return (
		<details>
			<summary>
				{ __( 'Pick collections', 'laterreta-migrator' ) }
				{ !! select.collections?.length &&
					` (${ formatNumber( select.collections.length ) })` }
			</summary>
			<fieldset className="lmsf-choices">
				<legend>
					{ __(
						'Import only the products in these. With none ticked, all are imported.',
						'laterreta-migrator'
					) }
				</legend>
				{ facets?.collections.map( ( { key, title, products } ) => (
					<CheckboxControl
						__nextHasNoMarginBottom
						key={ key }
						label={ `${ title } (${ formatNumber( products ) })` }
						checked={ !! select.collections?.includes( key ) }
						onChange={ ( on ) => {
							const collections = toggled(
								select.collections,
								key,
								on
							);
							onChange( {
								...select,
								collections: collections.length
									? collections
									: undefined,
							} );
						} }
					/>
				) ) }
			</fieldset>
		</details>
	);
}
