<?php
declare( strict_types=1 );

namespace Laterreta\MigratorPro\Images;

use Laterreta\Migrator\Failure;
use Laterreta\Migrator\Shopify\PublicAddress;

defined( 'ABSPATH' ) || exit;

/**
 * One picture on its way into a temporary file: which address is next, and what each answer means.
 *
 * @internal
 */
final class Download {

	private const MOST_REDIRECTS = 5;
	private const MOST_TRIES     = 3;
	private const FILE_PREFIX    = 'lmsf-download-';

	/** Shopify's servers pick a format by this header, and these are the ones that every host can scale. */
	public const ACCEPT = 'image/jpeg,image/png,image/gif,image/*;q=0.5';

	public readonly string $file;
	public ?Picture $picture = null;
	/** Why there is no picture, as part of a sentence. */
	public ?string $failure = null;
	/** The time before which it is not tried again. */
	public float $not_before = 0;

	/** The extension of a file that is no picture. */
	private readonly ?string $document;

	private int $redirects = 0;
	private int $tries     = 0;

	/** @var array<string, list<string>> The public addresses of each origin, as one name look-up serves many pictures. */
	private static array $checked = array();

	public function __construct( public string $url ) {
		$this->document = Address::is_at_shopify( $url ) ? Files::extension_in( $url ) : null;

		$this->file = (string) tempnam( get_temp_dir(), self::FILE_PREFIX );
		$this->url  = Address::absolute( $url ) ?? $url;
	}

	public function __destruct() {
		wp_delete_file( $this->file );
	}

	/** A worker that the host kills leaves its files behind. */
	public static function delete_abandoned(): void {
		foreach ( (array) glob( get_temp_dir() . self::FILE_PREFIX . '*' ) as $file ) {
			// phpcs:ignore WordPress.PHP.NoSilencedErrors -- Another worker may have deleted its own this moment.
			if ( $file && @filemtime( $file ) < time() - HOUR_IN_SECONDS ) {
				wp_delete_file( $file );
			}
		}
	}

	public function is_over(): bool {
		return null !== $this->picture || null !== $this->failure;
	}

	/**
	 * Decides whether the next address may be asked. If not, the download has its answer.
	 *
	 * @return list<string>|null The IP addresses to connect to; empty for an origin that the site trusts.
	 */
	public function clear(): ?array {
		$origin = strtolower( (string) preg_replace( '~^(https?://[^/?#]*).*~is', '$1', $this->url ) );
		/** This filter is documented in wp-includes/class-wp-http.php */
		$answer = apply_filters( 'pre_http_request', false, $this->request(), $this->url ); // phpcs:ignore WordPress.NamingConventions.PrefixAllGlobals
		if ( false !== $answer ) {
			// Another plugin has answered for the host, which asking again will not change.
			$this->tries = self::MOST_TRIES;
			$this->take( $answer );
			return null;
		}
		try {
			/**
			 * Filters the origins that pictures may come from although they are on a private network.
			 *
			 * @since 1.0.0
			 * @param list<string> $origins Such as `http://files.intranet:8080`. Default empty.
			 */
			if ( in_array( $origin, (array) apply_filters( 'lmsf_pro_trusted_image_origins', array() ), true ) ) {
				return array();
			}
			if ( ( new \WP_Http() )->block_request( $this->url ) ) {
				Failure::raise( 'blocked', __( 'this site blocks requests to other hosts (WP_HTTP_BLOCK_EXTERNAL)', 'laterreta-migrator-pro' ) );
			}
			self::$checked[ $origin ] ??= PublicAddress::check( $this->url );
			return self::$checked[ $origin ];
		} catch ( Failure $failure ) {
			$this->failure = rtrim( $failure->getMessage(), '.' );
			return null;
		}
	}

	/** @return array<string, mixed> For WordPress's HTTP functions. */
	public function request(): array {
		return array(
			'method'              => 'GET',
			'timeout'             => Picture::limits()['seconds'],
			'redirection'         => 0,
			'headers'             => array( 'Accept' => self::ACCEPT ),
			'body'                => null,
			'stream'              => true,
			'filename'            => $this->file,
			'limit_response_size' => Picture::limits()['bytes'] + 1,
		);
	}

	/** @param mixed $answer From WordPress's HTTP functions. */
	public function take( mixed $answer ): void {
		if ( ! is_array( $answer ) ) {
			$this->broke( is_wp_error( $answer ) ? $answer->get_error_message() : '' );
			return;
		}
		if ( '' !== wp_remote_retrieve_body( $answer ) ) {
			file_put_contents( $this->file, wp_remote_retrieve_body( $answer ) ); // phpcs:ignore WordPress.WP.AlternativeFunctions -- A temporary file.
		}
		$this->answered( (int) wp_remote_retrieve_response_code( $answer ), implode( '', (array) wp_remote_retrieve_header( $answer, 'location' ) ) );
	}

	public function answered( int $status, string $location ): void {
		clearstatcache( true, $this->file );
		if ( $status >= 300 && $status < 400 && '' !== $location ) {
			$next          = \WP_Http::make_absolute_url( $location, $this->url );
			$this->url     = Address::absolute( $next ) ?? $next;
			$this->failure = ++$this->redirects > self::MOST_REDIRECTS ? __( 'its address redirects too often', 'laterreta-migrator-pro' ) : null;
		} elseif ( 200 !== $status ) {
			/* translators: %d: an HTTP status, such as 404. */
			$this->broke( sprintf( __( 'its host answered with status %d', 'laterreta-migrator-pro' ), $status ), 429 === $status || $status >= 500 );
		} elseif ( filesize( $this->file ) > Picture::limits()['bytes'] ) {
			$this->too_large();
		} else {
			try {
				$this->picture = null === $this->document ? Picture::read( $this->file ) : Picture::read_document( $this->file, $this->document );
			} catch ( Failure $failure ) {
				$this->failure = $failure->getMessage();
			}
		}
	}

	public function too_large(): void {
		/* translators: %s: a file size, such as "32 MB". */
		$this->failure = sprintf( __( 'it is larger than %s', 'laterreta-migrator-pro' ), size_format( Picture::limits()['bytes'] ) );
	}

	/** @param bool $passing Whether another try soon is worth the wait. */
	public function broke( string $why, bool $passing = true ): void {
		if ( $passing && ++$this->tries < self::MOST_TRIES ) {
			$this->not_before = microtime( true ) + 0.25 * $this->tries ** 2;
		} else {
			$this->failure = rtrim( $why, '.' );
		}
	}
}
