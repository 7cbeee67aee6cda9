import type { Message } from '../../../src/add-ons';

export type Topic =
	| 'updated'
	| 'drafted'
	| 'restored'
	| 'failed'
	| 'newProducts'
	| 'newVariants'
	| 'removedVariants'
	| 'notFound';

export interface Entry {
	/** 0 for a product that the shop lacks. */
	productId: number;
	title: string;
	detail: string;
}

export interface Report {
	trigger: 'schedule' | 'manual' | 'command';
	outcome: 'running' | 'complete' | 'failed' | 'stopped';
	startedAt: string;
	finishedAt: string | null;
	/** The imported products when it began. */
	total: number;
	counts: Record< Topic | 'checked', number >;
	/** The first few of each topic. */
	named: Record< Topic, Entry[] >;
	notices: Message[];
}

export interface Settings {
	schedule: 'off' | 'hourly' | 'daily' | 'weekly';
	draftSoldOut: boolean;
}

export interface SyncState extends Settings {
	/** The connected store's host. */
	store: string | null;
	nextAt: string | null;
	overdue: boolean;
	current: ( Report & { retrying: boolean } ) | null;
	/** Newest first. */
	history: Report[];
}
