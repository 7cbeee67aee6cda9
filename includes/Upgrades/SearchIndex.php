<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Upgrades;

use Laterreta\Migrator\Storage\Db;
use Laterreta\Migrator\Storage\Schema;

/**
 * Gives the ledger the column and the index that a search reads. Earlier items leave the column empty, and are searched by their rows.
 *
 * @internal
 */
final class SearchIndex {

	/** It can be repeated safely. Unlike dbDelta(), it throws if the database refuses. */
	public static function migrate(): void {
		if ( ! in_array( 'search_text', Db::column( 'SHOW COLUMNS FROM {lmsf_items}' ), true ) ) {
			Db::run( 'ALTER TABLE {lmsf_items} ADD COLUMN ' . Schema::SEARCH_COLUMN );
		}
		if ( ! in_array( 'search', array_column( Db::rows( 'SHOW INDEX FROM {lmsf_items}' ), 'Key_name' ), true ) ) {
			Db::run( 'ALTER TABLE {lmsf_items} ADD ' . Schema::SEARCH_KEY );
		}
	}
}
