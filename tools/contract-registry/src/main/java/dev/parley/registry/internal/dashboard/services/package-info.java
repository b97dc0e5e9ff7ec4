/** The pages for services, their versions, diffs and search. */
@NullMarked
package dev.parley.registry.internal.dashboard.services;

import org.jspecify.annotations.NullMarked;
