/** What a test asks the mock to answer, and to which requests. */
@NullMarked
package dev.parley.mock.internal.stub;

import org.jspecify.annotations.NullMarked;
