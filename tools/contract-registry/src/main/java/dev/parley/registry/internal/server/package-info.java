/** The registry's HTTP listener: its port, TLS certificates, client timeouts and graceful shutdown. */
@NullMarked
package dev.parley.registry.internal.server;

import org.jspecify.annotations.NullMarked;
