/** Proves that every value which one JSON schema allows is also allowed by another, or finds a counterexample. */
@NullMarked
package dev.parley.analysis.internal.diff.schema;

import org.jspecify.annotations.NullMarked;
