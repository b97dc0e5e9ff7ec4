/** Converts requests and responses between OkHttp's types and Parley's. */
@NullMarked
package dev.parley.mock.internal.okhttp;

import org.jspecify.annotations.NullMarked;
