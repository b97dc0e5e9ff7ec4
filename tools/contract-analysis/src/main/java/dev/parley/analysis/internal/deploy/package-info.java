/** The rules of can-i-deploy, and the other views of what is published and live. */
@NullMarked
package dev.parley.analysis.internal.deploy;

import org.jspecify.annotations.NullMarked;
