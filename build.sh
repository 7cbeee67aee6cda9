#!/bin/sh
# Writes the ZIPs into dist/. See --help.
exec node "$(dirname "$0")/tools/run.js" zip "$@"
