/** Supplies replay with the URL and the state handlers of a Spring test's application. */
@NullMarked
package dev.parley.spring.internal.provider;

import org.jspecify.annotations.NullMarked;
