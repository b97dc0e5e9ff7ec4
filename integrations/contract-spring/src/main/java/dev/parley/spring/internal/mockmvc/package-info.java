/** Turns MockMvc's requests and responses into what a real server would have got and sent. */
@NullMarked
package dev.parley.spring.internal.mockmvc;

import org.jspecify.annotations.NullMarked;
