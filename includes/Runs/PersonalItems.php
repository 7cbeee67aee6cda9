<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Db;

defined( 'ABSPATH' ) || exit;

/**
 * What the ledger and the journal hold of one person, in all runs.
 *
 * @internal
 */
final class PersonalItems {

	/** @var list<array<string, mixed>> */
	private readonly array $rows;

	/** @param string $condition For the person's items of that kind. */
	public function __construct( private readonly string $kind, string $condition, mixed ...$args ) {
		$query      = "SELECT id, run_id, object_id, handle, record, changes, differences FROM {lmsf_items} WHERE kind = %s AND ($condition)";
		$this->rows = Db::rows( $query, $kind, ...$args );
	}

	/** The pattern for `record LIKE`. */
	public static function with_email( string $email ): string {
		global $wpdb;
		return '%' . $wpdb->esc_like( '"email":' . wp_json_encode( $email, JSON_UNESCAPED_SLASHES ) ) . '%';
	}

	/**
	 * Adds a kind's items to WordPress's tools that export and erase personal data.
	 *
	 * @param callable(): string     $title
	 * @param callable(string): self $find  Takes an email.
	 */
	public static function offer_to_tools( string $kind, callable $title, callable $find ): void {
		$export = static fn( string $email ): array => array(
			'data' => $find( $email )->export( $title() ),
			'done' => true,
		);
		$erase  = static fn( string $email ): array => array(
			'items_removed'  => $find( $email )->erase(),
			'items_retained' => false,
			'messages'       => array(),
			'done'           => true,
		);
		foreach ( compact( 'export', 'erase' ) as $verb => $callback ) {
			$tool = 'export' === $verb ? 'exporter' : 'eraser';
			$own  = static fn(): array => array(
				"{$tool}_friendly_name" => $title(),
				'callback'              => $callback,
			);
			$add  = static fn( array $tools ): array => $tools + array( "laterreta-migrator-$kind" => $own() );
			add_filter( "wp_privacy_personal_data_{$tool}s", $add );
		}
	}

	/** @return list<array<string, mixed>> As WordPress's exporters give them. */
	public function export( string $title ): array {
		$data = array();
		foreach ( $this->contents() as $id => $contents ) {
			$copy   = array(
				'name'  => __( 'Copy kept from an import', 'laterreta-migrator' ),
				'value' => $contents,
			);
			$data[] = array(
				'group_id'    => "laterreta-migrator-$this->kind",
				'group_label' => $title,
				'item_id'     => "lmsf-item-$id",
				'data'        => array( $copy ),
			);
		}
		return $data;
	}

	/** @return list<int> */
	public function object_ids(): array {
		return array_map( 'intval', array_column( $this->rows, 'object_id' ) );
	}

	/** @return array<int, string> As JSON, by item id. */
	private function contents(): array {
		$contents = array();
		foreach ( $this->rows as $row ) {
			$held = array(
				'handle'      => $row['handle'],
				'record'      => json_decode( $row['record'], true ),
				'changes'     => json_decode( $row['changes'] ?? '[]', true ),
				'differences' => json_decode( $row['differences'] ?? '[]', true ),
				'replaced'    => array_values( ( new Journal( (int) $row['run_id'] ) )->read( $this->kind, (int) $row['id'] ) ),
			);
			if ( array_filter( $held ) ) {
				$contents[ (int) $row['id'] ] = (string) wp_json_encode( array_filter( $held ), JSON_UNESCAPED_UNICODE | JSON_UNESCAPED_SLASHES );
			}
		}
		return $contents;
	}

	/**
	 * The items stay, so that their runs still add up. Without a record none is written, checked or repaired again.
	 *
	 * @return bool Whether there was anything to erase.
	 */
	public function erase(): bool {
		$ids = array_keys( $this->contents() );
		Db::run(
			"UPDATE {lmsf_items} SET record = %s, handle = '', title = '', search_text = '', source_key = CONCAT('erased-', id),
			facets = NULL, changes = NULL, change_count = 0, differences = NULL WHERE id IN (%d)",
			Retention::NO_RECORD,
			$ids
		);
		Db::run( 'DELETE FROM {lmsf_journal} WHERE run_id IN (%d) AND item_id IN (%d)', array_column( $this->rows, 'run_id' ), $ids );
		return (bool) $ids;
	}
}
