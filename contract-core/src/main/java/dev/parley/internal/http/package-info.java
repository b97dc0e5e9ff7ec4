/** HTTP syntax that needs no spec: media types, name-value pairs, multipart bodies and compression. */
@NullMarked
package dev.parley.internal.http;

import org.jspecify.annotations.NullMarked;
