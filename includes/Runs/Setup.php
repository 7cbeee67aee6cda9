<?php
declare( strict_types=1 );

namespace Laterreta\Migrator\Runs;

/**
 * Gives the shop the store's settings that a run has ticked. The run says when, and `StoreSettings\Changes` knows how.
 *
 * @internal
 * @phpstan-import-type Line from Message
 */
abstract class Setup {

	/** In the run's notebook, once they are applied. */
	private const DONE = 'set_up';

	private static ?self $current = null;

	public static function start_with( self $setup ): void {
		self::$current = $setup;
	}

	/**
	 * Call it while the run is being amended, before any item can be written. It acts only once.
	 *
	 * @return array<string, mixed> The run's new columns.
	 */
	public static function begin( Run $run ): array {
		$notebook = $run->json( 'notebook' );
		if ( ! $run->store_settings() || isset( $notebook[ self::DONE ] ) ) {
			return array();
		}
		self::$current?->apply( $run );
		return array( 'notebook' => array( self::DONE => true ) + $notebook );
	}

	/**
	 * Call it while the run is being amended, after its items are undone.
	 *
	 * @return array<string, mixed> The run's new columns.
	 */
	public static function take_back( Run $run ): array {
		$kept = $run->store_settings() ? self::$current?->undo( $run ) : null;
		return $kept ? array( 'notices' => Runs::merge_notices( $run->json( 'notices' ), $kept ) ) : array();
	}

	/** Call it before a worker plans the run's items. */
	public static function foresee( Run $run ): void {
		if ( $run->is_preview() && $run->store_settings() ) {
			self::$current?->imagine();
		}
	}

	abstract protected function apply( Run $run ): void;

	/** @return list<Line> What had to be kept. */
	abstract protected function undo( Run $run ): array;

	/** Lets this process see the settings as they would be, for as long as it works on a preview. */
	abstract protected function imagine(): void;
}
