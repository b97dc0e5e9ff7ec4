/** Approving, rejecting, deprecating and editing fixtures. */
@NullMarked
package dev.parley.tasks.internal.review;

import org.jspecify.annotations.NullMarked;
