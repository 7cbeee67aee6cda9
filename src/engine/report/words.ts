import { __, _n, sprintf } from '@wordpress/i18n';
import type { KindDefinition } from '../kind';
import type { Message } from '../record';
import type { Action, Change, Difference, Item } from '../site/types';
import { readableValues } from './values';

/** The name of a field in a `Difference`. One that nobody knows is shown as it is. */
export function fieldLabel( field: string, kind?: KindDefinition ): string {
	const shared: Record< string, string > = {
		exists: __( 'In the shop', 'laterreta-migrator' ),
		title: __( 'Title', 'laterreta-migrator' ),
		description: __( 'Description', 'laterreta-migrator' ),
		slug: __( 'Slug', 'laterreta-migrator' ),
		created_at: __( 'Creation date', 'laterreta-migrator' ),
		shopify_id: __( 'Shopify ID', 'laterreta-migrator' ),
		status: __( 'Status', 'laterreta-migrator' ),
		seo_title: __( 'SEO title', 'laterreta-migrator' ),
		seo_description: __( 'SEO description', 'laterreta-migrator' ),
		handle: __( 'Shopify handle', 'laterreta-migrator' ),
	};
	const [ , translated, language ] =
		/^(title|description|handle)_([a-z]{2,3}(?:_[a-z]{2})?)$/.exec(
			field
		) ?? [];
	return translated
		? `${ shared[ translated ] } (${ language })`
		: kind?.fieldLabel?.( field ) ?? shared[ field ] ?? field;
}

const named = ( label: string, variant?: string ) =>
	variant ? `${ label } (${ variant })` : label;

export function describeDifference(
	difference: Difference,
	kind?: KindDefinition
): string {
	const { field, variant, expected, actual, edited } = difference;
	const label = difference.label ?? fieldLabel( field, kind );
	const text = sprintf(
		/* translators: 1: a field, such as "Regular price". 2: Shopify's value. 3: the shop's value. */
		__( '%1$s: should be “%2$s”, is “%3$s”', 'laterreta-migrator' ),
		named( label, variant ),
		...readableValues( field, [ expected, actual ], kind )
	);
	return edited
		? named( text, __( 'edited since', 'laterreta-migrator' ) )
		: text;
}

/** Whether it differs, and only by what someone has changed since the run. */
export const isOnlyEdited = ( {
	differences,
}: Pick< Item, 'differences' > ): boolean =>
	!! differences?.length && differences.every( ( { edited } ) => edited );

/** Whether the message says that an update replaces an edit or a sale. */
export const warnsOfOverwriting = ( { code }: Message ): boolean =>
	code.startsWith( 'overwrites_' );

export function describeChange(
	{ field, label, variant, from, to }: Change,
	kind?: KindDefinition
): string {
	return sprintf(
		/* translators: 1: a field, such as "Regular price". 2: its old value. 3: its new value. */
		__( '%1$s: from “%2$s” to “%3$s”', 'laterreta-migrator' ),
		named( label, variant ),
		...readableValues( field, [ from, to ], kind )
	);
}

export const countedPictures = ( count: number ): string =>
	sprintf(
		/* translators: %d: a number. */
		_n( '%d picture', '%d pictures', count, 'laterreta-migrator' ),
		count
	);

export function describeOutcome( {
	state,
	action,
}: Pick< Item, 'state' | 'action' > ): string {
	const actions: Record< Action, string > = {
		create: __( 'Created', 'laterreta-migrator' ),
		update: __( 'Updated', 'laterreta-migrator' ),
		skip: __( 'Already imported', 'laterreta-migrator' ),
		unchanged: __( 'Unchanged', 'laterreta-migrator' ),
		exclude: __( 'Left out', 'laterreta-migrator' ),
		fail: __( 'Failed', 'laterreta-migrator' ),
	};
	const waiting = __( 'Not written yet', 'laterreta-migrator' );
	return {
		pending: waiting,
		done: action ? actions[ action ] : waiting,
		failed: actions.fail,
		undone: __( 'Undone', 'laterreta-migrator' ),
		kept: __( 'Kept', 'laterreta-migrator' ),
	}[ state ];
}
