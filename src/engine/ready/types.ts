export interface Link {
	label: string;
	href: string;
}

/** All its texts are plain text. */
export interface Finding {
	code: string;
	level: 'blocker' | 'warning';
	text: string;
	/** The place that mends it. */
	fix: Link;
	/** Whether closing the store would break it, or lose what mends it. */
	needsShopify: boolean;
	/** The first few of the products, pages or addresses that it is about. */
	examples?: Link[];
}

export interface Readiness {
	/** Blockers first. */
	findings: Finding[];
	/** Whether no finding is a blocker. */
	isReady: boolean;
	/** Whether some finding needs Shopify. */
	keepShopify: boolean;
	/** What the trial cart came to, and what could not be looked at. */
	notes: string[];
}

/** What one part of the check has to say. */
export type Judgement = Pick< Readiness, 'findings' | 'notes' >;
