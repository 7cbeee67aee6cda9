export interface License {
	/** Masked. */
	key: string;
	email: string;
	/** `active`, or the code of the problem. */
	status: string;
	problem: string | null;
	/** A date in the site's format, or null for a lifetime. */
	expires: string | null;
	sites: number;
	/** 0 for no limit. */
	max_sites: number;
}

/** What every route under `/pro/license` answers with. */
export interface State {
	/** Why this build takes no key. */
	unavailable: string | null;
	can_manage: boolean;
	license: License | null;
	version: string;
	update: {
		version: string;
		problem: string | null;
		url: string | null;
	} | null;
}
