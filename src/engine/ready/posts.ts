/** What products, pages, posts and categories lack. */
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Group, Posts, Setup } from './facts';
import { linkTo, present, warning } from './finding';
import type { Finding } from './types';

/** Its link opens the first that needs mending, and so leads through them all. */
const about = (
	{ count, examples }: Group,
	words: { code: string; text: string; label: string },
	needsShopify: boolean
): Finding | false =>
	count > 0 &&
	warning(
		words.code,
		words.text,
		{ label: words.label, href: examples[ 0 ].href },
		{ needsShopify, examples }
	);

function pictureFinding( { noPicture, hasPicturesLeft }: Posts ) {
	const text = sprintf(
		/* translators: %d: a number of products. */
		_n(
			'%d published product has no picture.',
			'%d published products have no picture.',
			noPicture.count,
			'laterreta-migrator'
		),
		noPicture.count
	);
	const label = __( 'Add a picture', 'laterreta-migrator' );
	return about(
		noPicture,
		{ code: 'no_picture', text, label },
		hasPicturesLeft
	);
}

function fileFinding( { noFile }: Posts ) {
	const text = sprintf(
		/* translators: %d: a number of products. */
		_n(
			'%d digital product has no file, so its buyer would get nothing. Fetch the file from your downloads app in Shopify, tick “Downloadable” and add it. For a service, tick “Needs no file” under Advanced.',
			'%d digital products have no file, so their buyers would get nothing. Fetch the files from your downloads app in Shopify, tick “Downloadable” and add them. For a service, tick “Needs no file” under Advanced.',
			noFile.count,
			'laterreta-migrator'
		),
		noFile.count
	);
	const label = __( 'Add a file', 'laterreta-migrator' );
	return about( noFile, { code: 'no_file', text, label }, true );
}

function shopifyFinding( { atShopify }: Posts ) {
	const text = sprintf(
		/* translators: %d: a number of products, pages, posts and categories. */
		_n(
			'%d product, page, post or category still loads pictures or files from Shopify. Put them in the media library, and use them from there.',
			'%d products, pages, posts or categories still load pictures or files from Shopify. Put them in the media library, and use them from there.',
			atShopify.count,
			'laterreta-migrator'
		),
		atShopify.count
	);
	const label = __( 'Replace them', 'laterreta-migrator' );
	return about(
		atShopify,
		{ code: 'loads_from_shopify', text, label },
		true
	);
}

function seoFinding( setup: Setup, { count, examples }: Group ) {
	if ( ! count ) {
		return false;
	}
	if ( setup.otherSeoPlugin ) {
		return warning(
			'seo_not_printed',
			sprintf(
				/* translators: 1: a plugin's name. 2: a number of products, pages and posts. */
				_n(
					'%1$s does not print the imported SEO text of %2$d product, page or post. Use Yoast SEO, Rank Math or SEOPress in its place, or no SEO plugin.',
					'%1$s does not print the imported SEO text of %2$d products, pages or posts. Use Yoast SEO, Rank Math or SEOPress in its place, or no SEO plugin.',
					count,
					'laterreta-migrator'
				),
				setup.otherSeoPlugin,
				count
			),
			linkTo(
				setup,
				'plugins',
				__( 'Change the SEO plugin', 'laterreta-migrator' )
			),
			{ examples }
		);
	}
	return warning(
		'seo_not_printed',
		sprintf(
			/* translators: %d: a number of products. */
			_n(
				'All in One SEO lacks the imported SEO text of %d product. Import again, and update the SEO text.',
				'All in One SEO lacks the imported SEO text of %d products. Import again, and update the SEO text.',
				count,
				'laterreta-migrator'
			),
			count
		),
		linkTo( setup, 'import', __( 'Import again', 'laterreta-migrator' ) ),
		{ examples }
	);
}

export const judgePosts = ( setup: Setup, posts: Posts ): Finding[] =>
	present( [
		pictureFinding( posts ),
		fileFinding( posts ),
		shopifyFinding( posts ),
		seoFinding( setup, posts.seoUnprinted ),
	] );
