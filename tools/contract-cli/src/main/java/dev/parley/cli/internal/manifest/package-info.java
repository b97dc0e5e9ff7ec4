/** The commands for service manifests. */
@NullMarked
package dev.parley.cli.internal.manifest;

import org.jspecify.annotations.NullMarked;
