/** The one way in which a request changes the store: authorised, checked, logged and announced in one transaction. */
@NullMarked
package dev.parley.registry.internal.ledger;

import org.jspecify.annotations.NullMarked;
