import type { Setup } from './facts';
import type { Finding, Link } from './types';

/** Places in wp-admin. */
const PLACES = {
	import: 'admin.php?page=laterreta-migrator&tab=import',
	ownSettings: 'admin.php?page=laterreta-migrator&tab=settings',
	general: 'admin.php?page=wc-settings&tab=general',
	visibility: 'admin.php?page=wc-settings&tab=site-visibility',
	payments: 'admin.php?page=wc-settings&tab=checkout',
	shipping: 'admin.php?page=wc-settings&tab=shipping',
	taxRates: 'admin.php?page=wc-settings&tab=tax&section=standard',
	pageSetup: 'admin.php?page=wc-settings&tab=advanced',
	products: 'edit.php?post_type=product',
	reading: 'options-reading.php',
	permalinks: 'options-permalink.php',
	privacy: 'options-privacy.php',
	// The page is found by the slug that this title gives it.
	newRefundPolicy: 'post-new.php?post_type=page&post_title=Refund+policy',
	classicMenus: 'nav-menus.php',
	blockMenus: 'site-editor.php?p=%2Fnavigation',
	plugins: 'plugins.php',
};

export type AdminPlace = keyof typeof PLACES;

export const linkTo = (
	{ adminUrl }: Setup,
	place: AdminPlace,
	label: string
): Link => ( { label, href: adminUrl + PLACES[ place ] } );

const maker =
	( level: Finding[ 'level' ] ) =>
	(
		code: string,
		text: string,
		fix: Link,
		more: Partial< Pick< Finding, 'needsShopify' | 'examples' > > = {}
	): Finding => ( { code, level, text, fix, needsShopify: false, ...more } );

export const blocker = maker( 'blocker' );
export const warning = maker( 'warning' );

/** For a list that is written as `condition && finding`. */
export const present = ( findings: Array< Finding | false > ): Finding[] =>
	findings.filter( ( finding ): finding is Finding => finding !== false );
