/** Gives a Spring test's context the mocks that have a {@code urlProperty}. */
@NullMarked
package dev.parley.spring.internal.consumer;

import org.jspecify.annotations.NullMarked;
