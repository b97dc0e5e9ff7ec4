/** A Spring Boot service that knows the guides of castles. It has consumers of its own, and calls the castle service. */
@NullMarked
package com.example.guides;

import org.jspecify.annotations.NullMarked;
