/** Configures the servlet guard from Spring Boot properties. It runs in production, so it uses no JUnit or mock. */
@NullMarked
package dev.parley.spring.internal.guard;

import org.jspecify.annotations.NullMarked;
