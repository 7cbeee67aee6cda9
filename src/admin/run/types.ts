import type { Run, ShopInfo } from '../../engine/site/types';
import type { Activity } from '../store/types';

export interface ViewProps {
	run: Run;
	activity: Activity;
	shop: ShopInfo;
}
