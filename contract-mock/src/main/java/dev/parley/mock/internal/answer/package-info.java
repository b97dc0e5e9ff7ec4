/** Decides what a request is answered with. It knows no socket and no test framework. */
@NullMarked
package dev.parley.mock.internal.answer;

import org.jspecify.annotations.NullMarked;
