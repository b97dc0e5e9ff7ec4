/** Sets up the servlet guard from Boot's properties. It runs in production, so it uses nothing of JUnit or the mock. */
@NullMarked
package dev.parley.spring.internal.guard;

import org.jspecify.annotations.NullMarked;
