<?php
declare( strict_types=1 );

namespace Laterreta\LicenseServer\Admin;

use Laterreta\LicenseServer\Licenses\IssuedLicense;
use Laterreta\LicenseServer\Licenses\Terms;
use Laterreta\LicenseServer\Releases\Product;

/**
 * Licence Server > Licences: issue a key, find a licence, and change one.
 *
 * @internal
 */
final class LicensesPage extends Page {

	private const PER_PAGE = 50;

	private bool $deleted = false;

	protected function slug(): string {
		return 'lmsf-ls';
	}

	protected function title(): string {
		return __( 'Licences', 'laterreta-license-server' );
	}

	protected function act( string $action ): string {
		$terms = array(
			'email'   => self::input( 'email' ),
			'expires' => self::input( 'lifetime' ) ? Terms::LIFETIME : self::input( 'expires' ),
			'sites'   => self::input( 'sites' ),
		);
		if ( 'issue' === $action ) {
			return self::show_key( IssuedLicense::issue( Product::get( self::input( 'product' ) ), ...$terms ) );
		}
		if ( 'search' === $action ) {
			return '';
		}

		$license = IssuedLicense::get( self::input( 'license' ) );
		switch ( $action ) {
			case 'rekey':
				return self::show_key( $license->replace_key() );
			case 'delete':
				$license->delete();
				$this->deleted = true;
				return esc_html__( 'The licence is deleted.', 'laterreta-license-server' );
			case 'change':
				$license->change( $terms );
				break;
			case 'revoke':
			case 'restore':
				$license->set_revoked( 'revoke' === $action );
				break;
			case 'free':
				$license->remove_site( self::input( 'site' ) );
				break;
			default:
				return '';
		}
		return esc_html__( 'The licence is saved.', 'laterreta-license-server' );
	}

	protected function draw(): void {
		$products = Product::all();
		if ( ! $products ) {
			Html::paragraph( esc_html__( 'There is nothing to license yet.', 'laterreta-license-server' ), Html::link( __( 'Publish a release first.', 'laterreta-license-server' ), admin_url( 'admin.php?page=' . ProductsPage::SLUG ) ) );
		} elseif ( '' !== self::input( 'license' ) && ! $this->deleted && 'issue' !== self::input( 'do' ) ) {
			$this->draw_license( IssuedLicense::get( self::input( 'license' ) ), $products );
		} else {
			$this->draw_issue_form( $products );
			$this->draw_list( $products );
		}
	}

	/** @param array<int, Product> $products */
	private function draw_issue_form( array $products ): void {
		$options = array_map( fn( Product $product ): string => sprintf( '<option value="%s"%s>%s</option>', esc_attr( $product->slug ), selected( $product->slug, $this->typed( 'issue', 'product' ), false ), esc_html( $product->name ) ), $products );
		Html::heading( __( 'Issue a key', 'laterreta-license-server' ) );
		Html::form(
			'issue',
			__( 'Issue key', 'laterreta-license-server' ),
			array( Html::row( __( 'Product', 'laterreta-license-server' ), '<select name="product">' . implode( '', $options ) . '</select>' ), ...$this->term_rows( 'issue', '', Terms::in_a_year(), 1 ) )
		);
	}

	/** @param array<int, Product> $products */
	private function draw_list( array $products ): void {
		$text  = self::input( 's' );
		$page  = min( 1000000, max( 1, (int) self::input( 'paged' ) ) );
		$found = IssuedLicense::search( $text, self::PER_PAGE + 1, ( $page - 1 ) * self::PER_PAGE );
		$turn  = fn( string $label, int $to ): string => Html::link(
			$label,
			$this->url(
				array(
					's'     => $text,
					'paged' => $to,
				)
			)
		);

		Html::heading( __( 'Issued licences', 'laterreta-license-server' ) );
		Html::paragraph( Html::search( $this->url(), __( 'Email address, site or key', 'laterreta-license-server' ), $text ) );
		$this->draw_table( array_slice( $found, 0, self::PER_PAGE ), $products );
		Html::paragraph( $page > 1 ? $turn( __( 'Newer', 'laterreta-license-server' ), $page - 1 ) : '', count( $found ) > self::PER_PAGE ? $turn( __( 'Older', 'laterreta-license-server' ), $page + 1 ) : '' );
	}

	/**
	 * @param list<IssuedLicense> $licenses
	 * @param array<int, Product> $products
	 */
	private function draw_table( array $licenses, array $products ): void {
		$statuses = array(
			'active'  => __( 'Active', 'laterreta-license-server' ),
			'expired' => __( 'Expired', 'laterreta-license-server' ),
			'revoked' => __( 'Revoked', 'laterreta-license-server' ),
		);
		Html::table(
			array( __( 'Customer', 'laterreta-license-server' ), __( 'Product', 'laterreta-license-server' ), __( 'Key', 'laterreta-license-server' ), __( 'Status', 'laterreta-license-server' ), __( 'Last day', 'laterreta-license-server' ), __( 'Sites', 'laterreta-license-server' ) ),
			array_map(
				fn( IssuedLicense $license ): array => array(
					Html::link( $license->email, $this->url( array( 'license' => $license->id ) ) ),
					esc_html( $products[ $license->product_id ]->name ?? '' ),
					esc_html( "…$license->key_end" ),
					esc_html( $statuses[ $license->status() ] ),
					esc_html( null === $license->expires_at ? __( 'Lifetime', 'laterreta-license-server' ) : $license->last_day() ),
					esc_html( $license->seats_taken() . ' / ' . ( $license->max_sites ? $license->max_sites : '∞' ) ),
				),
				$licenses
			),
			__( 'No licence was found.', 'laterreta-license-server' )
		);
	}

	/** @param array<int, Product> $products */
	private function draw_license( IssuedLicense $license, array $products ): void {
		Html::paragraph( Html::link( __( 'All licences', 'laterreta-license-server' ), $this->url() ) );
		$this->draw_table( array( $license ), $products );
		Html::paragraph(
			$license->revoked ? Html::button( 'restore', __( 'Restore', 'laterreta-license-server' ) ) : Html::button( 'revoke', __( 'Revoke', 'laterreta-license-server' ) ),
			Html::button( 'rekey', __( 'Replace key', 'laterreta-license-server' ), array(), __( 'The present key will stop working on every site. Replace it?', 'laterreta-license-server' ) ),
			Html::button( 'delete', __( 'Delete', 'laterreta-license-server' ), array(), __( 'Delete this licence for good?', 'laterreta-license-server' ) )
		);
		Html::heading( __( 'Terms', 'laterreta-license-server' ) );
		Html::form( 'change', __( 'Save', 'laterreta-license-server' ), $this->term_rows( 'change', $license->email, $license->last_day(), $license->max_sites ) );
		Html::heading( __( 'Seats', 'laterreta-license-server' ) );
		Html::table(
			array( __( 'Site', 'laterreta-license-server' ), __( 'Actions', 'laterreta-license-server' ) ),
			array_map( static fn( string $site ): array => array( esc_html( $site ), Html::button( 'free', __( 'Free seat', 'laterreta-license-server' ), compact( 'site' ) ) ), $license->sites() ),
			__( 'The key is not activated on any site.', 'laterreta-license-server' )
		);
	}

	/** @return list<string> */
	private function term_rows( string $action, string $email, string $last_day, int $sites ): array {
		$for_life = Terms::LIFETIME === $last_day;
		$lifetime = Html::input( 'lifetime', 'checkbox', '1', $this->typed( $action, 'lifetime', (string) $for_life ) ? array( 'checked' => '' ) : array() );
		return array(
			Html::row(
				__( 'Customer’s email', 'laterreta-license-server' ),
				Html::input(
					'email',
					'email',
					$this->typed( $action, 'email', $email ),
					array(
						'class'    => 'regular-text',
						'required' => '',
					)
				)
			),
			Html::row( __( 'Last day (UTC)', 'laterreta-license-server' ), Html::input( 'expires', 'date', $this->typed( $action, 'expires', $for_life ? '' : $last_day ) ) . " <label>$lifetime" . esc_html__( 'Lifetime', 'laterreta-license-server' ) . '</label>' ),
			Html::row(
				__( 'Number of sites', 'laterreta-license-server' ),
				Html::input(
					'sites',
					'number',
					$this->typed( $action, 'sites', (string) $sites ),
					array(
						'min'      => '0',
						'class'    => 'small-text',
						'required' => '',
					)
				),
				__( '0 means no limit.', 'laterreta-license-server' )
			),
		);
	}

	private static function show_key( string $key ): string {
		return esc_html__( 'Copy this key now and send it to the customer. It cannot be shown again:', 'laterreta-license-server' ) . ' <code>' . esc_html( $key ) . '</code>';
	}
}
