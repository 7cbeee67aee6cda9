/** The types of the JavaScript hooks, for add-ons. There is no code here: an add-on reaches the hooks as `wp.hooks`. */
export type * from './admin/hooks';
export type * from './engine';
