/** The pages for environments, the compatibility matrix and can-i-deploy. */
@NullMarked
package dev.parley.registry.internal.dashboard.deploy;

import org.jspecify.annotations.NullMarked;
