/**
 * The screen's `@wordpress/hooks` filters. Add them from a script that is
 * enqueued during the PHP action `lmsf_enqueue_admin_assets`. Of the engine's
 * filters, `lmsf.sources` opens what the forms give, and the columns that
 * `lmsf.report.columns` adds are shown in the table too.
 */
import { applyFilters } from '@wordpress/hooks';
import type { ComponentType } from 'react';
import type { Summary } from '../engine/report/types';
import type { SiteRequest } from '../engine/site/client';
import type { Run, ShopInfo } from '../engine/site/types';
import type { Source } from '../engine/sources/types';

export interface PanelProps {
	/** Calls routes under `lmsf/v1`, and throws a `SiteError`. */
	request: SiteRequest;
	/** The newest run, or null before the first. */
	run: Run | null;
	/** Shows a run and works on it until it comes to rest. Null means that it failed, and the screen says why. */
	drive: ( id: number ) => Promise< Run | null >;
}

export interface Panel {
	/** Unique, such as `my-plugin/tags`. */
	name: string;
	title: string;
	Component: ComponentType< PanelProps >;
}

export interface StepProps extends PanelProps {
	/** The run that is shown. */
	run: Run;
	shop: ShopInfo;
	/** What did not come across; empty in a preview. */
	losses: Summary[ 'losses' ];
}

export interface Step {
	name: string;
	/**
	 * `preview` is before anything is written; `result` is after a run has ended.
	 * `move` is on the page for the whole move, with the last run that read all products.
	 */
	when: 'preview' | 'result' | 'move';
	/** With a title the step is drawn in a card; without one it draws itself, or nothing. */
	title?: string;
	Component: ComponentType< StepProps >;
}

/** A source that the merchant has filled in. */
export interface SourceChoice {
	/** Such as the file names. */
	label: string;
	/** Throws an error with a `code` and a sentence for the merchant on bad input. */
	open: () => Promise< Source >;
	/** The codes of notices that the form has shown, which the screen need not stop for. */
	shown?: string[];
	/** Filled in from what was saved, so it yields to a form that the merchant filled in. */
	fallback?: boolean;
}

export interface SourceFormProps {
	request: SiteRequest;
	/** Call it when the form changes: with null while there is nothing to import. */
	onChange: ( choice: SourceChoice | null ) => void;
}

export interface SourceOption {
	name: string;
	title: string;
	/** The values of `SourceInfo.type` that it opens. */
	types: string[];
	Component: ComponentType< SourceFormProps >;
	/** Opens an interrupted run's source again unaided. Without it, the form is shown again. */
	reopen?: ( run: Run, request: SiteRequest ) => Promise< Source >;
}

/** What each filter takes and gives. */
export interface AdminFilters {
	/**
	 * Filters the panels of the Settings tab. The plugin's own are `lmsf/redirects`, `lmsf/translations`, `lmsf/menus` and `lmsf/subscribers`.
	 *
	 * @since 1.0.0
	 */
	'lmsf.settingsPanels': Panel[];
	/**
	 * Filters the sections shown in a preview, after a run and on the page for the whole move. The plugin's own are `lmsf/samples`, `lmsf/settings`, `lmsf/books`, `lmsf/menus`, `lmsf/absent`, `lmsf/catch-up` and `lmsf/pro`.
	 *
	 * @since 1.0.0
	 */
	'lmsf.steps': Step[];
	/**
	 * Filters the forms in which a source is given. The plugin's own are `lmsf/store`, `lmsf/files` and `lmsf/app`.
	 *
	 * @since 1.0.0
	 */
	'lmsf.sourceOptions': SourceOption[];
	/**
	 * Filters the plural name of each kind of item, such as `{ image: 'Images' }`.
	 *
	 * @since 1.0.0
	 */
	'lmsf.kindLabels': Record< string, string >;
}

/**
 * Applies a filter. One that throws or gives the wrong kind of value changes nothing.
 *
 * @param name  The filter.
 * @param value The plugin's own value.
 * @internal
 */
export function filtered< Name extends keyof AdminFilters >(
	name: Name,
	value: AdminFilters[ Name ]
): AdminFilters[ Name ] {
	try {
		const result = applyFilters(
			name,
			Array.isArray( value ) ? [ ...value ] : { ...value }
		);
		if ( Array.isArray( value ) && Array.isArray( result ) ) {
			return result.filter(
				( entry ) => typeof entry?.name === 'string' && entry.Component
			) as AdminFilters[ Name ];
		}
		if (
			! Array.isArray( value ) &&
			result &&
			typeof result === 'object'
		) {
			return result as AdminFilters[ Name ];
		}
	} catch ( error ) {
		// eslint-disable-next-line no-console -- The add-on's author needs to see it.
		console.error( name, error );
	}
	return value;
}
