/**
 * Configures the servlet guard from Spring Boot properties. It runs in production, so it does not use JUnit or the
 * mock.
 */
@NullMarked
package dev.parley.spring.internal.guard;

import org.jspecify.annotations.NullMarked;
