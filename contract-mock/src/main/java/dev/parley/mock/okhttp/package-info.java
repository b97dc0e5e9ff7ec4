/** Interceptors for OkHttp 4.12 and later, which the user's build must bring. */
@NullMarked
package dev.parley.mock.okhttp;

import org.jspecify.annotations.NullMarked;
