import { shop } from './shop';

const TABLES = `$wpdb->get_col( "SHOW TABLES LIKE 'wp\\_%'" )`;
const COPY = "WPMU_PLUGIN_DIR . '/database'";

/** Notes every row of the shop, and gives a function that puts them back. That is quicker than importing again. */
export function saveDatabase() {
	shop.eval( `global $wpdb;
		foreach ( ${ TABLES } as $table ) { $rows[ $table ] = $wpdb->get_results( "SELECT * FROM $table", ARRAY_A ); }
		file_put_contents( ${ COPY }, serialize( $rows ) );` );
	return () =>
		shop.eval( `global $wpdb;
			$wpdb->query( 'START TRANSACTION' );
			foreach ( unserialize( file_get_contents( ${ COPY } ) ) as $table => $rows ) {
				$wpdb->query( "DELETE FROM $table" );
				foreach ( $rows as $row ) { $wpdb->insert( $table, $row ); }
			}
			$wpdb->query( 'COMMIT' );` );
}

/** Each table's rows as text, without the columns whose names fit the pattern. */
export const tableRows = ( ignoredColumns: string ) =>
	shop.json< Record< string, string[] > >( `global $wpdb;
		$compared = fn( $column ) => ! preg_match( '/${ ignoredColumns }/', $column );
		foreach ( ${ TABLES } as $table ) {
			$rows = array_map( fn( $row ) => implode( ' | ', array_filter( $row, $compared, ARRAY_FILTER_USE_KEY ) ), $wpdb->get_results( "SELECT * FROM $table", ARRAY_A ) );
			sort( $rows );
			$all[ substr( $table, 3 ) ] = $rows;
		}
		return $all;` );
