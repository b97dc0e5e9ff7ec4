/** The inbox, the pages of fixtures, and decisions about them. */
@NullMarked
package dev.parley.registry.internal.dashboard.review;

import org.jspecify.annotations.NullMarked;
