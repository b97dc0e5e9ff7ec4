/** {@code parley infer}. */
@NullMarked
package dev.parley.cli.internal.infer;

import org.jspecify.annotations.NullMarked;
