/** Shows a request and its answer in a failure, without their secrets. */
@NullMarked
package dev.parley.provider.internal.discretion;

import org.jspecify.annotations.NullMarked;
