/** Reading which versions are deployed or released in which environment. */
@NullMarked
package dev.parley.internal.version.deployment;

import org.jspecify.annotations.NullMarked;
