/** The Model Context Protocol (MCP) server and its tools. */
@NullMarked
package dev.parley.cli.internal.mcp;

import org.jspecify.annotations.NullMarked;
