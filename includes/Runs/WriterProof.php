<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

use Laterreta\Migrator\Storage\Transaction;

/**
 * Whether a kind's bulk writer may be trusted on this site. The first object with a new trait goes through
 * the shop's own save, and the rows that it leaves are compared with those that the bulk writer would make.
 *
 * @internal
 */
final class WriterProof {

	/** @var array<string, true> */
	private array $proven;
	private bool $is_trusted;

	/** @param string $label The kind's, such as "Orders". */
	public function __construct( private readonly Run $run, private readonly string $kind, private readonly string $label ) {
		$this->proven     = $run->json( 'notebook' )[ "$kind:proven" ] ?? array();
		$this->is_trusted = self::is_wanted( $run, $kind );
		if ( $this->is_trusted && ! Transaction::supported() ) {
			$this->distrust( __( 'some of the database tables do not support transactions', 'laterreta-migrator' ) );
		}
	}

	public static function is_wanted( Run $run, string $kind ): bool {
		return self::is_allowed( 'crud' !== $run->settings['writer'] ) && empty( $run->json( 'notebook' )[ "$kind:distrusted" ] );
	}

	public static function is_allowed( bool $by_settings ): bool {
		/**
		 * Filters whether a run may write and undo in bulk. False sends each object through the shop's own save.
		 *
		 * @since 1.0.0
		 * @param bool $allowed False when the run's settings say so.
		 */
		return (bool) apply_filters( 'lmsf_use_bulk_writer', $by_settings );
	}

	/** Whether the item is new, and may be written in bulk. */
	public function covers( Item $item ): bool {
		return $item->is( Action::Create ) && $this->trusts( $item );
	}

	/** An item that keeps stopping its worker goes the usual way. */
	public function trusts( Item $item ): bool {
		return $this->is_trusted && $item->attempts <= 2;
	}

	/** @param list<string> $traits */
	public function has_proven( array $traits ): bool {
		return ! array_diff( $traits, array_keys( $this->proven ) );
	}

	/**
	 * @param list<string> $traits     Those of the object that was compared.
	 * @param array<string, mixed> $learned Entries for the notebook.
	 * @param string|null  $difference A table, and where in it the rows differed.
	 * @param list<string> $plugins    Those that may be behind it.
	 */
	public function conclude( array $traits, array $learned, ?string $difference, array $plugins ): void {
		if ( null !== $difference ) {
			$cause = $plugins ? implode( ', ', $plugins ) : __( 'another plugin or a newer WooCommerce', 'laterreta-migrator' );
			/* translators: 1: a database table and field, 2: names of plugins. */
			$format = __( 'this shop stores them in a way that the fast writer does not know (%1$s), most likely due to %2$s', 'laterreta-migrator' );
			$this->distrust( sprintf( $format, $difference, $cause ) );
			return;
		}
		$key          = "$this->kind:proven";
		$add          = static fn( array $notebook ): array => array( $key => array_fill_keys( $traits, true ) + ( $notebook[ $key ] ?? array() ) ) + $learned;
		$this->proven = Runs::write_in_notebook( $this->run->id, $add )[ $key ];
	}

	public function distrust( string $reason ): void {
		$this->is_trusted = false;
		/* translators: 1: a kind, such as "Orders", 2: a reason, such as "some of the database tables do not support transactions". */
		$format = __( '%1$s go through the shop’s own, slower save, because %2$s.', 'laterreta-migrator' );
		$notice = Message::of( 'info', 'slow_writer', sprintf( $format, $this->label, $reason ) );
		$key    = "$this->kind:distrusted";
		Runs::amend(
			$this->run->id,
			static fn( Run $run ): array => isset( $run->json( 'notebook' )[ $key ] ) ? array() : array(
				'notebook' => array( $key => true ) + $run->json( 'notebook' ),
				'notices'  => array( ...$run->json( 'notices' ), $notice ),
			)
		);
	}

	/**
	 * @param array<array<string, ?string>> $expected
	 * @param array<array<string, ?string>> $stored
	 * @return string|null The meta key or the columns of the first row that is not in both.
	 */
	public static function difference( array $expected, array $stored ): ?string {
		sort( $expected );
		sort( $stored );
		list( $longer, $other ) = count( $stored ) > count( $expected ) ? array( $stored, $expected ) : array( $expected, $stored );
		$left                   = array_count_values( array_map( 'strval', array_map( 'wp_json_encode', $other ) ) );
		foreach ( $longer as $index => $row ) {
			$key          = (string) wp_json_encode( $row );
			$left[ $key ] = ( $left[ $key ] ?? 0 ) - 1;
			if ( $left[ $key ] < 0 ) {
				$beside  = $other[ $index ] ?? $row;
				$columns = array_keys( array_diff_assoc( $row, $beside ) + array_diff_key( $beside, $row ) );
				return $row['meta_key'] ?? implode( ', ', $columns );
			}
		}
		return null;
	}
}
