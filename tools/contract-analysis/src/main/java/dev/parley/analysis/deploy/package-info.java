/** Checks whether service versions can be deployed. Start at {@link dev.parley.analysis.deploy.CanIDeploy}. */
@NullMarked
package dev.parley.analysis.deploy;

import org.jspecify.annotations.NullMarked;
