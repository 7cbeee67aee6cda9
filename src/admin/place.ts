import { TABS, type Place } from './store/types';

/** The page's address says what is shown, so that reloading and the Back button work. */
export function placeOf( href: string ): Place {
	const query = new URL( href ).searchParams;
	const tab = query.get( 'tab' );
	const run = Number( query.get( 'run' ) );
	return {
		tab: TABS.find( ( name ) => name === tab ) ?? 'import',
		run: Number.isSafeInteger( run ) && run > 0 ? run : null,
	};
}

export function hrefOf( { tab, run }: Place, base: string ): string {
	const url = new URL( base );
	url.searchParams.delete( 'tab' );
	url.searchParams.delete( 'run' );
	if ( tab !== 'import' ) {
		url.searchParams.set( 'tab', tab );
	}
	if ( run ) {
		url.searchParams.set( 'run', String( run ) );
	}
	return url.href;
}
