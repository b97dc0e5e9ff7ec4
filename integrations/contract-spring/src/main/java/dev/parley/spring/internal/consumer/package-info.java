/** Adds the mocks that have a {@code urlProperty} to a Spring test's context. */
@NullMarked
package dev.parley.spring.internal.consumer;

import org.jspecify.annotations.NullMarked;
