<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Cli;

use Laterreta\LicenseServer\Licenses\IssuedLicense;
use Laterreta\LicenseServer\Licenses\Site;
use Laterreta\LicenseServer\Licenses\Terms;
use Laterreta\LicenseServer\Refusal;
use Laterreta\LicenseServer\Releases\Product;
use WP_CLI;

/**
 * Issues and manages licences.
 *
 * @internal
 */
final class LicenseCommand {

	/**
	 * Issues a licence and prints its key, which cannot be shown again.
	 *
	 * <product>
	 * : The plugin's folder name.
	 *
	 * <email>
	 * : The customer's address.
	 *
	 * [--expires=<day>]
	 * : The last day, such as 2030-12-31, or lifetime. By default a year from now.
	 *
	 * [--sites=<number>]
	 * : 0 for no limit. By default 1.
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function issue( array $args, array $options ): void {
		Output::run( static fn() => WP_CLI::line( IssuedLicense::issue( Product::get( $args[0] ), $args[1], (string) ( $options['expires'] ?? Terms::in_a_year() ), (string) ( $options['sites'] ?? 1 ) ) ) );
	}

	/**
	 * Lists licences, the newest first.
	 *
	 * [<search>]
	 * : Part of an email address or a site, a key, or its last five characters.
	 *
	 * [--format=<format>]
	 * : table, json or yaml.
	 * ---
	 * default: table
	 * options: [table, json, yaml]
	 * ---
	 *
	 * @subcommand list
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function all( array $args, array $options ): void {
		Output::run(
			static function () use ( $args, $options ): void {
				$products = Product::all();
				$row      = static fn( IssuedLicense $license ): array => array(
					'id'        => $license->id,
					'product'   => $products[ $license->product_id ]->slug ?? '',
					'email'     => $license->email,
					'key_end'   => $license->key_end,
					'status'    => $license->status(),
					'expires'   => $license->last_day(),
					'max_sites' => $license->max_sites,
					'sites'     => implode( ' ', $license->sites() ),
				);
				Output::rows( array_map( $row, IssuedLicense::search( $args[0] ?? '' ) ), array( 'id', 'product', 'email', 'key_end', 'status', 'expires', 'max_sites', 'sites' ), $options );
			}
		);
	}

	/**
	 * Changes a licence's terms, as at a renewal.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * [--email=<email>]
	 * : The customer's address.
	 *
	 * [--expires=<day>]
	 * : The last day, or lifetime.
	 *
	 * [--sites=<number>]
	 * : 0 for no limit.
	 *
	 * @param list<string>          $args
	 * @param array<string, string> $options
	 */
	public function update( array $args, array $options ): void {
		self::save( $args[0], static fn( IssuedLicense $license ) => $license->change( array_map( 'strval', $options ) ) );
	}

	/**
	 * Stops a licence's updates.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * @param list<string> $args
	 */
	public function revoke( array $args ): void {
		self::save( $args[0], static fn( IssuedLicense $license ) => $license->set_revoked( true ) );
	}

	/**
	 * Takes a revocation back.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * @param list<string> $args
	 */
	public function restore( array $args ): void {
		self::save( $args[0], static fn( IssuedLicense $license ) => $license->set_revoked( false ) );
	}

	/**
	 * Frees the seat of a site that is gone.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * <site>
	 * : The site's address.
	 *
	 * @param list<string> $args
	 */
	public function free( array $args ): void {
		self::save(
			$args[0],
			static function ( IssuedLicense $license ) use ( $args ): void {
				if ( ! $license->has_site( Site::name( $args[1] ) ) ) {
					Refusal::raise( 'not_activated', __( 'That site has no seat of this licence. The list of licences shows those that do.', 'laterreta-license-server' ) );
				}
				$license->remove_site( Site::name( $args[1] ) );
			}
		);
	}

	/**
	 * Prints a new key in place of a lost or leaked one, which stops working.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * @param list<string> $args
	 */
	public function rekey( array $args ): void {
		Output::run( static fn() => WP_CLI::line( IssuedLicense::get( $args[0] )->replace_key() ) );
	}

	/**
	 * Deletes a licence, with the customer's address and sites.
	 *
	 * <id>
	 * : The licence's id, from `list`.
	 *
	 * @param list<string> $args
	 */
	public function delete( array $args ): void {
		Output::run( static fn() => IssuedLicense::get( $args[0] )->delete() );
		WP_CLI::success( __( 'The licence is deleted.', 'laterreta-license-server' ) );
	}

	private static function save( string $id, callable $change ): void {
		Output::run( static fn() => $change( IssuedLicense::get( $id ) ) );
		WP_CLI::success( __( 'The licence is saved.', 'laterreta-license-server' ) );
	}
}
