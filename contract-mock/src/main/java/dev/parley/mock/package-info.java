/**
 * A mock of a provider that responds from its spec, validates each request, and records fixtures. Start at
 * {@link dev.parley.mock.ApiMock}.
 */
@NullMarked
package dev.parley.mock;

import org.jspecify.annotations.NullMarked;
