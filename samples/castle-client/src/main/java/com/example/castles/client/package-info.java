/** A client of the castle service. */
@NullMarked
package com.example.castles.client;

import org.jspecify.annotations.NullMarked;
