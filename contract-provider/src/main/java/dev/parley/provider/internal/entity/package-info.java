/** Works out from a fixture which entities a provider must hold for it. */
@NullMarked
package dev.parley.provider.internal.entity;

import org.jspecify.annotations.NullMarked;
