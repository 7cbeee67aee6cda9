import { localDefaults } from '../../../tools/commands/migrate';

const shop = {
	url: 'http://127.0.0.1:8000',
	user: 'admin',
	appPassword: 'local',
};
const LOCAL = {
	LMSF_SITE: shop.url,
	LMSF_USER: 'admin',
	LMSF_APP_PASSWORD: 'local',
};

test.each( [
	[ [ 'import', 'a.csv', '--update' ], {}, LOCAL ],
	[ [ 'runs', '--site', `${ shop.url }/` ], {}, LOCAL ],
	[
		[ 'runs' ],
		{ LMSF_APP_PASSWORD: 'mine' },
		{ ...LOCAL, LMSF_APP_PASSWORD: 'mine' },
	],
	[ [ 'runs', '--site', 'https://example.com' ], {}, {} ],
	[ [ 'runs', '--site', shop.url, '--site=https://example.com' ], {}, {} ],
	[ [ 'runs' ], { LMSF_SITE: 'https://example.com' }, {} ],
] )(
	"the local shop's login goes to the local shop only: %j %j",
	( args, env, expected ) => {
		expect( localDefaults( args, env, shop ) ).toEqual( expected );
	}
);
