import { Button, Notice, Spinner } from '@wordpress/components';
import { __, sprintf } from '@wordpress/i18n';
import type { PanelProps } from '../../../src/add-ons';
import { Choice, Problem, Rows, SaveBar, Text } from '../mapping/controls';
import { labelFrom } from '../mapping/label';
import { useSettings } from '../mapping/use-settings';
import { useSurvey } from '../mapping/use-survey';
import { Columns, type Column } from './columns';

interface Mapping {
	/** `namespace.key`. */
	key: string;
	to: 'meta' | 'attribute' | 'short_description';
	/** The meta key, the label of the attribute, or a label in the short description. */
	name: string;
}

interface Reply {
	settings: { mappings: Mapping[] };
	/** A store is connected without one. */
	needsToken: boolean;
}

const mappingName = ( number: number ) =>
	sprintf(
		/* translators: %d: the number of a mapping. */
		__( 'Mapping %d', 'laterreta-migrator-pro' ),
		number
	);

function suggestName( { key, to }: Omit< Mapping, 'name' >, label?: string ) {
	const last = key.trim().split( '.' ).at( -1 ) ?? '';
	return to === 'meta'
		? last.replace( /\W+/g, '_' ).replace( /^_+/, '' )
		: label || labelFrom( last );
}

export function MetafieldsPanel( props: PanelProps ) {
	const form = useSettings< Reply >( props.request, '/pro/metafields' );
	const survey = useSurvey< Column >( props, '/pro/metafields/found' );
	const { reply, settings, edit } = form;
	if ( ! reply || ! settings ) {
		return form.problem ? <Problem text={ form.problem } /> : <Spinner />;
	}

	const { mappings } = settings;
	const suggest = ( mapping: Omit< Mapping, 'name' > ) =>
		suggestName(
			mapping,
			survey.found.find( ( { name } ) => name === mapping.key )?.details
				?.label
		);
	// The name follows the other fields until the merchant types one.
	const follow = ( old: Mapping, fields: Partial< Mapping > ) =>
		old.name === suggest( old )
			? { ...fields, name: suggest( { ...old, ...fields } ) }
			: fields;
	const add = ( key: string ) => {
		const mapping = { key, to: 'attribute' } as const;
		edit( {
			mappings: [ ...mappings, { ...mapping, name: suggest( mapping ) } ],
		} );
	};
	const nameLabels = {
		meta: __( 'Meta key', 'laterreta-migrator-pro' ),
		attribute: __( 'Attribute name', 'laterreta-migrator-pro' ),
		short_description: __( 'Label (optional)', 'laterreta-migrator-pro' ),
	};

	return (
		<div className="lmsf-pro-mapping">
			<p>
				{ __(
					'Only the metafields that you map are imported. Shoppers see an attribute or the short description on the product page. A meta key is for your theme, another plugin or the shortcode:',
					'laterreta-migrator-pro'
				) }{ ' ' }
				<code>{ `[lmsf_metafield key="${
					mappings[ 0 ]?.key || 'custom.care'
				}"]` }</code>
			</p>
			{ reply.needsToken && (
				<Notice status="warning" isDismissible={ false }>
					{ __(
						'Shopify shows metafields only with a Storefront API token: connect the store with one, or import the product export file.',
						'laterreta-migrator-pro'
					) }
				</Notice>
			) }
			<Rows
				rows={ mappings }
				nameOf={ mappingName }
				onChange={ ( next ) => edit( { mappings: next } ) }
			>
				{ ( mapping, change ) => (
					<>
						<Text
							label={ __(
								'Namespace and key',
								'laterreta-migrator-pro'
							) }
							placeholder="custom.care"
							maxLength={ 320 }
							value={ mapping.key }
							onChange={ ( key ) =>
								change( follow( mapping, { key } ) )
							}
						/>
						<Choice
							label={ __( 'Goes to', 'laterreta-migrator-pro' ) }
							value={ mapping.to }
							labels={ {
								attribute: __(
									'An attribute',
									'laterreta-migrator-pro'
								),
								short_description: __(
									'The short description',
									'laterreta-migrator-pro'
								),
								meta: __(
									'A meta key (custom field)',
									'laterreta-migrator-pro'
								),
							} }
							onChange={ ( to ) =>
								change(
									follow( mapping, {
										to: to as Mapping[ 'to' ],
									} )
								)
							}
						/>
						<Text
							label={ nameLabels[ mapping.to ] }
							maxLength={ 100 }
							value={ mapping.name }
							onChange={ ( name ) => change( { name } ) }
						/>
					</>
				) }
			</Rows>
			<div>
				<Button
					__next40pxDefaultSize
					variant="secondary"
					onClick={ () => add( '' ) }
				>
					{ __( 'Add a mapping', 'laterreta-migrator-pro' ) }
				</Button>
			</div>
			<SaveBar
				form={ form }
				label={ __( 'Save mappings', 'laterreta-migrator-pro' ) }
			/>
			<h3>
				{ __( 'Your export’s metafields', 'laterreta-migrator-pro' ) }
			</h3>
			<Problem text={ survey.problem } />
			<Columns
				columns={ survey.found }
				done={ survey.done }
				mapped={ mappings.map( ( { key } ) => key.toLowerCase() ) }
				onPick={ add }
			/>
		</div>
	);
}
