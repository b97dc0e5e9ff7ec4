/** The provider's side: replays the fixtures that consumers rely on against the real service. */
@NullMarked
package dev.parley.provider;

import org.jspecify.annotations.NullMarked;
