/**
 * One printable page that an agency can give its client. It is made of counts and sums alone:
 * an item's title or message may name a customer.
 */
import { __, sprintf } from '@wordpress/i18n';
import {
	canReconcile,
	COLUMN_LABELS,
	COLUMNS,
	reconcile,
	type Pair,
	type Reconciliation,
} from '../kinds/order/books/reconcile';
import { periodOf, verdictOf } from '../kinds/order/books/words';
import { readReadiness, type Readiness } from '../ready';
import { countedPictures } from '../report/words';
import type { SiteRequest } from '../site/client';
import type { Run, ShopInfo } from '../site/types';
import { Html, markup } from './html';
import { sourcesOf, verdictOn } from './verdict';
import type { Move, MovedKind } from '.';

export interface PageOptions {
	/** Such as `pt-BR`. */
	language: string;
	isRightToLeft: boolean;
	now: Date;
}

const STYLE = new Html( `
body { max-width: 56em; margin: 2em auto; padding: 0 1em; color: #1e1e1e; font: 11pt/1.5 system-ui, sans-serif; }
h2 { margin-top: 1.6em; break-after: avoid; }
table { width: 100%; margin: 1em 0; border-collapse: collapse; font-variant-numeric: tabular-nums; }
th, td { padding: .3em .6em; border-bottom: 1px solid #ccc; text-align: start; vertical-align: top; }
td:nth-child(2) { white-space: nowrap; }
tr, li { break-inside: avoid; }` );

function table(
	heads: string[],
	rows: Array< Array< string | number > >
): Html {
	const line = ( [ name, ...cells ]: Array< string | number > ) =>
		markup`<tr><th scope="row">${ name }</th>${ cells.map(
			( cell ) => markup`<td>${ cell }</td>`
		) }</tr>\n`;
	const head = heads.map(
		( text ) => markup`<th scope="col">${ text }</th>`
	);
	return markup`<table><thead><tr>${ head }</tr></thead><tbody>\n${ rows.map(
		line
	) }</tbody></table>\n`;
}

const list = ( lines: string[] ): Html =>
	lines.length
		? markup`<ul>${ lines.map(
				( line ) => markup`<li>${ line }</li>\n`
		  ) }</ul>`
		: markup`<p>${ __( 'Nothing.', 'laterreta-migrator' ) }</p>`;

const arrivals = ( moved: MovedKind[] ): Html =>
	table(
		[
			__( 'Kind', 'laterreta-migrator' ),
			__( 'Imported', 'laterreta-migrator' ),
			__( 'Drafts among them', 'laterreta-migrator' ),
			__( 'Check', 'laterreta-migrator' ),
			__( 'From', 'laterreta-migrator' ),
		],
		moved.map( ( kind ) => [
			kind.label,
			kind.pictures
				? `${ kind.count } (${ countedPictures( kind.pictures ) })`
				: kind.count,
			kind.drafts || '',
			verdictOn( kind ).text,
			sourcesOf( kind )
				.map( ( { source } ) => source.label )
				.join( ', ' ),
		] )
	);

function books( run: Run, reconciliation: Reconciliation ): Html {
	const line = ( pair: Pair, side: 'source' | 'shop', name: string ) => [
		side === 'source' ? periodOf( pair ) : '',
		name,
		...COLUMNS.map( ( column ) => pair[ side ][ column ] ),
	];
	const rows = [ ...reconciliation.totals, ...reconciliation.months ].flatMap(
		( pair ) => [
			line( pair, 'source', __( 'In Shopify', 'laterreta-migrator' ) ),
			line( pair, 'shop', __( 'This shop', 'laterreta-migrator' ) ),
		]
	);
	const heads = [
		__( 'Month', 'laterreta-migrator' ),
		__( 'Where', 'laterreta-migrator' ),
		...COLUMNS.map( ( column ) => COLUMN_LABELS[ column ]() ),
	];
	return markup`<h3>${ run.source.label }</h3><p>${ verdictOf(
		reconciliation
	) }</p>${ table( heads, rows ) }`;
}

/** The newest runs first, until one has all the orders: those before it hold an earlier state of the same. */
async function allBooks(
	request: SiteRequest,
	{ moved }: Move
): Promise< Html[] > {
	const orders = moved.find( ( { name } ) => name === 'order' );
	const parts: Html[] = [];
	for ( const run of orders?.runs.filter( canReconcile ) ?? [] ) {
		parts.push( books( run, await reconcile( request, run ) ) );
		if ( run.counts.order.total >= ( orders?.count ?? 0 ) ) {
			break;
		}
	}
	return parts;
}

function leftOut( { missing, moved, losses }: Move ): string[] {
	/* translators: 1: a kind, such as "Orders". 2: what is to be said of it. */
	const format = __( '%1$s: %2$s', 'laterreta-migrator' );
	const none = __( 'none were imported.', 'laterreta-migrator' );
	const unselected = ( { name, runs: [ newest ], count }: MovedKind ) =>
		Math.min(
			newest?.counts[ name ].excluded,
			newest?.counts[ name ].total - count
		);
	return [
		...losses.map( ( { text } ) => text ),
		...moved
			.filter( ( kind ) => unselected( kind ) > 0 )
			.map( ( kind ) =>
				sprintf(
					/* translators: %s: such as "3 products". */
					__( 'Left out of the import: %s.', 'laterreta-migrator' ),
					kind.counted( unselected( kind ) )
				)
			),
		...missing.map( ( { label } ) => sprintf( format, label, none ) ),
	];
}

const remains = ( { findings, keepShopify }: Readiness ): string[] => [
	...( keepShopify
		? [ __( 'Do not close Shopify yet', 'laterreta-migrator' ) ]
		: [] ),
	...findings.map( ( { text } ) => text ),
];

/** The whole file. It loads nothing and runs nothing. */
export async function handOverReport(
	request: SiteRequest,
	shop: ShopInfo,
	move: Move,
	{ language, isRightToLeft, now }: PageOptions
): Promise< string > {
	const [ reconciliations, readiness ] = await Promise.all( [
		allBooks( request, move ),
		readReadiness( request ),
	] );
	const title = sprintf(
		/* translators: %s: the shop's domain. */
		__( 'The move from Shopify to %s', 'laterreta-migrator' ),
		new URL( shop.shopUrl ).host
	);
	const date = now.toLocaleDateString( language, { dateStyle: 'long' } );
	const noBooks = markup`<p>${ __(
		'There are no orders to reconcile.',
		'laterreta-migrator'
	) }</p>`;

	return markup`<!DOCTYPE html>
<html lang="${ language }" dir="${ isRightToLeft ? 'rtl' : 'ltr' }">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${ title }</title>
<style>${ STYLE }</style>
</head>
<body><main>
<h1>${ title }</h1>
<p>${ date }</p>
<h2>${ __( 'What has arrived', 'laterreta-migrator' ) }</h2>
${ arrivals( move.moved ) }
<h2>${ __( 'What was left out', 'laterreta-migrator' ) }</h2>
${ list( leftOut( move ) ) }
<h2>${ __( 'What remains to be done', 'laterreta-migrator' ) }</h2>
${ list( remains( readiness ) ) }
<h2>${ __( 'Reconciliation', 'laterreta-migrator' ) }</h2>
${ reconciliations.length ? reconciliations : noBooks }
</main></body>
</html>
`.source;
}
