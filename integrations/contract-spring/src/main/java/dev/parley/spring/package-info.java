/** Parley in Spring Boot 3.5 and 4. All but {@link dev.parley.spring.MockMvcGuard} works by being on the class path. */
@NullMarked
package dev.parley.spring;

import org.jspecify.annotations.NullMarked;
