<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Rest\Route;
use Laterreta\Migrator\Runs\Item;
use WP_CLI;

defined( 'ABSPATH' ) || exit;

/**
 * Images: those of products, categories, posts and reviews, and the pictures and files in texts.
 *
 * @internal
 */
final class Feature extends \Laterreta\MigratorPro\Feature {

	private const KINDS = array(
		'product_images' => ProductOwner::class,
		'category_image' => CategoryOwner::class,
		'page_images'    => PageOwner::class,
		'post_images'    => PostOwner::class,
		'review_images'  => ReviewOwner::class,
	);

	public function register(): void {
		// After the other features' kinds, which are quick.
		add_filter( 'lmsf_kinds', self::add_kinds( ... ), 50 );
		add_filter( 'lmsf_field_groups', static fn( array $groups ): array => $groups + array( ImageKind::GROUP => __( 'Images', 'laterreta-migrator-pro' ) ) );
		add_filter( 'lmsf_left_out', static fn( array $tally ): array => array_diff_key( $tally, array_flip( array( 'images', 'shopify_files' ) ) ) );
		add_filter( 'comment_text', ReviewOwner::show( ... ), 99, 2 );
		add_filter( 'wp_anonymize_comment', ReviewOwner::forget( ... ), PHP_INT_MAX, 2 );
		add_filter( 'lmsf_description', static fn( string $html, array $record, int $id ): string => Markup::point_at( $html, self::urls( $record['kind'], $id ) ), 10, 3 );
		add_filter( 'lmsf_translation', static fn( string $text, int $id, string $field ): string => 'description' === $field ? Markup::point_at( $text, self::urls( 'product', $id ) ) : $text, 10, 3 );
		add_filter( 'lmsf_inspection', self::as_in_source( ... ), 10, 2 );
		add_action( 'rest_api_init', static fn() => Route::add( 'POST', '/pro/images/sizes', array(), self::make_sizes( ... ) ) );
		Sizes::register();
		self::add_to_screen( 'images' );

		if ( defined( 'WP_CLI' ) && class_exists( WP_CLI::class ) ) {
			WP_CLI::add_command( 'lmsf image-sizes', self::command( ... ), array( 'shortdesc' => 'Makes the smaller sizes of imported images now. Several can run at once.' ) );
		}
	}

	public function deactivate(): void {
		Sizes::stop();
	}

	/**
	 * @param array<string, mixed> $kinds
	 * @return array<string, mixed>
	 */
	private static function add_kinds( array $kinds ): array {
		foreach ( self::KINDS as $name => $owner ) {
			$kinds[ $name ] = new ImageKind( $name, $owner );
		}
		return $kinds;
	}

	/** @return array<string, string> The shop's addresses of the pictures in a description, by key. */
	private static function urls( string $kind, int $id ): array {
		foreach ( $id > 0 ? self::KINDS : array() as $owner ) {
			if ( $owner::kind() === $kind ) {
				return ( new $owner( $id ) )->marker()->urls();
			}
		}
		return array();
	}

	/**
	 * @param array<string, mixed> $found
	 * @return array<string, mixed>
	 */
	private static function as_in_source( array $found, Item $item ): array {
		$urls = isset( $found['description'] ) ? self::urls( $item->kind, $item->object_id ) : array();
		return $urls ? array( 'description' => Markup::point_back( $found['description'], $urls, $item->record['descriptionHtml'] ?? '' ) ) + $found : $found;
	}

	/** @return array{made: int, due: int} */
	private static function make_sizes(): array {
		return array(
			'made' => Sizes::make( 4 ),
			'due'  => Sizes::due(),
		);
	}

	private static function command(): void {
		$total = 0;
		do {
			$made   = Sizes::make( 10 );
			$total += $made;
			wp_cache_flush_runtime();
		} while ( $made );
		/* translators: %d: a number of images. */
		WP_CLI::line( sprintf( _n( '%d image has its sizes now.', '%d images have their sizes now.', $total, 'laterreta-migrator-pro' ), $total ) );
	}
}
