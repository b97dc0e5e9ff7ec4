/** What all routes share: authentication, rate and size limits, request parsing and error responses. */
@NullMarked
package dev.parley.registry.internal.http;

import org.jspecify.annotations.NullMarked;
