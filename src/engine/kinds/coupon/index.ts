import { __, _n } from '@wordpress/i18n';
import type { KindDefinition } from '../../kind';
import { adminCoupons } from './admin';
import { couponFiles } from './files';
import { couponSchema, type CouponRecord } from './record';
import { FIELD_LABELS, verifyCoupon } from './verify';

export const coupon: KindDefinition< CouponRecord > = {
	label: () => __( 'Coupons', 'laterreta-migrator' ),
	countFormat: ( count ) =>
		/* translators: %s: a number. */
		_n( '%s coupon', '%s coupons', count, 'laterreta-migrator' ),
	headline: 'leads',
	whereToGet: () =>
		__( 'In Shopify, choose Discounts > Export.', 'laterreta-migrator' ),
	schema: couponSchema,
	admin: adminCoupons,
	files: couponFiles,
	verify: verifyCoupon,
	fieldLabel: ( field ) => FIELD_LABELS[ field ]?.(),
};
