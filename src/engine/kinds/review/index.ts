import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { ANYTHING } from '../../sources/files/account/census';
import { tableReader } from '../../sources/files/table-reader';
import { PICKING, REVIEW_TABLE } from './format';
import { toReview } from './from-row';
import { reviewSchema, type ReviewRecord } from './record';
import { FIELD_LABELS, verifyReview } from './verify';

const files = tableReader( {
	exportedUnder: () => '',
	format: REVIEW_TABLE,
	usual: [
		[
			/^(source|ipaddress|fullname|product(title|name|imageurl))$/,
			ANYTHING,
		],
		[ /^(location|countrycode|variant)$/ ],
	],
	dates: [ 'date', 'replyDate' ],
	recordReader: () => toReview,
} );

export const review: KindDefinition< ReviewRecord > = {
	label: () => __( 'Reviews', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s review', '%s reviews', count, 'laterreta-migrator' ),
	headline: 'leads',
	whereToGet: () =>
		__(
			'In Shopify, open your review app under Apps, and export its reviews as CSV.',
			'laterreta-migrator'
		),
	schema: reviewSchema,
	files: { ...files, picking: PICKING },
	verify: verifyReview,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
	tally: ( record, add ) => add( 'images', record.images?.length ?? 0 ),
};
