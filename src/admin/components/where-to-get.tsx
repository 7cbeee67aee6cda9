import type { MissingKind } from '../../engine/move';

export function WhereToGet( {
	kinds,
}: {
	kinds: Array< Pick< MissingKind, 'name' | 'label' | 'whereToGet' > >;
} ) {
	return (
		<dl className="lmsf-missing">
			{ kinds.map( ( { name, label, whereToGet } ) => (
				<div key={ name }>
					<dt>{ label }</dt>
					<dd>{ whereToGet }</dd>
				</div>
			) ) }
		</dl>
	);
}
