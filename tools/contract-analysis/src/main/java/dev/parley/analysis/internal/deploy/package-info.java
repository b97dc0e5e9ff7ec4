/** The rules of can-i-deploy, the compatibility matrix, rollback, and the checks before publishing. */
@NullMarked
package dev.parley.analysis.internal.deploy;

import org.jspecify.annotations.NullMarked;
