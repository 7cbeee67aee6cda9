import { Button, ExternalLink, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { Message } from '../../engine/record';
import type { Problem } from '../problem';

export function ProblemNotice( {
	problem,
	onRetry,
}: {
	problem?: Problem | null;
	onRetry?: () => unknown;
} ) {
	if ( ! problem ) {
		return null;
	}
	return (
		<Notice
			status="error"
			isDismissible={ false }
			spokenMessage={ problem.text }
		>
			<p>{ problem.text }</p>
			<div className="lmsf-actions">
				{ /* In another tab, so that this one keeps its files. WordPress asks for the login there. */ }
				{ problem.code === 'logged_out' && (
					<ExternalLink href="index.php">
						{ __( 'Log in', 'laterreta-migrator' ) }
					</ExternalLink>
				) }
				{ onRetry && (
					<Button
						variant="secondary"
						size="compact"
						onClick={ onRetry }
					>
						{ __( 'Try again', 'laterreta-migrator' ) }
					</Button>
				) }
			</div>
		</Notice>
	);
}

export function Notices( { messages }: { messages: Message[] } ) {
	return messages.map( ( { code, level, text } ) => (
		<Notice
			key={ code + text }
			status={ level }
			isDismissible={ false }
			spokenMessage={ text }
		>
			<p>{ text }</p>
		</Notice>
	) );
}
