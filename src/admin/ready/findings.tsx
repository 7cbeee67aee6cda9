import { ExternalLink } from '@wordpress/components';
import { __ } from '@wordpress/i18n';
import type { Finding } from '../../engine/ready';
import { levelLabel, needsShopifyLabel } from '../../engine/ready/words';
import { Badge } from '../components/badge';

function Row( { finding }: { finding: Finding } ) {
	const { level, text, fix, needsShopify, examples = [] } = finding;

	return (
		<li>
			<div className="lmsf-finding-labels">
				<Badge
					text={ levelLabel( finding ) }
					tone={ level === 'blocker' ? 'bad' : 'neutral' }
				/>
				{ needsShopify && (
					<Badge text={ needsShopifyLabel() } tone="warning" />
				) }
			</div>
			<div className="lmsf-finding-text">
				<p>{ text }</p>
				{ examples.length > 0 && (
					<ul
						aria-label={ __( 'For example', 'laterreta-migrator' ) }
					>
						{ examples.map( ( { label, href }, index ) => (
							<li key={ index }>
								<ExternalLink href={ href }>
									<bdi>{ label }</bdi>
								</ExternalLink>
							</li>
						) ) }
					</ul>
				) }
			</div>
			{ /* In another tab, so that the list is read again when the merchant comes back. */ }
			<ExternalLink href={ fix.href }>{ fix.label }</ExternalLink>
		</li>
	);
}

export function Findings( { findings }: { findings: Finding[] } ) {
	return (
		findings.length > 0 && (
			<ul className="lmsf-findings">
				{ findings.map( ( finding ) => (
					<Row key={ finding.code } finding={ finding } />
				) ) }
			</ul>
		)
	);
}
