/** Checks a store for damaged and missing documents. */
@NullMarked
package dev.parley.analysis.internal.integrity;

import org.jspecify.annotations.NullMarked;
