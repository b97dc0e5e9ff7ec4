/** The commands for versions, environments and can-i-deploy. */
@NullMarked
package dev.parley.cli.internal.deploy;

import org.jspecify.annotations.NullMarked;
