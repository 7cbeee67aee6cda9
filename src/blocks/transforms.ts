import {
	createBlock,
	rawHandler,
	type Block,
	type BlockTransform,
} from '@wordpress/blocks';
import { next, type ShortcodeMatch } from '@wordpress/shortcode';
import type { Kind } from './embeds';
import { tagOf, toShortcode, toValues } from './shortcode';

function toBlock( kind: Kind, { shortcode }: ShortcodeMatch ): Block {
	// The ends of the paragraphs that held the two tags.
	const HTML = shortcode.content?.replace( /^\s*<\/p>|<p>\s*$/g, '' );
	return createBlock(
		`lmsf/${ kind }`,
		toValues( kind, shortcode.attrs.named ),
		// WordPress converts only a shortcode that has a line to itself.
		kind === 'lang' && HTML ? rawHandler( { HTML: `\n${ HTML }\n` } ) : []
	);
}

/** The shortcode, if a Shortcode block holds nothing else that would be lost. */
function alone( kind: Kind, attributes: unknown ) {
	const text = String( ( attributes as { text?: string } ).text ).trim();
	const match = next( tagOf( kind ), text );
	return match?.content === text ? match : undefined;
}

export function transforms( kind: Kind ) {
	const from: BlockTransform[] = [
		{
			type: 'shortcode',
			tag: tagOf( kind ),
			// Before the shortcodes that it encloses are taken out of it.
			priority: kind === 'lang' ? 1 : 10,
			transform: ( _, match ) => toBlock( kind, match ),
		},
		{
			type: 'block',
			blocks: [ 'core/shortcode' ],
			isMatch: ( attributes ) => Boolean( alone( kind, attributes ) ),
			transform: ( attributes ) =>
				toBlock( kind, alone( kind, attributes )! ),
		},
	];
	const to: BlockTransform[] = [
		{
			type: 'block',
			blocks: [ 'core/shortcode' ],
			transform: ( values ) =>
				createBlock( 'core/shortcode', {
					text: toShortcode( kind, [ values ].flat()[ 0 ] ),
				} ),
		},
	];
	// A shortcode cannot hold blocks.
	return { from, to: kind === 'lang' ? [] : to };
}
