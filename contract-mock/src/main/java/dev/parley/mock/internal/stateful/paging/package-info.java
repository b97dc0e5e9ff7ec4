/** Filters, sorts and paginates the lists of a stateful mock. */
@NullMarked
package dev.parley.mock.internal.stateful.paging;

import org.jspecify.annotations.NullMarked;
