import { Button, Spinner } from '@wordpress/components';
import { useMemo } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';
import type { PanelProps } from '../../../src/add-ons';
import { Choice, Problem, Rows, SaveBar, Text } from '../mapping/controls';
import { labelFrom } from '../mapping/label';
import { useSettings } from '../mapping/use-settings';
import { useSurvey } from '../mapping/use-survey';
import { Preview } from './preview';
import { place, sharedPrefixes, type Rule, type TagSettings } from './rules';

interface Reply {
	settings: TagSettings;
	/** Labels by name. */
	taxonomies: Record< string, string >;
}

const MOST_SUGGESTIONS = 6;

const ruleName = ( number: number ) =>
	sprintf(
		/* translators: %d: the number of a rule. */
		__( 'Rule %d', 'laterreta-migrator-pro' ),
		number
	);

function RuleFields( {
	rule: { match, text, to, name },
	places,
	change,
}: {
	rule: Rule;
	places: Record< string, string >;
	change: ( fields: Partial< Rule > ) => void;
} ) {
	const suggested = match === 'prefix' ? labelFrom( text ) : '';
	return (
		<>
			<Choice
				label={ __( 'When a tag', 'laterreta-migrator-pro' ) }
				value={ match }
				labels={ {
					prefix: __( 'begins with', 'laterreta-migrator-pro' ),
					tag: __( 'is exactly', 'laterreta-migrator-pro' ),
				} }
				onChange={ ( next ) =>
					change( { match: next as Rule[ 'match' ] } )
				}
			/>
			<Text
				label={
					match === 'prefix'
						? __( 'Prefix', 'laterreta-migrator-pro' )
						: __( 'Tag', 'laterreta-migrator-pro' )
				}
				maxLength={ 255 }
				value={ text }
				onChange={ ( next ) => change( { text: next } ) }
			/>
			<Choice
				label={ __( 'It becomes', 'laterreta-migrator-pro' ) }
				value={ to }
				// A taxonomy whose plugin is gone keeps its bare name.
				labels={ { ...places, [ to ]: places[ to ] ?? to } }
				onChange={ ( next ) =>
					change( { to: next, name: name || suggested } )
				}
			/>
			{ to === 'attribute' ? (
				<Text
					label={ __( 'Attribute name', 'laterreta-migrator-pro' ) }
					maxLength={ 100 }
					value={ name }
					onChange={ ( next ) => change( { name: next } ) }
				/>
			) : (
				<div className="lmsf-pro-gap" />
			) }
		</>
	);
}

export function TagsPanel( props: PanelProps ) {
	const form = useSettings< Reply >( props.request, '/pro/tags' );
	const survey = useSurvey< never >( props, '/pro/tags/found' );
	const { reply, settings, edit } = form;
	const placed = useMemo(
		() =>
			settings
				? survey.found.map( ( tag ) => ( {
						...tag,
						place: place( tag.name, settings ),
				  } ) )
				: [],
		[ survey.found, settings ]
	);
	if ( ! reply || ! settings ) {
		return form.problem ? <Problem text={ form.problem } /> : <Spinner />;
	}

	const drop = __( 'Nothing (drop it)', 'laterreta-migrator-pro' );
	const places = {
		...reply.taxonomies,
		attribute: __( 'Attribute', 'laterreta-migrator-pro' ),
		drop,
	};
	const { rules } = settings;
	const add = ( match: Rule[ 'match' ], text: string, name = '' ) =>
		edit( {
			...settings,
			rules: [
				...rules,
				{ match, text, to: name ? 'attribute' : 'product_cat', name },
			],
		} );
	const prefixes = sharedPrefixes(
		placed
			.filter( ( tag ) => tag.place.rule === undefined )
			.map( ( { name } ) => name )
	).slice( 0, MOST_SUGGESTIONS );

	return (
		<div className="lmsf-pro-mapping">
			<p>
				{ __(
					'A rule sends a tag to a place other than the product tags. The first rule that fits decides, and letter case does not matter. A prefix is taken off: “material:wool” gives “wool”.',
					'laterreta-migrator-pro'
				) }
			</p>
			<Rows
				rows={ rules }
				nameOf={ ruleName }
				onChange={ ( next ) => edit( { ...settings, rules: next } ) }
			>
				{ ( rule, change ) => (
					<RuleFields { ...{ rule, places, change } } />
				) }
			</Rows>
			<div className="lmsf-actions">
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => add( 'prefix', '' ) }
				>
					{ __( 'Add a rule', 'laterreta-migrator-pro' ) }
				</Button>
				{ prefixes.map( ( prefix ) => (
					<Button
						__next40pxDefaultSize
						key={ prefix }
						variant="tertiary"
						onClick={ () =>
							add( 'prefix', prefix, labelFrom( prefix ) )
						}
					>
						{ sprintf(
							/* translators: %s: the beginning of tags, such as "material:". */
							__( 'Add one for “%s”', 'laterreta-migrator-pro' ),
							prefix
						) }
					</Button>
				) ) }
			</div>
			<div className="lmsf-narrow">
				<Choice
					label={ __(
						'Any other tag becomes',
						'laterreta-migrator-pro'
					) }
					value={ settings.otherwise }
					labels={ {
						product_tag: String( reply.taxonomies.product_tag ),
						drop,
					} }
					onChange={ ( otherwise ) =>
						edit( { ...settings, otherwise } )
					}
				/>
			</div>
			<SaveBar
				form={ form }
				label={ __( 'Save tag rules', 'laterreta-migrator-pro' ) }
			/>
			<h3>{ __( 'Your store’s tags', 'laterreta-migrator-pro' ) }</h3>
			<Problem text={ survey.problem } />
			<Preview
				tags={ placed }
				done={ survey.done }
				places={ places }
				onPick={ ( tag ) => add( 'tag', tag ) }
			/>
		</div>
	);
}
