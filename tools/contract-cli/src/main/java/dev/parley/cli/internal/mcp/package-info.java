/** The MCP server. */
@NullMarked
package dev.parley.cli.internal.mcp;

import org.jspecify.annotations.NullMarked;
