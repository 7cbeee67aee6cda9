import { message, open, read, refusal } from './read';
import { rowsXml, workbook, xlsx } from './xlsx';

const HEADINGS = rowsXml( [ [ 'Handle', 'Title', 'Price', 'Cost per item' ] ] );
const text = ( words ) => `<c t="str"><v>${ words }</v></c>`;

/** One product, whose title is this cell. */
const titled = ( cell, parts = {}, more = '' ) =>
	workbook( parts, [
		`${ HEADINGS }<row>${ text(
			'cup'
		) }${ cell }<c><v>5</v></c>${ more }</row>`,
	] );
const shared = ( xml ) => ( {
	'xl/sharedStrings.xml': `<sst><si><t/></si><si>${ xml }</si></sst>`,
} );
const formatted = ( code ) => ( {
	'xl/styles.xml': `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="${ code }"/></numFmts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs><xf numFmtId="164"/></cellXfs><dxfs><dxf><numFmt numFmtId="164" formatCode="0"/></dxf></dxfs></styleSheet>`,
} );
const SECOND_STRING = '<c t="s"><v>1</v></c>';
const STYLED = '<c s="0"><v>46085</v></c>';

test.each( [
	[ 'Tea & <5', SECOND_STRING, shared( '<t>Tea &amp; &#60;5</t>' ) ],
	[
		'Big 茶',
		SECOND_STRING,
		shared(
			'<r><rPr><b/></rPr><t xml:space="preserve">Big </t></r>\n<r><t>茶</t></r><rPh><t>チャ</t></rPh>'
		),
	],
	[ 'A_x0041_', SECOND_STRING, shared( '<t>_x0041__x005F_x0041_</t>' ) ],
	[ 'Cup', '<x:c t="inlineStr"><x:is><x:t>Cup</x:t></x:is></x:c>', {} ],
	[ 'CUP', '<c t="str"><f>UPPER(A2)</f><v>CUP</v></c>', {} ],
	[ '2026-03-04', '<c t="d"><v>2026-03-04T00:00:00</v></c>', {} ],
	[ '2026-03-04', STYLED, formatted( 'dd\\.mm\\.yyyy' ) ],
	[ '46085', STYLED, formatted( 'General' ) ],
	[ '46085', STYLED, formatted( '[Red]0\\m&quot; days&quot;[$USD]' ) ],
	[
		'2030-03-05',
		'<c s="1"><v>46085</v></c>',
		{
			'xl/workbook.xml':
				'<workbook><workbookPr date1904="1"/><sheets><sheet name="A" d:id="r1"/></sheets></workbook>',
		},
	],
] )( 'a cell reads as %s (%#)', async ( title, cell, parts ) => {
	expect( ( await read( titled( cell, parts ) ) ).products ).toMatchObject( [
		{ title, variants: [ { price: '5' } ] },
	] );
} );

test( 'a formula’s error is reported, not taken for a blank', async () => {
	const { products } = await read(
		titled( text( 'Cup' ), {}, '<c t="e"><f>1/0</f><v>#DIV/0!</v></c>' )
	);
	expect( products[ 0 ].notes ).toMatchObject( [
		{ level: 'warning', text: expect.stringContaining( '#DIV/0!' ) },
	] );
} );

test( 'rows and letters stay whole across the pieces in which a sheet is read', async () => {
	const titles = Array.from(
		{ length: 600 },
		( _, n ) => `${ '🍋&é'.repeat( n % 60 ) }${ n }`
	);
	const { products } = await read(
		xlsx( [
			[ 'Handle', 'Title', 'Price' ],
			...titles.map( ( title, n ) => [ `p${ n }`, title, 5 ] ),
		] )
	);
	expect( products.map( ( { title } ) => title ) ).toEqual( titles );
} );

test.each( [
	titled( SECOND_STRING ),
	titled( '<c r="ZZZZZZ2"><v>1</v></c>' ),
	titled( '<a>'.repeat( 200 ) ),
	workbook(
		{ 'xl/worksheets/sheet1.xml': `<worksheet><sheetData>${ HEADINGS }` },
		[ '' ]
	),
] )( 'a sheet that cannot be right is refused (%#)', async ( file ) => {
	await expect( open( { 'a.xlsx': file } ) ).rejects.toMatchObject(
		refusal( 'damaged_file', 'a.xlsx' )
	);
} );

test( 'a cell over the limit is refused by its row', async () => {
	await expect(
		open( titled( text( 'x'.repeat( 2_000_001 ) ) ) )
	).rejects.toMatchObject( refusal( 'cell_too_large', 'row 2' ) );
} );

test( 'what a workbook did to codes, sizes and prices is undone or reported', async () => {
	const { products, notices } = await read(
		xlsx( [
			[
				'Handle',
				'Title',
				'Option1 Name',
				'Option1 Value',
				'Barcode',
				'Price',
			],
			[],
			[
				'cup',
				'Cup',
				'Size',
				new Date( '2026-03-04Z' ),
				4006381333931,
				0.1 + 0.2,
			],
			[ 'cup', '', '', 8, 12345678901234500, 5 ],
		] )
	);
	expect( products[ 0 ].variants ).toEqual( [
		{
			optionValues: [ '2026-03-04' ],
			barcode: '4006381333931',
			price: '0.3',
		},
		{ optionValues: [ '8' ], price: '5' },
	] );
	expect( products[ 0 ].notes ).toEqual( [
		message( 'ruined_barcode', 'row 4' ),
	] );
	expect( notices ).toEqual(
		expect.arrayContaining( [
			message( 'codes_as_numbers', 'row 3' ),
			message( 'text_as_date', 'row 3' ),
		] )
	);
} );
