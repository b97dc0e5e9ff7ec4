/** The response fields that a consumer needs, declared or measured, and how they become a fixture's expectations. */
@NullMarked
package dev.parley.mock.internal.needs;

import org.jspecify.annotations.NullMarked;
