import { Notice } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';
import type { Entry, Report } from './types';
import {
	formatDate,
	formatNumber,
	outcomeOf,
	topics,
	triggerOf,
} from './words';

const figure = ( label: string, count: number ) =>
	sprintf(
		/* translators: 1: what is counted, such as "Updated". 2: a number. */
		__( '%1$s: %2$s', 'laterreta-migrator-pro' ),
		label,
		formatNumber( count )
	);

function Entries( { entries, count }: { entries: Entry[]; count: number } ) {
	const more = count - entries.length;
	return (
		<ul>
			{ entries.map( ( { productId, title, detail }, index ) => (
				<li key={ index }>
					{ productId ? (
						<a href={ `post.php?post=${ productId }&action=edit` }>
							{ title }
						</a>
					) : (
						title
					) }{ ' ' }
					<span className="lmsf-muted">{ detail }</span>
				</li>
			) ) }
			{ more > 0 && (
				<li className="lmsf-muted">
					{ sprintf(
						/* translators: %s: a number of products or variants. */
						_n(
							'and %s more',
							'and %s more',
							more,
							'laterreta-migrator-pro'
						),
						formatNumber( more )
					) }
				</li>
			) }
		</ul>
	);
}

function PastSync( { report, open }: { report: Report; open: boolean } ) {
	const { counts, named, notices } = report;
	const { tone, text } = outcomeOf( report );
	const found = topics().filter( ( { topic } ) => counts[ topic ] );
	const figures = [
		figure( __( 'Checked', 'laterreta-migrator-pro' ), counts.checked ),
		...found.map( ( { topic, label } ) =>
			figure( label, counts[ topic ] )
		),
	];

	return (
		<details open={ open }>
			<summary>
				<strong>{ formatDate( report.startedAt ) }</strong>{ ' ' }
				<span className={ `lmsf-badge is-${ tone }` }>{ text }</span>{ ' ' }
				<span className="lmsf-muted">{ figures.join( ' · ' ) }</span>
			</summary>
			<div className="lmsf-stack">
				<p className="lmsf-muted">{ triggerOf( report ) }</p>
				{ notices.map( ( notice ) => (
					<Notice
						key={ notice.code }
						status={ notice.level }
						isDismissible={ false }
						spokenMessage=""
					>
						{ notice.text }
					</Notice>
				) ) }
				{ found.map( ( { topic, label, advice } ) => (
					<div key={ topic }>
						<h4>{ label }</h4>
						{ advice && <p className="lmsf-muted">{ advice }</p> }
						<Entries
							entries={ named[ topic ] }
							count={ counts[ topic ] }
						/>
					</div>
				) ) }
			</div>
		</details>
	);
}

export function History( { reports }: { reports: Report[] } ) {
	return (
		<div className="lmsf-pro-sync-history">
			<h3>{ __( 'Last syncs', 'laterreta-migrator-pro' ) }</h3>
			{ ! reports.length && (
				<p className="lmsf-muted">
					{ __(
						'There has been no sync yet.',
						'laterreta-migrator-pro'
					) }
				</p>
			) }
			{ reports.map( ( report, index ) => (
				<PastSync
					key={ `${ report.startedAt } ${ index }` }
					report={ report }
					open={ index === 0 }
				/>
			) ) }
		</div>
	);
}
