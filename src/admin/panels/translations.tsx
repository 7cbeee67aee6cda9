import {
	CheckboxControl,
	SelectControl,
	Spinner,
	ToggleControl,
} from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';
import {
	MOST_LANGUAGES,
	translationSettings,
	type TranslationSettings,
} from '../../engine/translations/settings';
import { ProblemNotice } from '../components/notices';
import { locale } from '../format';
import type { PanelProps } from '../hooks';
import { toggled } from '../selection';
import { useSetting } from './use-setting';

/** The command line takes any other code too. */
const LANGUAGES =
	'af ar az be bg bn bs ca cs cy da de el en es et eu fa fi fil fr ga gl gu he hi hr hu hy id is it ja ka kk km ko lb lt lv mk mn ms mt nb ne nl nn no pl pt pt_br pt_pt ro ru sk sl sq sr sv sw ta te th tr uk ur uz vi zh_cn zh_tw';

function named( codes: string[] ) {
	const names = new Intl.DisplayNames( locale(), { type: 'language' } );
	return [ ...new Set( codes ) ]
		.map( ( value ) => ( {
			value,
			label: names.of( value.replace( '_', '-' ) ) ?? value,
		} ) )
		.sort( ( a, b ) => a.label.localeCompare( b.label, locale() ) );
}

export function TranslationsPanel( { request }: PanelProps ) {
	const { value, change, status, notice } = useSetting< TranslationSettings >(
		( next ) => translationSettings( request, next )
	);
	// A language that was unticked stays in view.
	const [ touched, setTouched ] = useState< string[] >( [] );

	if ( ! value ) {
		return notice.problem ? <ProblemNotice { ...notice } /> : <Spinner />;
	}
	const { languages } = value;
	const listed = [ ...languages, ...touched ];
	const full = languages.length >= MOST_LANGUAGES;
	const pick = ( code: string, on: boolean ) => {
		setTouched( [ ...touched, code ] );
		change( { languages: toggled( languages, code, on ) } );
	};

	return (
		<>
			<fieldset className="lmsf-choices">
				<legend>
					{ __(
						'Import product titles and descriptions in these languages:',
						'laterreta-migrator'
					) }
				</legend>
				{ named( listed ).map( ( { value: code, label } ) => (
					<CheckboxControl
						__nextHasNoMarginBottom
						key={ code }
						label={ label }
						checked={ languages.includes( code ) }
						disabled={ full && ! languages.includes( code ) }
						onChange={ ( on ) => pick( code, on ) }
					/>
				) ) }
			</fieldset>
			<div className="lmsf-actions">
				<SelectControl
					__next40pxDefaultSize
					__nextHasNoMarginBottom
					hideLabelFromVision
					label={ __( 'Add a language', 'laterreta-migrator' ) }
					disabled={ full }
					value=""
					options={ [
						{
							value: '',
							label: __( 'Add a language', 'laterreta-migrator' ),
						},
						...named(
							LANGUAGES.split( ' ' ).filter(
								( code ) => ! listed.includes( code )
							)
						),
					] }
					onChange={ ( code ) => code && pick( code, true ) }
				/>
				<span className="lmsf-muted">
					{ __(
						'For products that are already here, import again and update their translations.',
						'laterreta-migrator'
					) }
				</span>
			</div>
			<ToggleControl
				__nextHasNoMarginBottom
				label={ __(
					'Show translations in the shop',
					'laterreta-migrator'
				) }
				help={ __(
					'A product is shown in the page’s language, which WordPress or your multilingual plugin sets. One without a translation keeps its own text.',
					'laterreta-migrator'
				) }
				checked={ value.show }
				onChange={ ( show ) => change( { show } ) }
			/>
			<ProblemNotice { ...notice } />
			<span role="status" className="lmsf-muted">
				{ status }
			</span>
		</>
	);
}
