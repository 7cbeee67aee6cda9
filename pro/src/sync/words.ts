import { __ } from '@wordpress/i18n';
import type { Report, Topic } from './types';

/** WordPress has locales, such as `pt-PT-ao90`, that browsers refuse. */
const locale = () =>
	/^[a-z]{2,3}(-[A-Z]{2})?/.exec( document.documentElement.lang )?.[ 0 ];

export const formatNumber = ( value: number ) =>
	value.toLocaleString( locale() );

export const formatDate = ( iso: string ) =>
	new Date( iso ).toLocaleString( locale(), {
		dateStyle: 'medium',
		timeStyle: 'short',
	} );

export function outcomeOf( { outcome, counts, notices }: Report ) {
	if ( outcome === 'failed' ) {
		return { tone: 'bad', text: __( 'Failed', 'laterreta-migrator-pro' ) };
	}
	if ( outcome === 'stopped' ) {
		return {
			tone: 'neutral',
			text: __( 'Stopped', 'laterreta-migrator-pro' ),
		};
	}
	return counts.failed || notices.some( ( { level } ) => level !== 'info' )
		? {
				tone: 'warning',
				text: __( 'Needs attention', 'laterreta-migrator-pro' ),
		  }
		: { tone: 'good', text: __( 'Complete', 'laterreta-migrator-pro' ) };
}

export const triggerOf = ( { trigger }: Report ) =>
	( {
		schedule: __( 'Started by the schedule.', 'laterreta-migrator-pro' ),
		manual: __( 'Started with “Sync now”.', 'laterreta-migrator-pro' ),
		command: __(
			'Started from the command line.',
			'laterreta-migrator-pro'
		),
	} )[ trigger ];

export const topics = (): Array< {
	topic: Topic;
	label: string;
	advice?: string;
} > => [
	{ topic: 'failed', label: __( 'Failed', 'laterreta-migrator-pro' ) },
	{ topic: 'updated', label: __( 'Updated', 'laterreta-migrator-pro' ) },
	{ topic: 'drafted', label: __( 'Made drafts', 'laterreta-migrator-pro' ) },
	{
		topic: 'restored',
		label: __( 'Published again', 'laterreta-migrator-pro' ),
	},
	{
		topic: 'newProducts',
		label: __( 'New products in Shopify', 'laterreta-migrator-pro' ),
		advice: __(
			'Import from the store again to add them.',
			'laterreta-migrator-pro'
		),
	},
	{
		topic: 'newVariants',
		label: __( 'New variants in Shopify', 'laterreta-migrator-pro' ),
		advice: __(
			'Import again and update “Options and variants” to add them.',
			'laterreta-migrator-pro'
		),
	},
	{
		topic: 'removedVariants',
		label: __( 'Variants no longer in Shopify', 'laterreta-migrator-pro' ),
		advice: __(
			'They are still on sale here. Import again and update “Options and variants” to take them off.',
			'laterreta-migrator-pro'
		),
	},
	{
		topic: 'notFound',
		label: __( 'Never found in Shopify', 'laterreta-migrator-pro' ),
		advice: __(
			'They are left as they are. Shopify does not show its drafts and archived products.',
			'laterreta-migrator-pro'
		),
	},
];
