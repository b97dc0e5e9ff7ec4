/**
 * Parley for Spring Boot 3.5 and 4. Everything except {@link dev.parley.spring.MockMvcGuard} is enabled by adding this
 * module to the class path.
 */
@NullMarked
package dev.parley.spring;

import org.jspecify.annotations.NullMarked;
