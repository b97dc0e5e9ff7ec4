/** The pages of services and their versions, and search. */
@NullMarked
package dev.parley.registry.internal.dashboard.services;

import org.jspecify.annotations.NullMarked;
