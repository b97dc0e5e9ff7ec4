/** The commands for published versions, environments, deployments and can-i-deploy. */
@NullMarked
package dev.parley.cli.internal.deploy;

import org.jspecify.annotations.NullMarked;
