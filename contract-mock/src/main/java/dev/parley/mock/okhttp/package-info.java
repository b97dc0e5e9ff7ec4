/** Interceptors for OkHttp 4.12 and later. Add OkHttp to your own build. */
@NullMarked
package dev.parley.mock.okhttp;

import org.jspecify.annotations.NullMarked;
