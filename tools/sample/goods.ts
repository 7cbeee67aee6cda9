/** What the sample store sells. All of it is invented. */
import type { Drawing } from './shapes';

export const COLOURS = {
	Sage: '8fa98b',
	Clay: 'c47a5a',
	Ink: '34425e',
	Oat: 'd2bf9f',
	Ochre: 'd6a13c',
	Slate: '66727c',
	Plum: '7d4b63',
	Walnut: '8a5d3b',
};
export type ColourName = keyof typeof COLOURS;

export interface Goods {
	title: string;
	drawing: Drawing;
	/** More than one makes an option. */
	colours: ColourName[];
	price: number;
	grams: number;
	text: string;
	/** The price before a sale. */
	was?: number;
	/** An option's name, and what each of its values adds to the price. */
	option?: [ string, Record< string, number > ];
	stock?: 'sold-out' | 'backorder' | 'untracked';
	digital?: true;
	/** The title and text, by language. */
	words?: Record< string, [ string, string ] >;
}

const goods = (
	title: string,
	drawing: Drawing,
	colours: ColourName[],
	price: number,
	grams: number,
	text: string,
	more?: Partial< Goods >
): Goods => ( { title, drawing, colours, price, grams, text, ...more } );

const CLOTHES: Goods[ 'option' ] = [ 'Size', { S: 0, M: 0, L: 0, XL: 2 } ];

export const DEPARTMENTS = [
	{
		title: 'Tableware',
		german: 'Geschirr',
		vendor: 'Low Tide Pottery',
		material: 'Stoneware',
		care: 'Safe in the dishwasher.',
		text: 'Thrown and glazed in small batches, for every day.',
		goods: [
			goods(
				'Harbour Mug',
				'mug',
				[ 'Sage', 'Clay', 'Ink' ],
				24,
				380,
				'A generous mug with room for three fingers in the handle.',
				{
					words: {
						DE: [
							'Hafenbecher',
							'Ein großer Becher mit bequemem Henkel.',
						],
						ES: [
							'Taza del puerto',
							'Una taza amplia con un asa cómoda.',
						],
					},
				}
			),
			goods(
				'Espresso Cup',
				'mug',
				[ 'Ochre' ],
				14.5,
				140,
				'Thick walls keep a double shot warm to the last sip.'
			),
			goods(
				'Breakfast Bowl',
				'bowl',
				[ 'Oat', 'Sage' ],
				19,
				420,
				'Deep enough for porridge, wide enough for noodles.',
				{
					was: 26,
					words: {
						DE: [
							'Frühstücksschale',
							'Tief genug für Haferbrei, weit genug für Nudeln.',
						],
					},
				}
			),
			goods(
				'Serving Bowl',
				'bowl',
				[ 'Ink' ],
				58,
				1350,
				'Holds a salad for six and looks good empty.',
				{ stock: 'backorder' }
			),
			goods(
				'Rimmed Plate',
				'plate',
				[ 'Slate', 'Oat' ],
				18,
				520,
				'A low rim keeps the sauce where it belongs.',
				{ option: [ 'Diameter', { '21 cm': 0, '27 cm': 8 } ] }
			),
			goods(
				'Cake Platter',
				'plate',
				[ 'Plum' ],
				44,
				1100,
				'Flat from edge to edge, so that slices lift cleanly.',
				{ stock: 'sold-out' }
			),
		],
	},
	{
		title: 'Kitchen',
		german: 'Küche',
		vendor: 'Fieldstone Goods',
		material: 'Linen, wood and steel',
		care: 'Wash by hand and let it dry in the air.',
		text: 'Plain tools that get better with use.',
		goods: [
			goods(
				'Walnut Bread Board',
				'board',
				[ 'Walnut' ],
				46,
				900,
				'Cut from one plank, with a groove for the crumbs.',
				{ option: [ 'Size', { S: 0, M: 12, L: 26 } ] }
			),
			goods(
				'Cheese Paddle',
				'board',
				[ 'Oat' ],
				29,
				450,
				'Pale maple, finished with food-safe oil.'
			),
			goods(
				'Baker’s Apron',
				'apron',
				[ 'Ink', 'Clay' ],
				42,
				310,
				'Heavy linen with a deep pocket and long ties.',
				{
					words: {
						DE: [
							'Bäckerschürze',
							'Schweres Leinen mit tiefer Tasche.',
						],
						ES: [
							'Delantal de panadero',
							'Lino grueso con un bolsillo hondo.',
						],
					},
				}
			),
			goods(
				'Linen Tea Towels',
				'cloth',
				[ 'Sage', 'Ochre' ],
				22,
				240,
				'A set of three that dries glass without a streak.'
			),
			goods(
				'Oil & Vinegar Bottle',
				'bottle',
				[ 'Sage' ],
				21,
				480,
				'Opaque, so that good oil stays good.',
				{ was: 28 }
			),
			goods(
				'Insulated Flask',
				'bottle',
				[ 'Slate', 'Clay', 'Ink' ],
				32,
				340,
				'Hot until lunch, cold until supper.',
				{ option: [ 'Volume', { '500 ml': 0, '750 ml': 6 } ] }
			),
		],
	},
	{
		title: 'Home & Garden',
		german: 'Haus & Garten',
		vendor: 'Fieldstone Goods',
		material: 'Natural materials',
		care: 'Keep it out of strong sun.',
		text: 'For shelves, sofas and window sills.',
		goods: [
			goods(
				'Bud Vase',
				'vase',
				[ 'Clay', 'Ink' ],
				27,
				360,
				'One stem is all it needs.',
				{
					words: {
						DE: [ 'Kleine Vase', 'Ein einziger Stiel genügt.' ],
					},
				}
			),
			goods(
				'Terracotta Planter',
				'planter',
				[ 'Clay' ],
				16,
				700,
				'Unglazed, so that roots can breathe.',
				{
					option: [
						'Diameter',
						{ '12 cm': 0, '16 cm': 7, '21 cm': 15 },
					],
				}
			),
			goods(
				'Herb Pot',
				'planter',
				[ 'Slate' ],
				12.95,
				430,
				'Sized for a kitchen window.'
			),
			goods(
				'Fig & Cedar Candle',
				'candle',
				[ 'Plum' ],
				26,
				410,
				'Forty hours of late summer.'
			),
			goods(
				'Beeswax Candle',
				'candle',
				[ 'Ochre' ],
				18,
				300,
				'No scent but its own.',
				{ stock: 'untracked' }
			),
			goods(
				'Lambswool Throw',
				'cloth',
				[ 'Oat', 'Plum', 'Slate' ],
				96,
				1200,
				'Long enough to cover your feet as well.',
				{ was: 120 }
			),
		],
	},
	{
		title: 'Clothing',
		german: 'Kleidung',
		vendor: 'North Quay',
		material: 'Organic cotton and wool',
		care: 'Wash cold and dry flat.',
		text: 'Easy layers in quiet colours.',
		goods: [
			goods(
				'Pocket Tee',
				'shirt',
				[ 'Sage', 'Ink', 'Oat' ],
				29,
				190,
				'Midweight jersey, washed so that it will not shrink.',
				{
					option: CLOTHES,
					words: {
						DE: [
							'T-Shirt mit Tasche',
							'Mittelschwerer, vorgewaschener Jersey.',
						],
						ES: [
							'Camiseta con bolsillo',
							'Punto de peso medio, prelavado.',
						],
					},
				}
			),
			goods(
				'Deck Shirt',
				'shirt',
				[ 'Clay', 'Slate' ],
				49,
				320,
				'A boxy cut in sturdy twill.',
				{ option: CLOTHES, was: 65 }
			),
			goods(
				'Bobble Hat',
				'hat',
				[ 'Ochre', 'Plum', 'Ink' ],
				28,
				110,
				'Double thickness over the ears.'
			),
			goods(
				'Walking Socks',
				'socks',
				[ 'Sage', 'Clay' ],
				15,
				90,
				'Cushioned at the heel and the toe.',
				{ option: [ 'Shoe size', { '36–40': 0, '41–46': 0 } ] }
			),
			goods(
				'Market Tote',
				'bag',
				[ 'Oat', 'Ink' ],
				34,
				420,
				'Stands up by itself while you fill it.'
			),
			goods(
				'Waxed Weekend Bag',
				'bag',
				[ 'Walnut' ],
				148,
				1150,
				'Two nights’ things, and the rain stays out.'
			),
		],
	},
	{
		title: 'Paper & Gifts',
		german: 'Papier & Geschenke',
		vendor: 'Margin Press',
		material: 'Recycled paper',
		care: 'Keep it dry.',
		text: 'For lists, letters and people who have everything.',
		goods: [
			goods(
				'Clothbound Notebook',
				'book',
				[ 'Sage', 'Ink' ],
				17,
				280,
				'Opens flat at any of its 192 pages.',
				{ option: [ 'Pages', { Lined: 0, Dotted: 0, Plain: 0 } ] }
			),
			goods(
				'Weekly Planner',
				'book',
				[ 'Clay' ],
				16,
				340,
				'Undated, so that any week can be the first.',
				{ was: 23 }
			),
			goods(
				'Recipe Journal',
				'book',
				[ 'Ochre' ],
				25,
				460,
				'Room for eighty dishes and their stains.'
			),
			goods(
				'Letterpress Cards',
				'card',
				[ 'Slate' ],
				12,
				120,
				'Eight blank cards with envelopes.'
			),
			goods(
				'Sourdough Handbook (PDF)',
				'book',
				[ 'Walnut' ],
				9,
				0,
				'From starter to crust in sixty pages.',
				{ digital: true }
			),
			goods(
				'Pottery Class for Two',
				'card',
				[ 'Plum' ],
				110,
				0,
				'An evening at the wheel, with clay and firing included.',
				{ digital: true }
			),
		],
	},
];

export const WORDS: Record< string, Record< string, string > > = {
	DE: {
		Colour: 'Farbe',
		Size: 'Größe',
		Sage: 'Salbei',
		Clay: 'Ton',
		Ink: 'Tinte',
		Oat: 'Hafer',
	},
	ES: {
		Colour: 'Color',
		Size: 'Talla',
		Sage: 'Salvia',
		Clay: 'Arcilla',
		Ink: 'Tinta',
		Oat: 'Avena',
	},
};
