import { __, _n, isRTL, sprintf } from '@wordpress/i18n';
import { systemClock } from '../../engine/clock';
import type { Move, MovedKind } from '../../engine/move';
import { handOverReport } from '../../engine/move/hand-over';
import { sourcesOf, verdictOn } from '../../engine/move/verdict';
import { countedPictures } from '../../engine/report/words';
import { withRetries } from '../../engine/run';
import type { ShopInfo } from '../../engine/site/types';
import { Action } from '../components/action';
import { Badge } from '../components/badge';
import { ProblemNotice } from '../components/notices';
import { PlaceLink } from '../components/place-link';
import { Section } from '../components/section';
import { download } from '../download';
import { formatNumber, locale } from '../format';
import { siteRequest } from '../request';
import { useTask } from '../use-async';

async function downloadHandOver( shop: ShopInfo, move: Move ): Promise< void > {
	const page = await handOverReport(
		withRetries( siteRequest, systemClock ),
		shop,
		move,
		{
			language: locale() ?? 'en',
			isRightToLeft: isRTL(),
			now: new Date(),
		}
	);
	download( 'hand-over.html', new Blob( [ page ], { type: 'text/html' } ) );
}

function Row( { kind }: { kind: MovedKind } ) {
	const { label, count, drafts } = kind;
	const { text, tone } = verdictOn( kind );
	return (
		<tr>
			<th scope="row">{ label }</th>
			<td>
				{ formatNumber( count - drafts ) }
				{ kind.pictures > 0 && (
					<div className="lmsf-muted">
						{ countedPictures( kind.pictures ) }
					</div>
				) }
				{ drafts > 0 && (
					<div className="lmsf-muted">
						{ sprintf(
							/* translators: %s: a number. */
							_n(
								'and %s draft',
								'and %s drafts',
								drafts,
								'laterreta-migrator'
							),
							formatNumber( drafts )
						) }
					</div>
				) }
			</td>
			<td>
				<Badge text={ text } tone={ tone } />
			</td>
			<td className="lmsf-from">
				{ sourcesOf( kind ).map( ( { id, source } ) => (
					<div key={ id }>
						<PlaceLink place={ { tab: 'import', run: id } }>
							<bdi>{ source.label }</bdi>
						</PlaceLink>
					</div>
				) ) }
			</td>
		</tr>
	);
}

export function Arrived( { move, shop }: { move: Move; shop: ShopInfo } ) {
	const { busy, problem, attempt } = useTask();
	const heads = [
		__( 'Kind', 'laterreta-migrator' ),
		__( 'Imported', 'laterreta-migrator' ),
		__( 'Check', 'laterreta-migrator' ),
		__( 'From', 'laterreta-migrator' ),
	];
	return (
		move.moved.length > 0 && (
			<Section title={ __( 'What has arrived', 'laterreta-migrator' ) }>
				<table className="lmsf-table">
					<thead>
						<tr>
							{ heads.map( ( head ) => (
								<th scope="col" key={ head }>
									{ head }
								</th>
							) ) }
						</tr>
					</thead>
					<tbody>
						{ move.moved.map( ( kind ) => (
							<Row key={ kind.name } kind={ kind } />
						) ) }
					</tbody>
				</table>
				<ProblemNotice problem={ problem } />
				<div>
					<Action
						isBusy={ busy }
						onClick={ () =>
							attempt( () => downloadHandOver( shop, move ) )
						}
					>
						{ __(
							'Download the hand-over report',
							'laterreta-migrator'
						) }
					</Action>
				</div>
			</Section>
		)
	);
}
