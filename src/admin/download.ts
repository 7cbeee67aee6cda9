export async function downloadCsv(
	name: string,
	lines: AsyncIterable< string >
): Promise< void > {
	const parts: string[] = [];
	for await ( const part of lines ) {
		parts.push( part );
	}
	const link = document.createElement( 'a' );
	link.href = URL.createObjectURL( new Blob( parts, { type: 'text/csv' } ) );
	link.download = name;
	link.click();
	setTimeout( () => URL.revokeObjectURL( link.href ), 60_000 );
}
