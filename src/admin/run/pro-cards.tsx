import { ExternalLink } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import { formatNumber } from '../format';
import type { StepProps } from '../hooks';
import { site } from '../services';
import { useLoad } from '../use-async';

/**
 * What this store has that only Pro brings over.
 *
 * @param props The run that ended.
 */
export function ProCards( props: StepProps ) {
	const { value: shop } = useLoad( site.shop, [] );
	const { images = 0, tags = 0, metafields = 0 } = props.run.tally;
	const cards = [
		images > 0 && [
			/* translators: %s: a number of images. */
			sprintf( _n( '%s image was not downloaded', '%s images were not downloaded', images, 'laterreta-migrator' ), formatNumber( images ) ),
			__( 'Pro copies images into your media library', 'laterreta-migrator' ),
		],
		tags > 0 && [
			/* translators: %s: a number of tags. */
			sprintf( _n( '%s tag was not imported', '%s tags were not imported', tags, 'laterreta-migrator' ), formatNumber( tags ) ),
			__( 'Pro turns tags into tags, categories or attributes', 'laterreta-migrator' ),
		],
		metafields > 0 && [
			/* translators: %s: a number of metafields. */
			sprintf( _n( '%s metafield was not imported', '%s metafields were not imported', metafields, 'laterreta-migrator' ), formatNumber( metafields ) ),
			__( 'Pro puts metafields where you choose', 'laterreta-migrator' ),
		],
	].filter( ( card ) => card !== false );

	if ( ! shop || ! cards.length ) {
		return null;
	}
	return (
		<ul className="lmsf-cards">
			{ cards.map( ( [ loss, offer ] ) => (
				<li key={ offer }>
					<strong>{ loss }</strong>
					<ExternalLink href={ shop.upgradeUrl }>{ offer }</ExternalLink>
				</li>
			) ) }
		</ul>
	);
}
