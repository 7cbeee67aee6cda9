import { createRoot } from '@wordpress/element';
import { App } from './app';
import './admin.scss';

let started = false;

function start() {
	const element = document.getElementById( 'lmsf-admin' );
	if ( element && ! started ) {
		started = true;
		createRoot( element ).render( <App /> );
	}
}

// Add-ons' scripts, deferred ones too, have all run by the first of these events.
if ( document.readyState === 'complete' ) {
	start();
} else {
	document.addEventListener( 'DOMContentLoaded', start );
	window.addEventListener( 'load', start );
}
