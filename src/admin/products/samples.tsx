/** A few products of a preview, as a shopper will see them. */
import { __, sprintf } from '@wordpress/i18n';
import type { ProductRecord } from '../../engine/kinds/product/record';
import { lookOf, type Look } from '../../engine/kinds/product/look';
import { countedPictures } from '../../engine/report/words';
import { Badge } from '../components/badge';
import { Section } from '../components/section';
import { locale } from '../format';
import type { StepProps } from '../hooks';
import { site } from '../services';
import { useLoad } from '../use-async';

/** A plugin may give the shop a currency that the browser refuses. */
function formatPrice( amount: number, currency: string, decimals = 2 ): string {
	const digits = {
		minimumFractionDigits: decimals,
		maximumFractionDigits: decimals,
	};
	return /^[A-Z]{3}$/.test( currency )
		? amount.toLocaleString( locale(), {
				...digits,
				style: 'currency',
				currency,
		  } )
		: `${ amount.toLocaleString( locale(), digits ) } ${ currency }`;
}

function Card( {
	look: { title, prices, regularPrice, options, pictures, isDraft },
	price,
	hasPictures,
}: {
	look: Look;
	price: ( amount: number ) => string;
	hasPictures: boolean;
} ) {
	return (
		<li>
			<div className="lmsf-picture lmsf-muted">
				{ hasPictures && pictures
					? countedPictures( pictures )
					: __( 'No picture', 'laterreta-migrator' ) }
			</div>
			<strong>{ title }</strong>
			<bdi className="lmsf-price">
				{ regularPrice !== null && (
					<>
						<del>{ price( regularPrice ) }</del>{ ' ' }
					</>
				) }
				{ prices.map( price ).join( ' – ' ) }
			</bdi>
			{ options.map( ( option ) => (
				<span key={ option } className="lmsf-muted">
					{ option }
				</span>
			) ) }
			{ isDraft && (
				<Badge
					tone="warning"
					text={ __( 'Draft', 'laterreta-migrator' ) }
				/>
			) }
		</li>
	);
}

function leftOutInWords( {
	images,
	tags,
}: StepProps[ 'run' ][ 'tally' ] ): string {
	if ( images && tags ) {
		return __(
			'The free plugin leaves their pictures and tags out. Pro brings them, now or afterwards.',
			'laterreta-migrator'
		);
	}
	return images
		? __(
				'The free plugin leaves their pictures out. Pro brings them, now or afterwards.',
				'laterreta-migrator'
		  )
		: __(
				'The free plugin leaves their tags out. Pro brings them, now or afterwards.',
				'laterreta-migrator'
		  );
}

function withTickedSettings(
	shop: StepProps[ 'shop' ],
	{ source, settings }: StepProps[ 'run' ]
) {
	const offered = source.storeSettings ?? {};
	const ticked = settings.storeSettings ?? [];
	return {
		currency:
			( ticked.includes( 'currency' ) && offered.currency ) ||
			shop.currency,
		priceDecimals: ticked.includes( 'decimals' )
			? offered.decimals
			: shop.priceDecimals,
	};
}

export function Samples( { request, run, shop: atFirst }: StepProps ) {
	// An earlier import may have changed the currency since the page was opened.
	const { value: shop = atFirst } = useLoad( () => site.shop(), [] );
	const { create } = run.counts.product.planned;
	const { value: records = [] } = useLoad( async () => {
		const call = {
			path: `/runs/${ run.id }/samples`,
			query: { kind: 'product' },
		};
		const reply = create
			? await request( { method: 'GET', ...call } )
			: { records: [] };
		return ( reply as { records: ProductRecord[] } ).records;
	}, [ run.id, create, JSON.stringify( run.settings.select ) ] );
	const { currency, priceDecimals } = withTickedSettings( shop, run );

	return (
		records.length > 0 && (
			<Section
				title={ __( 'How they will look', 'laterreta-migrator' ) }
				subtitle={ sprintf(
					/* translators: %s: a currency, such as USD. */
					__(
						'Prices are not converted, and this shop sells in %s. If they look wrong, change its currency before you import.',
						'laterreta-migrator'
					),
					currency
				) }
			>
				<ul className="lmsf-samples">
					{ records.map( ( record ) => (
						<Card
							key={ record.handle }
							look={ lookOf( record ) }
							price={ ( amount ) =>
								formatPrice( amount, currency, priceDecimals )
							}
							hasPictures={ ! run.tally.images }
						/>
					) ) }
				</ul>
				{ !! ( run.tally.images || run.tally.tags ) && (
					<p>{ leftOutInWords( run.tally ) }</p>
				) }
			</Section>
		)
	);
}
