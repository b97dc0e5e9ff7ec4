/** The rules of can-i-deploy and of the compatibility matrix. */
@NullMarked
package dev.parley.analysis.internal.deploy;

import org.jspecify.annotations.NullMarked;
