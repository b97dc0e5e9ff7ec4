/** Converts MockMvc's requests and responses to what a real server would have received and sent. */
@NullMarked
package dev.parley.spring.internal.mockmvc;

import org.jspecify.annotations.NullMarked;
