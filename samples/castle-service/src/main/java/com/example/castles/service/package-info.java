/** The castle service, as {@code openapi.yaml} describes it. */
@NullMarked
package com.example.castles.service;

import org.jspecify.annotations.NullMarked;
