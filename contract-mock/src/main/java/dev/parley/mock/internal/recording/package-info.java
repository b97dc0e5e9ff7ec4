/** Records a mock's exchanges as fixtures, in a folder or a registry. */
@NullMarked
package dev.parley.mock.internal.recording;

import org.jspecify.annotations.NullMarked;
