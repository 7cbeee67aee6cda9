export function download( name: string, file: Blob ): void {
	const link = document.createElement( 'a' );
	link.href = URL.createObjectURL( file );
	link.download = name;
	link.click();
	setTimeout( () => URL.revokeObjectURL( link.href ), 60_000 );
}

export async function downloadCsv(
	name: string,
	lines: AsyncIterable< string >
): Promise< void > {
	const parts: string[] = [];
	for await ( const part of lines ) {
		parts.push( part );
	}
	download( name, new Blob( parts, { type: 'text/csv' } ) );
}
