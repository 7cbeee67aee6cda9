import { __, sprintf } from '@wordpress/i18n';
import { filterRecord } from '../hooks';
import { MigrationError, type Message, type SourceRecord } from '../record';
import type { Source, SourceEvent, SourceInfo } from '../sources/types';
import { failedRecord } from './stager';

export const reasonOf = ( error: unknown ): string =>
	error instanceof Error ? error.message : String( error );

function filtered(
	record: SourceRecord,
	source: SourceInfo
): SourceRecord | null {
	try {
		return filterRecord( record, source );
	} catch ( error ) {
		return failedRecord(
			record,
			'add_on_failed',
			sprintf(
				/* translators: %s: an error message. */
				__(
					'An add-on failed on it, so mend or remove the add-on and import it again (%s).',
					'laterreta-migrator'
				),
				reasonOf( error )
			)
		);
	}
}

function readFailure( error: unknown ): Message {
	if ( error instanceof MigrationError ) {
		return { code: error.code, level: 'error', text: error.message };
	}
	return {
		code: 'read_failed',
		level: 'error',
		text: sprintf(
			/* translators: %s: an error message. */
			__(
				'The source could not be read to its end, so check it and resume (%s).',
				'laterreta-migrator'
			),
			reasonOf( error )
		),
	};
}

/** A source's events after add-ons have had their say. A failure ends them with an error notice. */
export async function* events(
	source: Source,
	cursor?: string
): AsyncGenerator< SourceEvent > {
	try {
		for await ( const event of source.read( cursor ) ) {
			if ( event.type !== 'record' ) {
				yield event;
				continue;
			}
			const record = filtered( event.record, source.info );
			if ( record ) {
				yield { type: 'record', record };
			}
		}
	} catch ( error ) {
		yield { type: 'notice', notice: readFailure( error ) };
	}
}
