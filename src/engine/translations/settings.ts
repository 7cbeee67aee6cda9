/** The site's choice of languages. */
import type { SiteRequest } from '../site/client';

export interface TranslationSettings {
	/** In lower case: `de`, `pt_br`. */
	languages: string[];
	/** Whether the shop shows a translation when the page's locale matches. */
	show: boolean;
}

/** As many as a Shopify store can publish. */
export const MOST_LANGUAGES = 20;

/** `pt_br` for `pt-BR`; undefined for what is no language code. */
export const languageCode = ( text: string ): string | undefined =>
	/^[a-z]{2,3}(_[a-z]{2})?$/.exec(
		text.trim().toLowerCase().replace( '-', '_' )
	)?.[ 0 ];

/** Gives the settings, after any change. */
export const translationSettings = (
	request: SiteRequest,
	change?: Partial< TranslationSettings >
) =>
	request( {
		method: change ? 'POST' : 'GET',
		path: '/translations',
		body: change,
	} ) as Promise< TranslationSettings >;
