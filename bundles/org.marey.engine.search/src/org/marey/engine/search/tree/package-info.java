/**
 * The depth-first search on conflicts, with its lessons and threads. It knows trains, costs and
 * yes-or-no choices, and leaves what those mean to a {@link
 * org.marey.engine.search.tree.SearchModel}.
 */
package org.marey.engine.search.tree;
