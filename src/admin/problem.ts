import { __, sprintf } from '@wordpress/i18n';
import { MigrationError } from '../engine/record/message';

/** A failure, ready to show. */
export interface Problem {
	code: string;
	text: string;
}

export function toProblem( error: unknown ): Problem {
	// An add-on's bundle has its own copy of the class, so the shape counts too.
	const { code, message } = Object( error ) as Partial< MigrationError >;
	if (
		error instanceof MigrationError ||
		( typeof code === 'string' && message )
	) {
		return { code: String( code ), text: String( message ) };
	}
	return {
		code: 'unexpected',
		text: sprintf(
			/* translators: %s: a technical error message. */
			__(
				'Something unexpected went wrong (%s), so reload the page and try again.',
				'laterreta-migrator'
			),
			message ?? String( error )
		),
	};
}
