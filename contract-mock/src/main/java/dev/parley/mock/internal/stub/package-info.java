/** The stubs that a test defines: request conditions, responses and their validation. */
@NullMarked
package dev.parley.mock.internal.stub;

import org.jspecify.annotations.NullMarked;
