import { __, _n, sprintf } from '@wordpress/i18n';
import type { Loss } from '../kind';
import type { Message } from '../record';

const RANK = { error: 0, warning: 1, info: 2 };

/** What an undo has to say: the rest of a run's messages are about its import. */
export const leftByUndo = < T extends { code: string } >(
	messages: T[]
): T[] => messages.filter( ( { code } ) => code === 'setting_kept' );

/** Gathers messages into one line for each code, which quotes the first. */
export class Losses {
	private readonly groups = new Map< string, Loss & { title?: string } >();

	/** An item counts once for each code, however often it has it. */
	add( messages: Message[], title?: string ): void {
		const seen = new Set< string >();
		for ( const message of messages ) {
			// Notices about the whole run may share a code and still each say something else.
			const key = `${ message.level } ${ message.code } ${
				title === undefined ? message.text : ''
			}`;
			const group = this.groups.get( key ) ?? {
				...message,
				title,
				count: 0,
			};
			group.count += seen.has( key ) ? 0 : 1;
			seen.add( key );
			this.groups.set( key, group );
		}
	}

	list(): Loss[] {
		return Array.from( this.groups.values(), ( { title, ...loss } ) => ( {
			...loss,
			text: title === undefined ? loss.text : quote( title, loss ),
		} ) ).sort( ( a, b ) => RANK[ a.level ] - RANK[ b.level ] );
	}
}

function quote( title: string, { text, count }: Loss ): string {
	if ( count === 1 ) {
		return sprintf(
			/* translators: 1: an item's title. 2: a message about it. */
			__( '%1$s: %2$s', 'laterreta-migrator' ),
			title,
			text
		);
	}
	return sprintf(
		/* translators: 1: an item's title. 2: a number of other items. 3: a message about the first. */
		_n(
			'%1$s (and %2$d other like it): %3$s',
			'%1$s (and %2$d others like it): %3$s',
			count - 1,
			'laterreta-migrator'
		),
		title,
		count - 1,
		text
	);
}
