import { useEffect, useState } from '@wordpress/element';
import type { PanelProps } from '../../../src/add-ons';
import { messageOf } from './use-settings';

interface Page< Details > {
	products: Array< [ handle: string, names: string[] ] >;
	details: Record< string, Details >;
	next: number | null;
}

export interface Found< Details = never > {
	name: string;
	/** How many products have it. */
	count: number;
	details?: Details;
}

interface Survey< Details > {
	/** The most used first. */
	found: Array< Found< Details > >;
	done: boolean;
	problem?: string;
}

/** What the products of the newest run carry, and the imported ones that it does not have. It grows as they are read. */
export function useSurvey< Details >(
	{ request, run }: PanelProps,
	path: string
): Survey< Details > {
	const [ survey, setSurvey ] = useState< Survey< Details > >( {
		found: [],
		done: false,
	} );
	const [ id, read ] = [ run?.id, run?.read ];

	useEffect( () => {
		let current = true;
		const seen = new Set< string >();
		const all = new Map< string, Found< Details > >();
		const show = ( done: boolean, problem?: string ) =>
			current &&
			setSurvey( {
				found: Array.from( all.values(), ( one ) => ( {
					...one,
				} ) ).sort(
					( a, b ) =>
						b.count - a.count || a.name.localeCompare( b.name )
				),
				done,
				problem,
			} );

		function add( { products, details }: Page< Details > ) {
			for ( const [ handle, names ] of products ) {
				for ( const name of seen.has( handle ) ? [] : names ) {
					const one = all.get( name ) ?? {
						name,
						count: 0,
						details: Object.hasOwn( details, name )
							? details[ name ]
							: undefined,
					};
					one.count++;
					all.set( name, one );
				}
				seen.add( handle );
			}
		}

		( async () => {
			for ( const source of id ? [ id, 0 ] : [ 0 ] ) {
				let after: number | null = 0;
				while ( current && after !== null ) {
					const page = ( await request( {
						method: 'GET',
						path,
						query: { run: source, after },
					} ) ) as Page< Details >;
					add( page );
					show( false );
					after = page.next;
				}
			}
		} )().then(
			() => show( true ),
			( error ) => show( true, messageOf( error ) )
		);
		return () => {
			current = false;
		};
	}, [ request, path, id, read ] );

	return survey;
}
