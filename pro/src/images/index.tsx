import { Notice } from '@wordpress/components';
import { useEffect, useState } from '@wordpress/element';
import { addFilter } from '@wordpress/hooks';
import { _n, sprintf } from '@wordpress/i18n';
import type { Step, StepProps } from '../../../src/add-ons';
import { makeSizes } from './make-sizes';

const NAME = 'lmsf-pro/images';

/** Makes the smaller sizes while the result is on the screen, which is sooner than the background would. */
function Sizes( { request, run }: StepProps ) {
	const [ due, setDue ] = useState( 0 );

	useEffect( () => {
		const leaving = new AbortController();
		makeSizes(
			() => request( { method: 'POST', path: '/pro/images/sizes' } ),
			{
				workers: run.oneWriter ? 1 : 2,
				onProgress: setDue,
				signal: leaving.signal,
			}
		).catch( () => setDue( 0 ) );
		return () => leaving.abort();
	}, [ request, run.id, run.oneWriter ] );

	return (
		due > 0 && (
			<Notice status="info" isDismissible={ false } spokenMessage="">
				{ sprintf(
					/* translators: %d: a number of images. */
					_n(
						'The shop shows its images now. The smaller sizes of %d image are being made, and that goes on if you leave.',
						'The shop shows its images now. The smaller sizes of %d images are being made, and that goes on if you leave.',
						due,
						'laterreta-migrator-pro'
					),
					due
				) }
			</Notice>
		)
	);
}

addFilter( 'lmsf.steps', NAME, ( steps: Step[] ): Step[] => [
	...steps,
	{ name: NAME, when: 'result', Component: Sizes },
] );
