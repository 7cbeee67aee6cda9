import {
	chromium,
	type Browser,
	type BrowserContextOptions,
	type Page,
} from 'playwright-core';
import { findChromium } from '../../tools/setup/system';
import type { Shop } from '../../tools/site';
import { shop } from './shop';

export interface Visit {
	page: Page;
	/** Uncaught exceptions and console errors so far, except for requests that were kept from leaving the machine. */
	errors: string[];
}

/** A Chromium that can reach loopback only. Close it afterwards. */
export function launch(): Promise< Browser > {
	return chromium.launch( {
		executablePath: findChromium(),
		args: [
			'--disable-background-networking',
			'--disable-component-update',
			'--disable-gpu',
			'--disable-sync',
			'--no-proxy-server',
			'--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
		],
	} );
}

/** A spinner would have Chromium paint sixty times a second for as long as a test waits. */
const END_ANIMATIONS = `{
	const sheet = new CSSStyleSheet();
	sheet.replaceSync( '*, ::before, ::after { animation-iteration-count: 1 !important }' );
	document.adoptedStyleSheets = [ sheet ];
}`;

/** A page with no cookies. `page.goto()` takes paths on the site. */
export async function visitorPage(
	browser: Browser,
	site: Shop = shop,
	options: BrowserContextOptions = {}
): Promise< Visit > {
	const context = await browser.newContext( {
		baseURL: site.url,
		viewport: { width: 1280, height: 900 },
		reducedMotion: 'reduce',
		...options,
	} );
	context.setDefaultTimeout( 60_000 );
	await context.addInitScript( END_ANIMATIONS );
	const page = await context.newPage();
	const errors: string[] = [];
	page.on( 'pageerror', ( error ) => errors.push( error.message ) );
	page.on( 'console', ( message ) => {
		if (
			message.type() === 'error' &&
			! message.text().includes( 'ERR_NAME_NOT_RESOLVED' )
		) {
			errors.push( `${ message.text() } (${ message.location().url })` );
		}
	} );
	return { page, errors };
}

/** A page logged in as the administrator. A reset of the site logs it out. */
export async function adminPage(
	browser: Browser,
	site: Shop = shop,
	options: BrowserContextOptions = {}
): Promise< Visit > {
	const visit = await visitorPage( browser, site, options );
	const response = await visit.page.request.post(
		`${ site.url }/wp-login.php`,
		{
			form: { log: site.user, pwd: site.password },
			maxRedirects: 0,
		}
	);
	if ( response.status() !== 302 ) {
		throw new Error( `The login gave HTTP ${ response.status() }.` );
	}
	return visit;
}
